import { findSetbacks } from "../../evidence/setbacks.js";
import { wordsOf } from "../../evidence/words.js";
import { gotchaLine, revertLine } from "../../populate/field-guide.js";
import { gotchasFor } from "../../populate/relevance.js";
import { oneLine } from "../../project/text.js";
import { addGotchas, says, takesGotchas } from "../guides.js";
const LABEL_CHARACTERS = 60;
const MOST_REVERTS = 3;
const HASH_PREFIX = 7;
const REWORDED = 0.6;
function pairsOf(text) {
  const words = wordsOf(text);
  return words.slice(1).map((word, i) => `${words[i]} ${word}`);
}
function newWarnings(gotchas, earlier) {
  const known = new Set(pairsOf(earlier));
  return gotchas.filter(({ text, topic, procedure }) => {
    const pairs = pairsOf(procedure ? topic ?? text : text);
    return pairs.filter((pair) => known.has(pair)).length < pairs.length * REWORDED;
  });
}
function findGotchas(survey, nature, warnings, guide) {
  if (!takesGotchas(nature)) return [];
  const told = gotchasFor(nature, warnings, survey.files).filter(({ text }) => !says([guide, ...nature.constraints].join("\n"), text)).map((gotcha) => ({
    key: `gotcha ${gotcha.text}`,
    label: `“${oneLine(gotcha.text, LABEL_CHARACTERS)}”`,
    reason: gotchaLine(gotcha),
    commits: warnings.flatMap((warning) => warning === gotcha && warning.commit || [])
  }));
  const members = new Set(survey.membership.membersOf(nature.id).map(({ hash }) => hash));
  const reverted = findSetbacks(survey.commits).filter(({ kind, change }) => kind === "revert" && members.has(change.hash)).filter(({ remedy }) => !guide.includes(remedy.hash.slice(0, HASH_PREFIX))).map((setback) => ({
    key: `revert ${setback.remedy.hash}`,
    label: `the revert of “${oneLine(setback.change.subject, LABEL_CHARACTERS)}”`,
    reason: revertLine(setback),
    commits: survey.fresh.filter(({ hash }) => hash === setback.remedy.hash)
  })).filter(({ commits }) => commits.length > 0);
  return [...told, ...reverted.slice(0, MOST_REVERTS)].map((finding) => ({
    ...finding,
    apply: (revision) => void addGotchas(revision, nature.id, [finding.reason])
  }));
}
export {
  findGotchas,
  newWarnings
};
