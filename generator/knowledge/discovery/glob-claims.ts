import { addToTotal } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { memoized, memoizedBy } from '../../base/common/memo.js';
import type { FileChange } from '../evidence/history.js';
import { type FileRole, isCode, roleOf } from '../evidence/roles.js';
import type { Nature } from '../taxonomy/model.js';

/** One glob of a nature's Paths or Adds, measured against the project. */
export interface Claim {
  nature: number;
  glob: string;
  adds: boolean;
  /** How many files it matches. */
  breadth: number;
  /** Set when nearly all of them have one supporting role. */
  role?: FileRole;
  /** Set for the code of a nature that adds migrations: a model file is edited for many other reasons too. */
  needsSchema?: boolean;
  /** Set for the Adds of a nature without Paths: editing such a file later is another kind of change. */
  onlyWhenAdded?: boolean;
}

export interface Ownership {
  /** The claims that match the path, narrowest first. */
  claimsOn(path: string): Claim[];
  /** The natures with the narrowest claim on the path. */
  ownersOf(file: FileChange, touchesSchema: boolean): Claim[];
}

const PURE_SHARE = 0.8;

const matcherOf = memoized((glob) => inScope([glob]));
const matchesIn = memoizedBy((files: string[]) => memoized((glob) => files.filter(matcherOf(glob))));

export function measureClaims(natures: Nature[], files: string[]): Claim[] {
  return natures.flatMap(({ paths, adds }, nature) => {
    const claims = [...paths, ...adds].map((glob, i) => {
      const matched = matchesIn(files)(glob);
      const roles = new Map<FileRole, number>();
      for (const path of matched) if (!isCode(path)) addToTotal(roles, roleOf(path), 1);
      const role = [...roles].find(([, count]) => count >= matched.length * PURE_SHARE)?.[0];
      return { nature, glob, adds: i >= paths.length, breadth: matched.length, role };
    });
    const added = claims.filter((claim) => claim.adds);
    const migrates = added.length > 0 && added.every(({ role }) => role === 'migration');
    return claims.map((claim) => ({
      ...claim,
      needsSchema: migrates && !claim.role,
      onlyWhenAdded: paths.length === 0 && !migrates,
    }));
  });
}

/** A file belongs to the narrowest glob that matches it, but a glob for its role (all tests) beats one for its folder. */
export function ownershipOf(claims: Claim[]): Ownership {
  const matchers = claims.map(({ glob }) => matcherOf(glob));
  const rank = ({ role, breadth }: Claim, path: string): number =>
    role === roleOf(path) || breadth === 1 ? -1 / (breadth + 1) : breadth;
  const claimsOn = memoized((path: string): Claim[] => {
    // Every kind of change writes to the changelog, so `**/*.md` does not claim it.
    const isOpen = ({ role }: Claim): boolean => roleOf(path) !== 'changelog' || role === 'changelog';
    return claims
      .filter((claim, i) => matchers[i]?.(path) && isOpen(claim))
      .sort((a, b) => rank(a, path) - rank(b, path));
  });
  return {
    claimsOn,
    ownersOf({ path, status }, touchesSchema) {
      const all = claimsOn(path).filter(
        ({ needsSchema, onlyWhenAdded }) => (touchesSchema || !needsSchema) && (status === 'A' || !onlyWhenAdded),
      );
      const [first] = all;
      if (!first || all.length === 1) return all;
      const narrowest = all.filter((claim) => rank(claim, path) === rank(first, path));
      // Where one nature adds such files and another edits them, the change says which it is.
      const fitting = narrowest.filter(({ adds }) => adds === (status === 'A'));
      const owners = fitting.length > 0 ? fitting : narrowest;
      return owners.filter((claim, i) => owners.findIndex(({ nature }) => nature === claim.nature) === i);
    },
  };
}
