import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import glob from "fast-glob";
import { NatureError } from "../project/errors.js";
import { compareText } from "../project/text.js";
import {
  EXECUTORS_DIR,
  hasAgreed,
  libraryDir,
  librarySkill,
  REGISTRY_FILE,
  readRegistry
} from "./store.js";
function problemsOf({ natures, source }) {
  const cwd = libraryDir();
  const missing = natures.flatMap(
    ({ id, fieldGuide }) => [librarySkill(id), ...fieldGuide ? [fieldGuide] : []].filter((path) => !existsSync(resolve(cwd, path))).map((path) => ({
      kind: "missing",
      file: join(cwd, REGISTRY_FILE),
      line: source.natures.get(id)?.section.line,
      message: `${id} is listed, but ${path} is not in the library.`,
      remedy: `Run \`nature library add\` in a project that has it, or \`nature library remove ${id}\`.`
    }))
  );
  const unlisted = glob.sync(`${EXECUTORS_DIR}/*/SKILL.md`, { cwd, suppressErrors: true }).filter((path) => !natures.some(({ id }) => librarySkill(id) === path)).sort(compareText).map((path) => ({
    kind: "unlisted",
    file: join(cwd, path),
    message: "The registry does not list this executor, so no project can use it.",
    remedy: "Run `nature library add` in a project that has its nature, or delete its folder."
  }));
  return [...missing, ...unlisted];
}
function checkLibrary() {
  try {
    return hasAgreed() ? problemsOf(readRegistry()) : [];
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    const { message, remedy, place } = error;
    return [{ kind: "damaged", file: place.file ?? libraryDir(), line: place.line, message, remedy }];
  }
}
export {
  checkLibrary
};
