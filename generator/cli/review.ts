import { type Command, Option } from 'commander';
import { asText } from '../base/markdown/text.js';
import { NatureError } from '../base/project/errors.js';
import { reviewAsAnnotations, reviewAsSarif, runAnnotation } from '../tools/review/code-scanning.js';
import { reviewAsMarkdown, reviewAsText, withPathsFromTop } from '../tools/review/present.js';
import { type ReviewRequest, runAudit, runReview } from '../tools/review/run.js';
import { positiveInteger, print, projectOf, repeated } from './context.js';

const FORMATS = ['text', 'json', 'markdown', 'github', 'sarif'] as const;
const DEFAULT_LIMIT = 20;

interface Flags extends ReviewRequest {
  format: (typeof FORMATS)[number];
  limit: number;
  all?: boolean;
  strict?: boolean;
}

/** Few people read a job's log, so a review that could not run says so where its warnings would have been. */
function showFailure(command: Command, error: unknown, { format }: Flags): void {
  if (!(error instanceof NatureError) || command.optsWithGlobals().json) return;
  const message = `The review did not run. ${error.message} ${error.remedy}`;
  if (format === 'github') print(command, {}, () => runAnnotation('error', message));
  if (format === 'markdown') print(command, {}, () => asText(message));
}

async function review(command: Command, flags: Flags): Promise<void> {
  const { format, limit, strict } = flags;
  const project = projectOf(command);
  const result = await (flags.all ? runAudit : runReview)(project, flags);
  const shown = withPathsFromTop(project, result);
  const data = format === 'sarif' ? reviewAsSarif(project, result) : shown;
  print(command, data, () => {
    if (format === 'text') return reviewAsText(shown, limit);
    if (format === 'markdown') return reviewAsMarkdown(shown, limit);
    return format === 'github' ? reviewAsAnnotations(project, result) : JSON.stringify(data);
  });
  if (format === 'sarif') for (const note of result.notes) console.error(`nature: ${note}`);
  if (strict && result.warnings.length > 0) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .option('--base <rev>', 'review this branch from where it left that one, with what is still uncommitted')
    .option('--staged', 'review what is staged, and leave out other edits')
    .addOption(
      new Option('--all', 'look at the whole project, for things that are missing from a list of their kind').conflicts(
        ['base', 'staged'],
      ),
    )
    .option('--strict', 'exit with 1 when there is a warning')
    .option('--ignore <rule>', 'silence the warnings on PATH, or on "PATH when CAUSE"; may be repeated', repeated)
    .addOption(new Option('--format <name>', 'the form of the output').choices(FORMATS).default('text'))
    .option('--limit <n>', 'list at most this many warnings in text and Markdown', positiveInteger, DEFAULT_LIMIT)
    .action((flags: Flags) =>
      review(command, flags).catch((error) => {
        showFailure(command, error, flags);
        throw error;
      }),
    );
}
