import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { MAPS_DIR, PLAN_FILE, SKILLS_DIR, STATE_DIR, TAXONOMY_FILE } from "../project/layout.js";
import { configDir } from "../project/skill-names.js";
import { readStamp } from "../render/stamp.js";
import { applyRules } from "./findings.js";
import { ARTIFACT_RULES } from "./rules/index.js";
import { LIBRARY_RULE } from "./rules/upkeep.js";
function artifactFiles(disk, folder) {
  const documents = [TAXONOMY_FILE, PLAN_FILE].map((name) => posix.join(folder, name));
  return [...documents.filter((file) => disk.kindOf(file) !== "missing"), ...disk.below(posix.join(folder, MAPS_DIR))];
}
function hasArtifacts(disk, folder) {
  const at = (path) => posix.join(folder, path);
  return [TAXONOMY_FILE, MAPS_DIR, STATE_DIR].some((name) => disk.kindOf(at(name)) !== "missing") || disk.children(at(SKILLS_DIR)).some((skill) => readStamp(disk.peek(`${skill}/SKILL.md`))?.nature);
}
async function checkArtifacts(project, folder) {
  const { readArtifacts } = await import("./read/artifacts.js");
  const artifacts = readArtifacts({ ...project, root: join(project.root, folder), readOnly: true });
  const findings = await applyRules(ARTIFACT_RULES, artifacts, TAXONOMY_FILE);
  return findings.map((finding) => ({ ...finding, file: posix.join(folder, finding.file) }));
}
async function checkLibraryIfAny(project) {
  return existsSync(join(configDir(), "nature-library")) ? applyRules([LIBRARY_RULE], project, ".") : [];
}
export {
  artifactFiles,
  checkArtifacts,
  checkLibraryIfAny,
  hasArtifacts
};
