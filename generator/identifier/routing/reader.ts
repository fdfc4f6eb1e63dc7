import { sumOf } from '../../base/common/collections.js';
import type { NatureMatch } from '../../knowledge/discovery/model.js';
import type { FilePredictor } from '../../knowledge/prediction/files.js';
import type { Exclusions } from './exclusions.js';
import { isNamed } from './hints.js';
import { mentionsIn, withSymbolsMarked } from './mentions.js';
import type { Reading } from './parts.js';
import type { Ranker, Ranking } from './rank.js';
import type { Ask } from './request.js';
import { lengthOf } from './signals.js';
import { specificWords } from './vocabulary.js';

export interface ReaderInputs {
  rank: Ranker;
  predictor: FilePredictor;
  /** Whether the project's commits or paths ever use a word. */
  knows: (word: string) => boolean;
  /** Guides to a change, and so not among its files unless named. */
  fieldGuides: string[];
  /** Whether the file is the ticket or spec that the request came from. */
  isTicket: (path: string) => boolean;
}

const FILES_WEIGHED = 12;
const FURTHER_FILES = 20;
const WORDS_WEIGHED = 50;
const SURE = { confidence: 0.4, lead: 1.5 };
/** A request is foreign when the project has no more than this share of its words. */
const FOREIGN_SHARE = 1 / 3;

/** The shares of the excluded go to the others, in proportion. */
function without(natures: NatureMatch[], excluded: string[]): NatureMatch[] {
  const lost = sumOf(natures, ({ id, confidence }) => (excluded.includes(id) ? confidence : 0));
  return natures
    .filter(({ id }) => !excluded.includes(id))
    .map((match) => ({ ...match, confidence: match.confidence / (1 - lost || 1) }));
}

function fitOf(
  { natures, signals, described }: Ranking,
  text: string,
  namesFile: boolean,
  knows: ReaderInputs['knows'],
): Reading['fit'] {
  const [best, second] = natures;
  const words = specificWords(text);
  const names = specificWords(text.match(/(?<=\w )\p{Lu}\w+/gu)?.join(' ') ?? '');
  if (words.length === 0 && !signals.some((signal) => lengthOf(signal) > 1)) return 'vague';
  if (!best) return 'foreign';
  const weighed = words.slice(0, WORDS_WEIGHED);
  const known = described || namesFile ? weighed : weighed.filter(knows);
  if (known.length <= FOREIGN_SHARE * weighed.length && weighed.length > 0) {
    // "Add Zulip support" has one new word, a name, and may well be a change like many before it.
    return weighed.every((word) => known.includes(word) || names.includes(word)) ? 'unsure' : 'foreign';
  }
  return best.confidence >= SURE.confidence && best.confidence >= SURE.lead * (second?.confidence ?? 0)
    ? 'sure'
    : 'unsure';
}

/** Reads a request, or one of its clauses: its likely files, its natures, and how far they can be trusted. */
export function readAsk(
  { rank, predictor, knows, fieldGuides, isTicket }: ReaderInputs,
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
    .filesFor(marked, wanted + (mentionsIn(marked).symbols.length > 0 ? FURTHER_FILES : 0))
    .filter((file, place) => place < wanted || isNamed(file))
    .filter(
      (file) =>
        !forbidden.has(file.path) && !isTicket(file.path) && (isNamed(file) || !fieldGuides.includes(file.path)),
    );
  const all = rank(ask, files.slice(0, FILES_WEIGHED));
  const ranking = { ...all, natures: without(all.natures, excluded.natures) };
  const named = files.filter(isNamed);
  // "Fix page.html" says where, and still nothing of what.
  const placeless =
    ranking.natures.length === 0 && named.length > 0
      ? whole
          .split(/\s+/)
          .filter((word) => !/\w\.\w/.test(word))
          .join(' ')
      : whole;
  return { ...ranking, files, fit: fitOf(ranking, placeless, named.length > 0, knows) };
}
