import { counted } from "../project/text.js";
import { requireNature } from "../taxonomy/store.js";
import { choiceQuestion, diagnosticQuestions, unmatchedQuestions } from "./questions.js";
const MOST_RIVALS = 3;
const RIVAL_SHARE = 1 / 3;
function partsFirst(parts, { natures }) {
  const own = parts.flatMap(({ nature, reading }) => reading.natures.filter(({ id }) => id === nature));
  const weight = ({ id }) => natures.find((match) => match.id === id)?.confidence ?? 0;
  const ranked = [
    ...own.sort((a, b) => weight(b) - weight(a)),
    ...natures.filter(({ id }) => !own.some((match) => match.id === id))
  ];
  return ranked.map((match, i) => ({
    ...match,
    confidence: Math.min(...ranked.slice(0, i + 1).map(({ confidence }) => confidence))
  }));
}
function chosenVerdict(chosen, whole, found, goal) {
  const ids = [...new Set(chosen.map(({ id }) => id))];
  const loose = found.filter(({ nature }) => !ids.includes(nature)).map((part) => part.goal).join("; ");
  const parts = ids.map(
    (id) => ids.length > 1 && found.find(({ nature }) => nature === id) || {
      nature: id,
      goal: ids.length > 1 && loose || goal,
      reading: whole
    }
  );
  const others = whole.natures.filter(({ id }) => !ids.includes(id));
  return {
    status: ids.length > 1 ? "compound" : "single",
    reason: "you chose it",
    natures: [
      ...ids.map((id) => ({ id, confidence: 1, reason: "you chose it" })),
      ...others.map((match) => ({ ...match, confidence: 0 }))
    ],
    parts,
    questions: []
  };
}
function verdictOf(taxonomy, whole, found, goal) {
  const { natures, fit } = whole;
  if (found.length > 1) {
    const reason2 = `${counted(found.length, "part")} of the request need different natures`;
    return { status: "compound", reason: reason2, natures: partsFirst(found, whole), parts: found, questions: [] };
  }
  const [best] = natures;
  if (fit === "vague" && taxonomy.natures.length > 0) {
    const reason2 = "the request does not say what should change";
    return { status: "ambiguous", reason: reason2, natures, parts: [], questions: diagnosticQuestions(taxonomy.natures) };
  }
  if (!best || fit === "foreign") {
    const reason2 = "no signal, definition or past change fits its words";
    return { status: "unmatched", reason: reason2, natures, parts: [], questions: unmatchedQuestions(taxonomy.natures) };
  }
  const parts = [{ nature: best.id, goal, reading: whole }];
  if (fit === "sure") return { status: "single", reason: best.reason, natures, parts, questions: [] };
  const rivals = natures.filter(({ confidence }) => confidence >= RIVAL_SHARE * best.confidence).slice(0, MOST_RIVALS).map(({ id }) => requireNature(taxonomy, id));
  const reason = rivals.length > 1 ? "no nature is clearly ahead" : `the evidence is weak: ${best.reason}`;
  return { status: "ambiguous", reason, natures, parts, questions: [choiceQuestion(rivals)] };
}
export {
  chosenVerdict,
  verdictOf
};
