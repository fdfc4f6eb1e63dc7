import { existsSync } from "node:fs";
import { FORMAT_HEADER } from "../markdown/header.js";
import { codeSpan } from "../markdown/values.js";
import { fieldGuidePath } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { redactSecrets } from "../project/secrets.js";
import { oneLine, shortHash } from "../project/text.js";
import { writeInside } from "../project/write.js";
import { inert } from "../render/inert.js";
const SUBJECT_CHARACTERS = 100;
const gotchaLine = ({ text, path, line }) => inert(`${oneLine(redactSecrets(text))} (${codeSpan(`${oneLine(path)}:${line}`)})`);
const revertLine = ({ change, remedy, why }) => inert(
  `“${oneLine(change.subject, SUBJECT_CHARACTERS)}” (${shortHash(change.hash)}) was reverted in ${shortHash(remedy.hash)}${why ? `: ${why}` : "."}`
);
function formatFieldGuide({ name }, gotchas, reverts) {
  const section = (title, lines) => lines.length > 0 ? [`## ${title}
`, lines.map((line) => `- ${line}
`).join("")] : [];
  return [
    `# Field guide: ${inert(name)}
${FORMAT_HEADER}
`,
    ...section("Reverted before", reverts.map(revertLine)),
    ...section("Gotchas", gotchas.map(gotchaLine))
  ].join("\n");
}
function writeFieldGuide(project, nature, gotchas, reverts = []) {
  const path = nature.fieldGuide ?? fieldGuidePath(nature.executor);
  if (existsSync(resolveInside(project.root, path))) return void 0;
  if (!project.readOnly) writeInside(project.root, path, formatFieldGuide(nature, gotchas, reverts));
  return path;
}
export {
  formatFieldGuide,
  gotchaLine,
  revertLine,
  writeFieldGuide
};
