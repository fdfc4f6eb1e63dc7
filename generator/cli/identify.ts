import type { Command } from 'commander';
import { NatureError } from '../base/project/errors.js';
import { loadIdentifier } from '../identifier/routing/identify.js';
import { identificationLines } from '../identifier/routing/present.js';
import { checkRequest } from '../identifier/routing/request.js';
import { readRequestFile } from '../identifier/routing/request-file.js';
import { answerBatch } from './batch.js';
import { positiveInteger, print, projectOf, repeated } from './context.js';

interface Options {
  from?: string;
  nature?: string[];
  limit?: number;
  batch?: boolean;
}

const BATCH_LINE = '{"request": "add a column"}';

export function define(command: Command): void {
  command
    .argument('[request...]', 'what should change, in your own words')
    .option('--from <file>', 'read the request from a ticket or a spec')
    .option('--nature <id>', 'take this nature, whatever the words suggest; repeat it for several steps', repeated)
    .option('--limit <n>', 'list at most this many natures, files and precedents (default: 10)', positiveInteger)
    .option('--batch', `answer each line of standard input, such as ${BATCH_LINE}`)
    .action(async (words: string[], { from, nature: natures, limit, batch }: Options) => {
      const project = projectOf(command);
      if (batch && (words.length > 0 || from)) {
        throw new NatureError('--batch takes its requests from standard input.', 'Leave out the request, or --batch.');
      }
      if (batch) {
        const identify = await loadIdentifier(project);
        return answerBatch(project, BATCH_LINE, ({ request }) => {
          if (typeof request === 'string') return identify(request, { limit, natures });
          throw new NatureError('This line has no "request" text.', `Give lines such as ${BATCH_LINE}.`);
        });
      }
      const request = [words.join(' '), from ? readRequestFile(project, from) : ''].join('\n\n').trim();
      // Refused before the project is read, which can take seconds.
      checkRequest(request);
      const answer = await (await loadIdentifier(project))(request, { limit, natures });
      print(command, answer, () => identificationLines(answer));
    });
}
