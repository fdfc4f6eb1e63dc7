// Scores `identify` on the bug reports of SWE-bench Lite (Jimenez et al., 2024), each at the commit before its fix.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../generator/base/common/text.js';
import type { Identification } from '../../generator/identifier/routing/model.js';
import { runGit, type Workspace } from '../measure.js';
import { gitSucceeds, inCheckoutAt, withClones } from './checkout.js';
import { type Note, printScores } from './scores.js';

type Ticket = Record<'repo' | 'instance_id' | 'base_commit' | 'created_at' | 'problem_statement' | 'patch', string>;

/** Published figures rank the Python files that are not tests, so the same is done here. */
const isRanked = (path: string): boolean =>
  path.endsWith('.py') && !/(^|\/)(tests?|testing)\/|(^|\/)test_[^/]*$/.test(path);

function scoreTicket({ home, ask }: Workspace, ticket: Ticket, note: Note): string {
  const file = join(home, 'ticket.md');
  writeFileSync(file, ticket.problem_statement);
  const { status, files, steps } = ask<Identification>(['identify', '--from', file, '--limit', '30']);
  const fixed = /^diff --git a\/(\S+)/m.exec(ticket.patch)?.[1] ?? '';
  const rank =
    files
      .map(({ path }) => path)
      .filter(isRanked)
      .indexOf(fixed) + 1 || Infinity;
  const inSteps = steps.flatMap((step) => step.files);
  note('file first', rank === 1);
  note('file in first five', rank <= 5);
  note('one step', steps.length === 1);
  note('one step, with the file', steps.length === 1 && inSteps.includes(fixed));
  note('files in the steps', inSteps.length);
  return `${status}, ${steps.length} steps, ${fixed} at ${rank}`;
}

export function scoreTickets(clones: string[], { data, verbose }: { data: string; verbose?: boolean }): Promise<void> {
  const all: Ticket[] = JSON.parse(readFileSync(data, 'utf8'));
  const tickets = withClones(
    all.map((ticket) => ({ ...ticket, commit: ticket.base_commit })),
    clones,
  ).sort((a, b) => compareText(a.created_at, b.created_at));
  return printScores(clones, (clone, note) =>
    inCheckoutAt(clone, 'HEAD', (copy) => {
      let populatedFor: string | undefined;
      for (const ticket of tickets.filter((one) => one.clone === clone)) {
        if (!gitSucceeds(copy.root, ['reset', '-q', '--hard', ticket.commit])) {
          console.error(`${ticket.instance_id}: left out, as the clone lacks a file of its commit`);
          continue;
        }
        const year = ticket.created_at.slice(0, 4);
        if (year !== populatedFor) {
          runGit(copy.root, ['clean', '-qfdx']);
          copy.nature(['populate', '--yes']);
          populatedFor = year;
        }
        const result = scoreTicket(copy, ticket, note);
        if (verbose) console.error(`${ticket.instance_id}: ${result}`);
      }
    }),
  );
}
