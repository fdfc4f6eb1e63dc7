import type { Membership, NatureMatch } from '../../knowledge/discovery/model.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Basis } from '../../knowledge/prediction/basis.js';
import { sum } from '../../knowledge/prediction/scores.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import type { Classifier } from './classifier.js';
import { type Hint, hintFinder } from './hints.js';
import type { Ask } from './request.js';
import { originFinder, type SignalOrigin } from './signal-origin.js';
import { lengthOf, matchSignals, type Signal, type SignalMatch, signalsOf } from './signals.js';
import { specificWords } from './vocabulary.js';

export interface DecidingSignal {
  text: string;
  origin: SignalOrigin;
}

export interface Ranking {
  /** Best first. */
  natures: NatureMatch[];
  signals: SignalMatch[];
  /** Whether what a person wrote in the taxonomy speaks for any nature. Such a request is never off topic. */
  described: boolean;
  /** Whether a signal that a person wrote leads to the best nature. */
  signalled: boolean;
  /** The signals that decided for the best nature. */
  decidingSignals: DecidingSignal[];
}

export type Ranker = (ask: Ask, likelyFiles: { path: string; score: number; basis?: Basis[] }[]) => Ranking;

export interface RankerInputs {
  taxonomy: Taxonomy;
  classify: Classifier;
  membership: Membership;
  commits: Commit[];
}

/** How much of the confidence the deciding signals share among them. Over a half, so that they always win. */
const DECIDED = { bySignal: 0.85, byPhrase: 0.55 };
/** Each point multiplies a nature's weight by this, which is more than history's confidence can. */
const POINT = 4;
const POINTS: Record<SignalOrigin, number> = {
  drafted: 0,
  standard: 0,
  confirmed: 1.25,
  'confirmed last': 2.5,
  user: 4.25,
};
/** What a synonym of a signal loses beside the signal itself. */
const SYNONYM_LOSS = 1;
const FURTHER_SIGNAL = 0.4;
/** What each point of a hint multiplies a nature's odds by. */
const HINT_ODDS = 2;
/** The confidence that a hint starts from, however little history thinks of the nature. */
const HINT_FLOOR = 0.15;
const HINT_POINTS = { implied: 2, synonym: 1 };
/** With fewer commits than this, history knows too little of a nature to judge it. */
const LEAST_MEMBERS = 3;

const isPhrase = (match: SignalMatch): boolean => match.closeness === 'exact' && lengthOf(match) > 1;

/** Raises the classifier's confidences by the hints. Without history the hints alone count, and add up to less than 1. */
function weigh(history: NatureMatch[], hints: Map<string, Hint>): NatureMatch[] {
  const weighed =
    history.length === 0
      ? [...hints].map(([id, { points, reason }]) => ({ id, confidence: points, reason }))
      : history.map(({ id, confidence, reason }) => {
          const hint = hints.get(id);
          if (!hint) return { id, confidence, reason };
          return { id, confidence: Math.max(confidence, HINT_FLOOR) * HINT_ODDS ** hint.points, reason: hint.reason };
        });
  const total = sum(weighed.map(({ confidence }) => confidence)) + (history.length === 0 ? 1 : 0);
  return weighed.map((match) => ({ ...match, confidence: match.confidence / (total || 1) }));
}

function cite(matches: SignalMatch[]): string {
  const literal = matches.filter(({ closeness }) => closeness !== 'synonym');
  if (literal.length === 0) return `the request has another word for its signal "${matches[0]?.text}"`;
  return `the request has its ${literal.length > 1 ? 'signals' : 'signal'} ${literal.map(({ text }) => `"${text}"`).join(', ')}`;
}

/** A phrase says more than the order's verb, that more than another word, and that more than a word such as "fix". */
function strengthOf(match: SignalMatch): number {
  if (isPhrase(match)) return 1 + lengthOf(match);
  if (specificWords(match.text).length === 0) return -0.5;
  return match.leads ? 1 : 0;
}

