import { readPassages } from "../evidence/passages.js";
import { says } from "../evolution/guides.js";
import { applyEdits } from "../markdown/edit.js";
import { readOutline } from "../markdown/outline.js";
import { oneLine } from "../project/text.js";
import { inert } from "../render/inert.js";
import { linePrint, readStamp } from "../render/stamp.js";
import { insertBlock } from "../taxonomy/edit-spans.js";
const PHASE = /^Phase (\d)\b/;
const IMPLEMENT = 3;
function addedSteps(executor) {
  const stamp = readStamp(executor);
  if (!stamp?.edited) return [];
  const generated = new Set(stamp.baseLines);
  const own = stamp.body.split("\n").map((line) => generated.has(linePrint(line)) && !/^(#|---)/.test(line) ? "" : line);
  return readPassages(own.join("\n")).map(({ heading, parts }) => ({
    phase: Number(PHASE.exec(heading)?.[1] ?? IMPLEMENT),
    text: oneLine(parts.join(" "))
  }));
}
function withSteps(executor, file, steps) {
  return steps.reduce((text, step) => {
    const phase = readOutline(text, file).find(({ title }) => Number(PHASE.exec(title)?.[1]) === step.phase);
    if (!phase || says(text, step.text)) return text;
    const last = phase.lines.findLast((line) => line.text.trim());
    return applyEdits(text, [insertBlock(text, last?.end ?? phase.bodyStart, inert(step.text))]);
  }, executor);
}
export {
  addedSteps,
  withSteps
};
