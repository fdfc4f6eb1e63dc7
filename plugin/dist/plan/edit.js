import { applyEdits, insertLines } from "../markdown/edit.js";
import { kebabCase, lineEndOf, oneLine } from "../project/text.js";
import { formatFields, formatRest, formatStep, planText } from "./format.js";
import { STEP_FIELDS, stepFields } from "./labels.js";
import { parsePlan } from "./parse.js";
function locate(text, number) {
  const plan = parsePlan(text);
  const [step, place] = [plan.steps[number - 1], plan.source.steps[number - 1]];
  if (!step || !place) throw new Error(`The plan has no step ${number}`);
  return { step, place, plan };
}
const bulletOf = (field) => field && /^\s*[-*+]\s/.test(field.marker) ? field.marker : "- ";
const contentEnd = (text, offset) => text.slice(0, offset).trimEnd().length;
function rewrite(text, field, was, rest) {
  const end = contentEnd(text, field.end);
  if (was !== "" && rest.startsWith(`${was}
`)) return { start: end, end, text: rest.slice(was.length) };
  const inline = field.children.length === 0 && !rest.startsWith("\n");
  return { start: contentEnd(text, field.valueStart), end: inline ? field.valueEnd : end, text: rest };
}
function updateStep(text, number, changes) {
  const { step, place } = locate(text, number);
  const updated = { ...step, ...changes };
  const last = place.fields.at(-1);
  const edits = [];
  const added = [];
  for (const name of STEP_FIELDS) {
    const [first, ...repeats] = stepFields(place.fields, name);
    const [was, rest] = [formatRest(step, name, bulletOf(first)), formatRest(updated, name, bulletOf(first))];
    if (was === rest) continue;
    if (!first) added.push(name);
    else if (rest) edits.push(rewrite(text, first, repeats.length > 0 ? "" : was, rest));
    for (const { start, end } of first && !rest ? [first, ...repeats] : repeats) edits.push({ start, end, text: "" });
  }
  if (added.length > 0) {
    const offset = last?.end ?? place.section.lines.findLast(({ text: text2 }) => text2.trim())?.end ?? place.section.bodyStart;
    const gap = place.section.lines.find(({ start }) => start === offset)?.text.trim() ? "\n" : "";
    edits.push(insertLines(text, offset, formatFields(updated, added, bulletOf(last)) + gap));
  }
  return applyEdits(text, edits);
}
function changeNature(text, number, name, changes) {
  const { step, place } = locate(text, number);
  const { start, bodyStart } = place.section;
  const heading = text.slice(start, bodyStart).trimEnd();
  const title = /\d+[:.)]\s+(.+)$/.exec(heading)?.[1] ?? "";
  const updated = updateStep(text, number, changes);
  if (kebabCase(title) !== step.nature) return updated;
  const end = start + heading.length;
  return applyEdits(updated, [{ start: end - title.length, end, text: oneLine(name) }]);
}
function renumber(text) {
  const edits = parsePlan(text).source.steps.flatMap(({ section }, i) => {
    const heading = /^(\W*(?:step\s*)?)(\d+)/i.exec(text.slice(section.start, section.bodyStart));
    if (!heading) return [];
    return [
      { start: section.start + (heading[1]?.length ?? 0), end: section.start + heading[0].length, text: `${i + 1}` }
    ];
  });
  return applyEdits(text, edits);
}
function insertBlock(text, offset, block) {
  const spaced = text.slice(0, offset).endsWith(lineEndOf(text).repeat(2));
  return insertLines(text, offset, `${spaced ? "" : "\n"}${block.trimEnd()}
${offset < text.length ? "\n" : ""}`);
}
function insertStep(text, step, title) {
  const places = parsePlan(text).source.steps;
  const offset = places[step.number - 1]?.section.start ?? places.at(-1)?.end ?? text.length;
  return renumber(applyEdits(text, [insertBlock(text, offset, formatStep(step, title, places[0]?.section.depth))]));
}
function moveStep(text, number, before) {
  if (before === number || before === number + 1) return text;
  const { place, plan } = locate(text, number);
  const offset = plan.source.steps[before - 1]?.section.start ?? plan.source.steps.at(-1)?.end ?? text.length;
  const cut = { start: place.section.start, end: place.end, text: "" };
  return renumber(applyEdits(text, [cut, insertBlock(text, offset, text.slice(cut.start, cut.end))]));
}
function addAmendment(text, what, reason) {
  const entry = `- ${planText(`${what}: ${reason}`)}`;
  const section = parsePlan(text).source.amendments;
  if (!section) return applyEdits(text, [insertBlock(text, text.length, `## Amendments
${entry}`)]);
  const end = contentEnd(text, section.end);
  return applyEdits(text, [{ start: end, end, text: `
${entry}` }]);
}
export {
  addAmendment,
  changeNature,
  insertStep,
  moveStep,
  updateStep
};
