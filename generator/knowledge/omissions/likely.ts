import { oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { logOdds, type Network } from '../prediction/network.js';
import { type Candidate, candidatesFor } from './candidates.js';
import type { Subject } from './clues/model.js';
import type { Warning } from './model.js';
import { OMISSION_WEIGHTS, WARNING_THRESHOLD } from './weights.js';

const EXAMPLE_CHARACTERS = 160;

/** For each candidate, the logarithm of the odds of "it was left out" against "the change is complete". */
export function oddsOf(network: Network, candidates: Pick<Candidate, 'features'>[]): number[] {
  const columns = network.features.map((name) => [name, (row: number) => candidates[row]?.features[name] ?? 0]);
  return logOdds(network, { files: candidates.map((_, row) => row), features: Object.fromEntries(columns) });
}

/** The files whose clues, taken together, make it likely that they were left out. The likeliest comes first. */
export function likelyOmissions(subject: Subject): Warning[] {
  const candidates = candidatesFor(subject);
  const odds = oddsOf(OMISSION_WEIGHTS, candidates);
  return candidates
    .map(({ clue }, i) => ({ clue, odds: odds[i] ?? 0 }))
    .filter(({ odds }) => odds >= WARNING_THRESHOLD)
    .sort((a, b) => b.odds - a.odds)
    .map(({ clue: { kind, path, action, reason, cause, locate } }) => {
      const { line = 1, example } = locate?.() ?? {};
      const shown = example && { example: oneLine(redactSecrets(example), EXAMPLE_CHARACTERS) };
      return { kind, path, action, line, reason: redactSecrets(reason), ...shown, cause };
    });
}
