import { oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { logOdds, type Network } from '../prediction/network.js';
import { generatorOf } from '../recipes/generated.js';
import type { ProjectView } from '../recipes/model.js';
import { type Candidate, candidatesFor } from './candidates.js';
import type { ChangeContext } from './clues/model.js';
import type { Warning } from './model.js';
import { OMISSION_WEIGHTS, THRESHOLDS } from './weights.js';

const EXAMPLE_CHARACTERS = 160;

/** Changes of one file and of several each have their own threshold, so that neither draws most of the false alarms. */
export const sizeClassOf = ({ edits }: ChangeContext): keyof typeof THRESHOLDS =>
  edits.length > 1 ? 'several' : 'one';

/** For each candidate, the logarithm of the odds of "it was left out" against "the change is complete". */
export function oddsOf(network: Network, candidates: Pick<Candidate, 'features'>[]): number[] {
  const columns = network.features.map((name) => [name, (row: number) => candidates[row]?.features[name] ?? 0]);
  return logOdds(network, { files: candidates.map((_, row) => row), features: Object.fromEntries(columns) });
}

/** For the end of a reason, so that nobody edits a generated file by hand. */
function regenerationHint(path: string, view: ProjectView): string {
  const command = generatorOf(path, view);
  return command === undefined ? '' : `; it is generated${command && `, by ${oneLine(command, EXAMPLE_CHARACTERS)}`}`;
}

/** The files whose clues, taken together, make it likely that they were left out. The likeliest comes first. */
export function likelyOmissions(context: ChangeContext): Warning[] {
  const candidates = candidatesFor(context);
  const threshold = THRESHOLDS[sizeClassOf(context)];
  const odds = oddsOf(OMISSION_WEIGHTS, candidates);
  return candidates
    .map(({ clue, bonus }, i) => ({ clue, odds: (odds[i] ?? 0) + bonus }))
    .filter(({ odds }) => odds >= threshold)
    .sort((a, b) => b.odds - a.odds)
    .map(({ clue: { kind, path, action, reason, cause, locate } }) => {
      const { line = 1, example } = locate?.() ?? {};
      const shown = example && { example: oneLine(redactSecrets(example), EXAMPLE_CHARACTERS) };
      return {
        kind,
        path,
        action,
        line,
        reason: redactSecrets(reason + regenerationHint(path, context.before)),
        ...shown,
        cause,
      };
    });
}
