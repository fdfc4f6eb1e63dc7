import { addToTotal } from "../common/collections.js";
import { inScope } from "../common/globs.js";
import { memoized } from "../common/memo.js";
import { roleOf } from "../evidence/roles.js";
import { isCode } from "./shares.js";
const PURE_SHARE = 0.8;
function measureClaims(natures, files) {
  return natures.flatMap(({ paths, adds }, nature) => {
    const claims = [...paths, ...adds].map((glob, i) => {
      const matched = files.filter(inScope([glob]));
      const roles = /* @__PURE__ */ new Map();
      for (const path of matched) if (!isCode(path)) addToTotal(roles, roleOf(path), 1);
      const role = [...roles].find(([, count]) => count >= matched.length * PURE_SHARE)?.[0];
      return { nature, glob, adds: i >= paths.length, breadth: matched.length, role };
    });
    const added = claims.filter((claim) => claim.adds);
    const migrates = added.length > 0 && added.every(({ role }) => role === "migration");
    return claims.map((claim) => ({ ...claim, needsSchema: migrates && !claim.role }));
  });
}
function ownershipOf(claims) {
  const matchers = claims.map(({ glob }) => inScope([glob]));
  const rank = ({ role, breadth }, path) => role === roleOf(path) || breadth === 1 ? -1 / (breadth + 1) : breadth;
  const claimsOn = memoized((path) => {
    const isOpen = ({ role }) => roleOf(path) !== "changelog" || role === "changelog";
    return claims.filter((claim, i) => matchers[i]?.(path) && isOpen(claim)).sort((a, b) => rank(a, path) - rank(b, path));
  });
  return {
    claimsOn,
    ownersOf({ path, status }, touchesSchema) {
      const all = touchesSchema ? claimsOn(path) : claimsOn(path).filter(({ needsSchema }) => !needsSchema);
      const [first] = all;
      if (!first || all.length === 1) return all;
      const narrowest = all.filter((claim) => rank(claim, path) === rank(first, path));
      const fitting = narrowest.filter(({ adds }) => adds === (status === "A"));
      const owners = fitting.length > 0 ? fitting : narrowest;
      return owners.filter((claim, i) => owners.findIndex(({ nature }) => nature === claim.nature) === i);
    }
  };
}
export {
  measureClaims,
  ownershipOf
};