function decide(
  weighed: NatureMatch[],
  deciding: SignalMatch[],
  originOf: (signal: Signal) => SignalOrigin,
): NatureMatch[] {
  const pointsOf = (match: SignalMatch): number =>
    POINTS[originOf(match)] +
    (originOf(match) === 'user' ? strengthOf(match) : 0) -
    (match.closeness === 'synonym' ? SYNONYM_LOSS : 0);
  const earlier = new Map(weighed.map((match) => [match.id, match]));
  const claims = [...new Set(deciding.map(({ nature }) => nature))].map((id) => {
    const own = deciding.filter(({ nature }) => nature === id);
    const points = Math.max(...own.map(pointsOf)) + (own.length > 1 ? FURTHER_SIGNAL : 0);
    return { id, weight: POINT ** points * (0.5 + (earlier.get(id)?.confidence ?? 0)), reason: cite(own) };
  });
  const part = deciding.some((match) => originOf(match) !== 'drafted') ? DECIDED.bySignal : DECIDED.byPhrase;
  const total = sum(claims.map(({ weight }) => weight));
  const rest = (id: string): number => (1 - part) * (earlier.get(id)?.confidence ?? 0);
  return [
    ...claims.map(({ id, weight, reason }) => ({ id, confidence: (part * weight) / total + rest(id), reason })),
    ...weighed
      .filter(({ id }) => !claims.some((claim) => claim.id === id))
      .map((match) => ({ ...match, confidence: rest(match.id) })),
  ];
}

/** Blends what history says of a request with what the taxonomy says. Ties go to the earlier decision-tree line. */
export function fitRanker({ taxonomy, classify, membership, commits }: RankerInputs): Ranker {
  const [signals, originOf] = [signalsOf(taxonomy), originFinder(taxonomy, membership, commits)];
  const isUserWritten = (signal: Signal): boolean => originOf(signal) === 'user';
  // Where history knows a signal, it also knows which other words go with that nature.
  const signalsIn = (text: string): SignalMatch[] =>
    matchSignals(signals, text).filter((match) => match.closeness !== 'synonym' || isUserWritten(match));
  const withoutHistory = taxonomy.natures.filter(({ id }) => membership.membersOf(id).length < LEAST_MEMBERS);
  const hintsFor = hintFinder(withoutHistory);
  return ({ text, background, prose = '' }, likelyFiles) => {
    const [asked, around] = [signalsIn(text), signalsIn(`${prose}\n${background}`)];
    const history = classify(background ? `${text}\n${background}` : text, likelyFiles);
    // A stray word in a stack trace decides nothing while there is anything better to go by.
    const lastResort = asked.length === 0 && history.length === 0;
    const fresh = around.filter((match) => !asked.some((known) => known.text === match.text));
    const matches = [...asked, ...fresh.filter((match) => lastResort || (isPhrase(match) && isUserWritten(match)))];
    // "Add a field to the form" may not mean a "new field" of the schema, so history has its say, if it has one.
    const hinting = matches.filter(
      ({ closeness, nature }) => closeness in HINT_POINTS && !withoutHistory.some(({ id }) => id === nature),
    );
    const deciding = matches.filter(
      (match) => !hinting.includes(match) && (isPhrase(match) || originOf(match) !== 'drafted'),
    );
    const hints = hintsFor(text, likelyFiles);
    for (const match of hinting)
      hints.set(match.nature, {
        points: HINT_POINTS[match.closeness === 'synonym' ? 'synonym' : 'implied'],
        reason: `it implies the signal "${match.text}"`,
      });
    const weighed = weigh(history, hints);
    const natures = deciding.length > 0 ? decide(weighed, deciding, originOf) : weighed;
    return {
      natures: natures.sort((a, b) => b.confidence - a.confidence),
      signals: matches,
      decidingSignals: deciding.flatMap((match) =>
        match.nature === natures[0]?.id ? [{ text: match.text, origin: originOf(match) }] : [],
      ),
      signalled: deciding.some((match) => match.nature === natures[0]?.id && isUserWritten(match)),
      described: matches.some(isUserWritten) || (hints.size > 0 && history.length === 0),
    };
  };
}
