import { checkFile } from "./check-file.js";
import { isWithin } from "./find/declared.js";
import { survey } from "./find/survey.js";
import { applyRules, inOrder } from "./findings.js";
import { PLACEMENT_RULES } from "./rules/placement.js";
import { FAMILY_RULES } from "./rules/references.js";
import { withoutSilenced } from "./silence.js";
async function lintProject(project, { paths = ["."], ignore = [] } = {}) {
  const { disk, layouts, targets } = await survey(project, paths);
  const found = [];
  const families = /* @__PURE__ */ new Map();
  for (const target of targets) {
    const { findings: findings2, component } = await checkFile(target, disk);
    found.push(findings2);
    if (component) families.set(target.home, [...families.get(target.home) ?? [], component]);
  }
  const loaded = new Set(targets.map(({ file }) => file));
  for (const layout of layouts) found.push(await applyRules(PLACEMENT_RULES, { ...layout, loaded }, layout.folder));
  for (const [home, family] of families) found.push(await applyRules(FAMILY_RULES, family, home.root));
  const isAsked = (file) => paths.some((path) => isWithin(path, file));
  const findings = found.flat().filter(({ file, rule }) => isAsked(file) && !ignore.includes(rule));
  return { files: [...loaded].filter(isAsked), findings: inOrder(withoutSilenced(findings, disk)) };
}
export {
  lintProject
};
