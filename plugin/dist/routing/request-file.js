import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decode } from "../project/encoding.js";
import { NatureError } from "../project/errors.js";
import { LIMITS } from "../project/limits.js";
import { isSecretFile } from "../project/secrets.js";
const BYTES_PER_CHARACTER = 4;
function readRequestFile({ cwd }, file) {
  const refuse = (cause, remedy) => {
    throw new NatureError(cause, remedy, { file });
  };
  const absolute = resolve(cwd, file);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats?.isFile())
    return refuse(stats ? "This is not a regular file." : "There is no such file.", "Give --from a text file.");
  if (isSecretFile(file)) refuse("This file holds secrets, so it is not read.", "Give --from a ticket or a spec.");
  if (stats.size > BYTES_PER_CHARACTER * LIMITS.requestCharacters) {
    refuse(
      `The file has ${stats.size} bytes; a request's limit is ${LIMITS.requestCharacters} characters.`,
      "Keep what should change and the first lines of any error."
    );
  }
  const { text } = decode(readFileSync(absolute));
  return text.includes("\0") ? refuse("This is not a text file.", "Save the request as plain text or Markdown.") : text;
}
export {
  readRequestFile
};
