import { NatureError } from "../project/errors.js";
import { FORMAT_VERSION } from "../project/layout.js";
function headerValue(text, label) {
  return new RegExp(`^[ \\t]*<!--[ \\t]*${label}:([^\\r\\n]*?)-->`, "im").exec(text)?.[1]?.trim();
}
const FORMAT_HEADER = `<!-- Format: ${FORMAT_VERSION} -->`;
function requireKnownFormat(text, file) {
  const version = Number(headerValue(text, "Format") ?? FORMAT_VERSION);
  if (!(version > FORMAT_VERSION)) return;
  throw new NatureError(
    `The file has format ${version}, and this release reads format ${FORMAT_VERSION}.`,
    "Update Nature of Change. The file was left as it is.",
    { file, line: text.slice(0, text.search(/<!--\s*Format:/i)).split("\n").length }
  );
}
export {
  FORMAT_HEADER,
  headerValue,
  requireKnownFormat
};
