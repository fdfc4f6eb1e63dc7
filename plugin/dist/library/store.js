import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { FORMAT_HEADER, headerValue } from "../markdown/header.js";
import { errorCode, NatureError } from "../project/errors.js";
import { TAXONOMY_FILE } from "../project/layout.js";
import { withFolderLock } from "../project/lock.js";
import { readDocument } from "../project/read.js";
import { configDir } from "../project/skill-names.js";
import { parseTaxonomy } from "../taxonomy/parse.js";
const REGISTRY_FILE = "registry.md";
const EXECUTORS_DIR = "executors";
const libraryDir = () => resolve(configDir(), "nature-library");
const librarySkill = (id) => `${EXECUTORS_DIR}/${id}/SKILL.md`;
const libraryGuide = (id) => `${EXECUTORS_DIR}/${id}/field-guide.md`;
const hasAgreed = () => existsSync(libraryDir());
const originOf = (id) => `library/${id}`;
const EMPTY_REGISTRY = `# Nature Library
${FORMAT_HEADER}

Natures shared between your projects. \`nature library use ID\` copies one into a project.
`;
function explained(error) {
  if (error instanceof NatureError) {
    const file = error.place.file === TAXONOMY_FILE ? REGISTRY_FILE : error.place.file;
    return new NatureError(error.message, error.remedy, { ...error.place, file: file && resolve(libraryDir(), file) });
  }
  if (!(error instanceof Error && "syscall" in error)) return error;
  return new NatureError(
    `The nature library cannot be used here (${errorCode(error)} on ${error.syscall}). Nothing was lost.`,
    "Make the folder writable, or set CLAUDE_CONFIG_DIR to one that is. Projects work without the library.",
    { file: libraryDir() }
  );
}
function readLibraryFile(path) {
  try {
    return hasAgreed() ? readDocument(libraryDir(), path) : void 0;
  } catch (error) {
    throw explained(error);
  }
}
function readRegistry() {
  const document = readLibraryFile(REGISTRY_FILE);
  const text = document?.text.trim() ? document.text : EMPTY_REGISTRY;
  const file = join(libraryDir(), REGISTRY_FILE);
  const registry = parseTaxonomy(text, file);
  if (registry.natures.length === 0 && !headerValue(text, "Format") && !/^#.*library/im.test(text)) {
    const remedy = "Restore it, or move it away to begin a new one. It was left as it is.";
    throw new NatureError("This does not read as the library’s registry: it has no title and no nature.", remedy, {
      file,
      line: 1
    });
  }
  return { ...registry, text, document };
}
async function withLibraryLock(work) {
  try {
    return await withFolderLock(join(libraryDir(), ".lock"), work);
  } catch (error) {
    throw explained(error);
  }
}
export {
  EXECUTORS_DIR,
  REGISTRY_FILE,
  hasAgreed,
  libraryDir,
  libraryGuide,
  librarySkill,
  originOf,
  readLibraryFile,
  readRegistry,
  withLibraryLock
};
