import { artifactFiles, checkArtifacts, checkLibraryIfAny, hasArtifacts } from "./check-artifacts.js";
import { checkFile } from "./check-file.js";
import { isWithin } from "./find/declared.js";
import { survey } from "./find/survey.js";
import { applyRules, inOrder } from "./findings.js";
import { PLACEMENT_RULES } from "./rules/index.js";
import { FAMILY_RULES } from "./rules/references.js";
import { withoutSilenced } from "./silence.js";
async function checkHostFiles({ disk, layouts, targets }) {
  const found = [];
  const families = /* @__PURE__ */ new Map();
  for (const target of targets) {
    const { findings, component } = await checkFile(target, disk);
    found.push(findings);
    if (component) families.set(target.home, [...families.get(target.home) ?? [], component]);
  }
  const loaded = new Set(targets.map(({ file }) => file));
  for (const layout of layouts) found.push(await applyRules(PLACEMENT_RULES, { ...layout, loaded }, layout.folder));
  for (const [home, family] of families) found.push(await applyRules(FAMILY_RULES, family, home.root));
  return found.flat();
}
async function lintProject(project, { paths = ["."], ignore = [] } = {}) {
  const surveyed = await survey(project, paths);
  const { disk, roots, targets } = surveyed;
  const found = [await checkHostFiles(surveyed), await checkLibraryIfAny(project)];
  for (const root of roots.filter((folder) => hasArtifacts(disk, folder)))
    found.push(await checkArtifacts(project, root));
  const isAsked = (file) => paths.some((path) => path === "." || isWithin(path, file));
  const files = [...targets.map(({ file }) => file), ...roots.flatMap((root) => artifactFiles(disk, root))];
  const findings = found.flat().filter(({ file, rule }) => isAsked(file) && !ignore.includes(rule));
  return { files: files.filter(isAsked), findings: inOrder(withoutSilenced(findings, disk)) };
}
export {
  lintProject
};
