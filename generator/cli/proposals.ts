import type { Command } from 'commander';
import { NatureError } from '../base/project/errors.js';
import { TAXONOMY_FILE } from '../base/project/layout.js';
import { acceptProposals, type Choice, previewProposal, rejectProposals } from '../populator/evolution/decide.js';
import { appliedLines, evidenceLines, proposalLines, warningLines } from '../populator/evolution/present.js';
import { listProposals } from '../populator/evolution/propose.js';
import { positiveInteger, print, projectOf } from './context.js';

function choiceOf(ids: string[], all?: boolean): Choice {
  if (ids.length > 0 !== Boolean(all)) return all ? 'all' : ids;
  throw new NatureError('Give either the ids of proposals, or --all.', '`nature proposals` lists them.');
}

export function define(proposals: Command): void {
  proposals
    .command('list', { isDefault: true })
    .description('list what is proposed; nothing is changed')
    .option('--limit <n>', 'list at most this many', positiveInteger)
    .action(async ({ limit }, command) => {
      const open = (await listProposals(projectOf(command))).slice(0, limit);
      print(command, { proposals: open }, () => proposalLines(open));
    });
  proposals
    .command('show <id>')
    .description('show a proposal’s evidence and diff')
    .action(async (id, _, command) => {
      const proposal = await previewProposal(projectOf(command), id);
      print(command, { proposal }, () => [...evidenceLines(proposal), '', proposal.diff, ...warningLines(proposal)]);
    });
  proposals
    .command('accept [ids...]')
    .description('apply proposals; an edited executor is merged, and keeps your text on a conflict')
    .option('--all', 'every open proposal')
    .option('--name <name>', 'your name for the nature that is added, split off or merged')
    .action(async (ids, { all, name }, command) => {
      const result = await acceptProposals(projectOf(command), choiceOf(ids, all), name);
      print(command, result, () => [`Accepted: ${result.accepted.join(', ') || 'nothing'}.`, ...appliedLines(result)]);
    });
  proposals
    .command('reject [ids...]')
    .description('turn proposals down, for the whole team, until their evidence grows')
    .option('--all', 'every open proposal')
    .option('--reason <text>', 'why, for whoever reads the taxonomy')
    .action(async (ids, { all, reason }, command) => {
      const project = projectOf(command);
      const rejected = await rejectProposals(project, choiceOf(ids, all), reason);
      print(command, { rejected }, () => [
        `Rejected: ${rejected.join(', ') || 'nothing'}.`,
        rejected.length > 0 &&
          `It is noted in ${TAXONOMY_FILE}${project.gitTop ? '; commit that to tell your team' : ''}.`,
      ]);
    });
}
