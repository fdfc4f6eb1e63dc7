import { oneLine } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import { NatureError } from '../../base/project/errors.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { loadIdentifier } from '../../identifier/routing/identify.js';
import { matchSignals, signalsOf, termsOf } from '../../identifier/routing/signals.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { isFiller } from '../../knowledge/discovery/phrases.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { addGotchas } from './guides.js';
import { extend } from './operations.js';
import type { Revision } from './revision.js';

const GOTCHA_CHARACTERS = 600;
/** A signal comes from the opening of a request; what follows is pasted detail. */
const REQUEST_CHARACTERS = 300;
const LONGEST_PHRASE = 4;
const MOST_SIGNALS = 4;
const MOST_TRIALS = 12;

/** Returns the path of the field guide. */
export function learnGotcha(revision: Revision, id: string, typed: string): string {
  const gotcha = oneLine(redactSecrets(typed));
  if (!gotcha || gotcha.length > GOTCHA_CHARACTERS) {
    const cause = `The gotcha has ${gotcha.length} characters; it takes 1 to ${GOTCHA_CHARACTERS}.`;
    throw new NatureError(cause, 'Say in a sentence or two what went wrong, and what to do instead.');
  }
  return addGotchas(revision, id, [asText(gotcha)]);
}

/** The runs of words in a request that could serve as a signal, as they were typed. */
function phrasesOf(request: string): string[] {
  const clauses = redactSecrets(request)
    .slice(0, REQUEST_CHARACTERS)
    .split(/\[redacted\]|[,;:!?"“”`()\n，；。]|\.\s/);
  const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });
  return clauses.flatMap((clause) => {
    const words = [...segmenter.segment(clause)].filter(({ isWordLike }) => isWordLike);
    const says = ({ segment }: Intl.SegmentData): boolean => wordsOf(segment).length > 0;
    return words.flatMap((first, i) =>
      words
        .slice(i, i + LONGEST_PHRASE)
        .filter((last) => says(first) && says(last))
        .map((last) => oneLine(clause.slice(first.index, last.index + last.segment.length)).toLowerCase()),
    );
  });
}

/**
 * Best first: a phrase should catch later requests like this one, and few of other natures. So it is short but not one
 * common word, and history has not used it for something else. No nature's signal is taken away from it.
 */
function rankPhrases(request: string, taxonomy: Taxonomy, foreign: Commit[]): string[] {
  const taken = new Set(signalsOf(taxonomy).map(({ terms }) => terms.join(' ')));
  const subjects = foreign.map(({ subject }) => new Set(wordsOf(subject)));
  const costOf = (phrase: string): number => {
    const words = wordsOf(phrase);
    const misleading = subjects.filter((subject) => words.every((word) => subject.has(word))).length;
    const vague = phrase.split(' ').filter(isFiller).length;
    return Math.log2(1 + misleading) + vague + Math.abs(words.length - 2) / 2;
  };
  return [...new Set(phrasesOf(request))]
    .filter((phrase) => !taken.has(termsOf(phrase).join(' ')) && !(isFiller(phrase) && !phrase.includes(' ')))
    .map((phrase) => ({ phrase, cost: costOf(phrase) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ phrase }) => phrase);
}

const withSignals = (taxonomy: Taxonomy, nature: Nature, signals: string[]): Taxonomy => ({
  ...taxonomy,
  natures: taxonomy.natures.map((n) => (n.id === nature.id ? { ...n, signals: [...n.signals, ...signals] } : n)),
});

/** Adds the fewest signals with which the identifier sends `request` to the nature, beside those `given`. */
export async function learnRequest(
  revision: Revision,
  id: string,
  request: string,
  given: string[],
): Promise<{ signals: string[]; routed: boolean }> {
  const { project, taxonomy } = revision;
  const nature = revision.nature(id);
  // Trials must not displace the real taxonomy's cache.
  const trial = { ...project, readOnly: true };
  const attempt = async (signals: string[]): Promise<{ routed: boolean; lead: number }> => {
    const identify = await loadIdentifier(trial, withSignals(taxonomy, nature, signals));
    const { status, natures, steps } = await identify(request);
    const rival = natures.find((match) => match.id !== id)?.confidence ?? 0;
    const lead = (natures.find((match) => match.id === id)?.confidence ?? 0) - rival;
    return { routed: status === 'single' && natures[0]?.id === id && steps.every((step) => step.nature === id), lead };
  };
  const membership = await loadMembership(project, taxonomy.natures);
  const foreign = (await loadHistory(project)).commits.filter((commit) => (membership.ofCommit(commit) ?? id) !== id);
  const phrases = rankPhrases(request, taxonomy, foreign);

  let signals = given;
  let best = await attempt(signals);
  // Words that swallow one part of a request would take that part from its own nature ever after.
  const hasParts = (await (await loadIdentifier(trial, taxonomy))(request)).status === 'compound';
  while (!hasParts && !best.routed && signals.length < given.length + MOST_SIGNALS) {
    // A longer phrase silences a rival's signal inside it, so those are tried first.
    const rivals = matchSignals(signalsOf(withSignals(taxonomy, nature, signals)), request).filter(
      (s) => s.nature !== id,
    );
    const silences = (phrase: string): boolean => matchSignals(rivals, phrase).length > 0;
    const open = phrases.filter((phrase) => !signals.includes(phrase));
    const trials = new Set([...open.filter(silences).slice(0, MOST_TRIALS / 2), ...open].slice(0, MOST_TRIALS));
    let step: { signals: string[]; routed: boolean; lead: number } | undefined;
    for (const phrase of trials) {
      const tried = { signals: [...signals, phrase], ...(await attempt([...signals, phrase])) };
      if (!step || tried.routed || tried.lead > step.lead) step = tried;
      if (step.routed) break;
    }
    if (!step) break;
    [signals, best] = [step.signals, step];
  }
  const learnt = best.routed ? signals : given;
  extend(revision, id, 'signals', learnt);
  return { signals: learnt, routed: best.routed };
}
