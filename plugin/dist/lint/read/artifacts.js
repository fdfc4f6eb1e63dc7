import { NatureError } from "../../project/errors.js";
import { AGENTS_DIR, SKILLS_DIR, TAXONOMY_FILE } from "../../project/layout.js";
import { readStamp } from "../../render/stamp.js";
import { fieldsNamed } from "../../taxonomy/nature.js";
import { readTaxonomy } from "../../taxonomy/store.js";
import { Disk } from "../disk.js";
function refusal(error, file) {
  if (error instanceof NatureError) return { file, line: error.place.line, cause: error.message, remedy: error.remedy };
  if (!(error instanceof Error && "syscall" in error)) throw error;
  return { file, cause: "The file cannot be read.", remedy: "Check its permissions." };
}
const OUR_PHASE = /phase\s*(1\W+audit|2\W+discover|3\W+implement|4\W+verify)\b/gi;
function readExecutors(disk, natures) {
  const names = natures.map(({ executor }) => executor);
  const skills = disk.children(SKILLS_DIR).map((folder) => `${folder}/SKILL.md`);
  const agents = disk.children(AGENTS_DIR).filter((file) => file.endsWith("-executor.md"));
  return [...skills, ...agents].flatMap((file) => {
    const text = disk.peek(file);
    const stamp = readStamp(text);
    const isNamed = names.some((name) => file.endsWith(`/${name}/SKILL.md`) || file.endsWith(`/${name}-executor.md`));
    const isOurs = stamp ? stamp.nature !== void 0 : isNamed && (text.match(OUR_PHASE)?.length ?? 0) >= 2;
    return isOurs ? [{ file, text, stamp }] : [];
  });
}
function readArtifacts(project) {
  const disk = new Disk(project.root);
  let taxonomy;
  let broken;
  try {
    taxonomy = readTaxonomy(project);
  } catch (error) {
    broken = refusal(error, TAXONOMY_FILE);
  }
  const natures = taxonomy?.natures ?? [];
  const lineOf = ({ id }, field) => {
    const { fields = [], section } = taxonomy?.source.natures.get(id) ?? {};
    return fieldsNamed(fields, field)[0]?.line ?? section?.line;
  };
  return { project, disk, taxonomy, broken, natures, executors: readExecutors(disk, natures), lineOf, refusal };
}
export {
  readArtifacts
};
