import { withoutLeadIn } from "./clauses.js";
const MOST_CLAUSES_READ = 20;
const LEAST_CONFIDENCE = 0.3;
const CLOSE_ENOUGH = 0.5;
function asksForItself({ form, listed }, { fit, natures, signals }) {
  const [best] = natures;
  if (!best || fit === "vague" || fit === "foreign") return false;
  if (form === "order" || listed) return best.confidence >= LEAST_CONFIDENCE;
  return signals.some(({ nature }) => nature === best.id);
}
function partFor(parts, { natures }) {
  const likely = natures.filter(({ confidence }) => confidence >= CLOSE_ENOUGH * (natures[0]?.confidence ?? 0));
  return likely.flatMap(({ id }) => parts.filter(({ nature }) => nature === id))[0];
}
function findParts(request, whole, read) {
  const ticket = request.long && request.clauses.some(({ text }) => /[.!?。]$/.test(text));
  const asking = request.clauses.filter(({ form, listed }, i) => !ticket || i === 0 || form === "order" || listed);
  const clauses = asking.length > 1 ? asking.slice(0, MOST_CLAUSES_READ) : [];
  const readings = clauses.map((clause) => ({ clause, reading: read({ text: clause.gist, background: "" }) }));
  const inAClause = new Set(readings.flatMap(({ reading }) => reading.signals.map(({ text }) => text)));
  const spans = !request.background && whole.signals.some(({ closeness, text }) => closeness === "exact" && !inAClause.has(text));
  const parts = [];
  const unplaced = [];
  for (const { clause, reading } of spans ? [] : readings) {
    const goal = withoutLeadIn(clause.text).replace(/[\s.,;:!?。]{1,10}$/, "");
    const own = asksForItself(clause, reading);
    const joined = own ? partFor(parts, reading) : parts.at(-1);
    if (clause.form === "order" && reading.fit === "foreign") unplaced.push(goal);
    else if (joined) joined.goal += `; ${goal}`;
    else if (own) parts.push({ nature: reading.natures[0]?.id ?? "", goal, reading });
  }
  return { parts, unplaced: parts.length > 0 ? unplaced : [] };
}
export {
  findParts
};
