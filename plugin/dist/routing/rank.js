import { sum } from "../prediction/scores.js";
import { hintFinder } from "./hints.js";
import { lengthOf, matchSignals, signalsOf } from "./signals.js";
import { taughtTest } from "./taught.js";
import { specificWords } from "./vocabulary.js";
const DECIDED = { byTaught: 0.85, byPhrase: 0.55 };
const POINT = 4;
const FURTHER_SIGNAL = 0.4;
const HINT_ODDS = 2;
const HINT_FLOOR = 0.15;
const IMPLIED_POINTS = 2;
const LEAST_MEMBERS = 3;
const isPhrase = (match) => match.closeness === "exact" && lengthOf(match) > 1;
function weigh(history, hints) {
  const weighed = history.length === 0 ? [...hints].map(([id, { points, reason }]) => ({ id, confidence: points, reason })) : history.map(({ id, confidence, reason }) => {
    const hint = hints.get(id);
    if (!hint) return { id, confidence, reason };
    return { id, confidence: Math.max(confidence, HINT_FLOOR) * HINT_ODDS ** hint.points, reason: hint.reason };
  });
  const total = sum(weighed.map(({ confidence }) => confidence)) + (history.length === 0 ? 1 : 0);
  return weighed.map((match) => ({ ...match, confidence: match.confidence / (total || 1) }));
}
const cite = (matches) => `the request has its ${matches.length > 1 ? "signals" : "signal"} ${matches.map(({ text }) => `"${text}"`).join(", ")}`;
function strengthOf(match) {
  if (isPhrase(match)) return 1 + lengthOf(match);
  if (specificWords(match.text).length === 0) return -0.5;
  return match.leads ? 1 : 0;
}
function decide(weighed, deciding, isTaught) {
  const pointsOf = (match) => isTaught(match) ? 1 + strengthOf(match) : 0;
  const earlier = new Map(weighed.map((match) => [match.id, match]));
  const claims = [...new Set(deciding.map(({ nature }) => nature))].map((id) => {
    const own = deciding.filter(({ nature }) => nature === id);
    const points = Math.max(...own.map(pointsOf)) + (own.length > 1 ? FURTHER_SIGNAL : 0);
    return { id, weight: POINT ** points * (0.5 + (earlier.get(id)?.confidence ?? 0)), reason: cite(own) };
  });
  const part = deciding.some(isTaught) ? DECIDED.byTaught : DECIDED.byPhrase;
  const total = sum(claims.map(({ weight }) => weight));
  const rest = (id) => (1 - part) * (earlier.get(id)?.confidence ?? 0);
  return [
    ...claims.map(({ id, weight, reason }) => ({ id, confidence: part * weight / total + rest(id), reason })),
    ...weighed.filter(({ id }) => !claims.some((claim) => claim.id === id)).map((match) => ({ ...match, confidence: rest(match.id) }))
  ];
}
function fitRanker({ taxonomy, classify, membership, commits }) {
  const [signals, isTaught] = [signalsOf(taxonomy), taughtTest(taxonomy.natures, membership, commits)];
  const hintsFor = hintFinder(taxonomy.natures.filter(({ id }) => membership.membersOf(id).length < LEAST_MEMBERS));
  return ({ text, background, prose = "" }, likelyFiles) => {
    const [asked, around] = [matchSignals(signals, text), matchSignals(signals, `${prose}
${background}`)];
    const history = classify(background ? `${text}
${background}` : text, likelyFiles);
    const lastResort = asked.length === 0 && history.length === 0;
    const fresh = around.filter((match) => !asked.some((known) => known.text === match.text));
    const matches = [...asked, ...fresh.filter((match) => lastResort || isPhrase(match) && isTaught(match))];
    const hinting = history.length > 0 ? matches.filter(({ closeness }) => closeness === "implied") : [];
    const deciding = matches.filter((match) => !hinting.includes(match) && (isPhrase(match) || isTaught(match)));
    const hints = hintsFor(text, likelyFiles);
    for (const match of hinting)
      hints.set(match.nature, { points: IMPLIED_POINTS, reason: `it implies the signal "${match.text}"` });
    const weighed = weigh(history, hints);
    const natures = deciding.length > 0 ? decide(weighed, deciding, isTaught) : weighed;
    return {
      natures: natures.sort((a, b) => b.confidence - a.confidence),
      signals: matches,
      described: matches.length + hints.size > 0
    };
  };
}
export {
  fitRanker
};
