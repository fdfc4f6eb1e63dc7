import { oneLine } from '../../../base/common/text.js';
import type { Gotcha } from '../../../knowledge/evidence/gotchas.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import { findSetbacks, isExplainedRevert } from '../../../knowledge/evidence/setbacks.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { gotchaLine, revertLine } from '../../drafts/field-guide.js';
import { gotchasFor } from '../../drafts/relevance.js';
import { addGotchas, says, takesGotchas } from '../guides.js';
import type { ProjectState, ProposedEdit } from '../model.js';

/** A gotcha that a document has gained, with the commit that brought it. */
export type NewGotcha = Gotcha & { commit?: Commit };

const LABEL_CHARACTERS = 60;
const MOST_REVERTS = 3;
const HASH_PREFIX = 7;
/** A warning with this share of its pairs of words in the earlier document was only reworded. */
const REWORDED = 0.6;

function pairsOf(text: string): string[] {
  const words = wordsOf(text);
  return words.slice(1).map((word, i) => `${words[i]} ${word}`);
}

/** Those of a document's warnings that its `earlier` text did not have. */
export function newWarnings(gotchas: Gotcha[], earlier: string): Gotcha[] {
  const known = new Set(pairsOf(earlier));
  return gotchas.filter(({ text }) => {
    const pairs = pairsOf(text);
    return pairs.filter((pair) => known.has(pair)).length < pairs.length * REWORDED;
  });
}

/** New warnings in the documents, and new reverts, that bear on the nature and that its `guide` lacks. */
export function findGotchas(state: ProjectState, nature: Nature, warnings: NewGotcha[], guide: string): ProposedEdit[] {
  if (!takesGotchas(nature)) return [];
  const told = gotchasFor(nature, warnings, state.files)
    .filter(({ text }) => !says([guide, ...nature.constraints].join('\n'), text))
    .map((gotcha) => ({
      key: `gotcha ${gotcha.text}`,
      label: `“${oneLine(gotcha.text, LABEL_CHARACTERS)}”`,
      reason: gotchaLine(gotcha),
      commits: warnings.flatMap((warning) => (warning === gotcha && warning.commit) || []),
    }));
  const members = new Set(state.membership.membersOf(nature.id).map(({ hash }) => hash));
  const reverted = findSetbacks(state.commits)
    .filter((setback) => isExplainedRevert(setback) && members.has(setback.change.hash))
    .filter(({ remedy }) => !guide.includes(remedy.hash.slice(0, HASH_PREFIX)))
    .map((setback) => ({
      key: `revert ${setback.remedy.hash}`,
      label: `the revert of “${oneLine(setback.change.subject, LABEL_CHARACTERS)}”`,
      reason: revertLine(setback),
      commits: state.fresh.filter(({ hash }) => hash === setback.remedy.hash),
    }))
    .filter(({ commits }) => commits.length > 0);
  return [...told, ...reverted.slice(0, MOST_REVERTS)].map((edit) => ({
    ...edit,
    apply: (revision) => void addGotchas(revision, nature.id, [edit.reason]),
  }));
}
