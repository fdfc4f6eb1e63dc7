import { sumOf } from '../../base/common/collections.js';
import type { NatureMatch } from '../../knowledge/discovery/model.js';
import type { FilePredictor, LikelyFile } from '../../knowledge/prediction/files.js';
import type { Exclusions } from './exclusions.js';
import { mentionsIn, withSymbolsMarked } from './mentions.js';
import type { Ranker, Ranking } from './rank.js';
import type { Ask } from './request.js';
import { lengthOf } from './signals.js';
import { isNamed } from './step-files.js';
import { isOffTopic, isOffTopicClause } from './topic.js';
import { specificWords } from './vocabulary.js';

/** What the evidence makes of a request, or of one clause. */
export interface Reading extends Ranking {
  files: LikelyFile[];
  /** It has more than one sentence. */
  isReport: boolean;
  /** `vague`: it says nothing specific. `foreign`: it has nothing to do with the project or its natures. */
  fit: 'sure' | 'unsure' | 'vague' | 'foreign';
}

export interface ReaderInputs {
  rank: Ranker;
  predictor: FilePredictor;
  files: string[];
  /** Guides to a change, and so not among its files unless named. */
  fieldGuides: string[];
  /** Whether the file is the ticket or spec that the request came from. */
  isTicket: (path: string) => boolean;
}

const FILES_WEIGHED = 12;
const FURTHER_FILES = 20;
const SURE = { confidence: 0.4, lead: 1.5 };

/** The shares of the excluded go to the others, in proportion. */
function without(natures: NatureMatch[], excluded: string[]): NatureMatch[] {
  const lost = sumOf(natures, ({ id, confidence }) => (excluded.includes(id) ? confidence : 0));
  return natures
    .filter(({ id }) => !excluded.includes(id))
    .map((match) => ({ ...match, confidence: match.confidence / (1 - lost || 1) }));
}

function fitOf(
  { natures, signals, described }: Ranking,
  { text, isClause }: Ask,
  isOff: () => boolean,
): Reading['fit'] {
  const [best, second] = natures;
  if (specificWords(text).length === 0 && !signals.some((signal) => lengthOf(signal) > 1)) return 'vague';
  // Releases are left out of the project's words, so a clause may have a nature's signal and no word that is known.
  const isSignalled = isClause && signals.some(({ nature }) => nature === best?.id);
  if (!best || (!described && !isSignalled && isOff())) return 'foreign';
  return best.confidence >= SURE.confidence && best.confidence >= SURE.lead * (second?.confidence ?? 0)
    ? 'sure'
    : 'unsure';
}

/** Reads a request, or one of its clauses: its likely files, its natures, and how far they can be trusted. */
export function readAsk(
  { rank, predictor, files: all, fieldGuides, isTicket }: ReaderInputs,
  ask: Ask,
  excluded: Exclusions,
  limit: number,
): Reading {
  const whole = ask.background ? `${ask.text}\n${ask.background}` : ask.text;
  const forbidden = new Set(excluded.files);
  const marked = withSymbolsMarked(whole);
  const wanted = Math.max(limit, FILES_WEIGHED) + forbidden.size;
  // The file that defines a named symbol belongs to the change, even where it seldom changes and so ranks low.
  const files = predictor
    .filesFor(marked, wanted + (mentionsIn(marked).symbols.length > 0 ? FURTHER_FILES : 0), ask.report)
    .filter((file, place) => place < wanted || isNamed(file))
    .filter(
      (file) =>
        !forbidden.has(file.path) && !isTicket(file.path) && (isNamed(file) || !fieldGuides.includes(file.path)),
    );
  const ranked = rank(ask, files.slice(0, FILES_WEIGHED));
  const ranking = { ...ranked, natures: without(ranked.natures, excluded.natures) };
  const named = files.filter(isNamed);
  // "Fix page.html" says where, and still nothing of what.
  const placeless =
    ranking.natures.length === 0 && named.length > 0
      ? whole
          .split(/\s+/)
          .filter((word) => !/\w\.\w/.test(word))
          .join(' ')
      : whole;
  const isOff = (): boolean =>
    named.length === 0 &&
    (ask.isClause ? isOffTopicClause : isOffTopic)(whole, {
      familiarity: predictor.familiarity,
      fileCount: all.length,
    });
  return {
    ...ranking,
    files,
    isReport: ask.report !== undefined,
    fit: fitOf(ranking, { ...ask, text: placeless }, isOff),
  };
}
