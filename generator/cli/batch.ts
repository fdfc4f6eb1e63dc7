import { createInterface } from 'node:readline';
import { NatureError } from '../base/project/errors.js';
import type { Project } from '../base/project/root.js';
import { asNatureError } from './failures.js';

function parseQuery(line: string, example: string): Record<string, unknown> {
  try {
    const query = JSON.parse(line.replace(/^\uFEFF/, ''));
    if (query && typeof query === 'object') return query;
  } catch {
    // Refused below, like any other line that is not an object.
  }
  throw new NatureError('This line is not a JSON object.', `Give one line for each query, such as ${example}.`);
}

/** Prints one JSON line for each line of standard input. A bad line gets an error in its place, and exit code 2. */
export async function answerBatch(
  { root }: Project,
  example: string,
  answer: (query: Record<string, unknown>) => object | Promise<object>,
): Promise<void> {
  let number = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    number++;
    if (!line.trim()) continue;
    try {
      process.stdout.write(`${JSON.stringify(await answer(parseQuery(line, example)))}\n`);
    } catch (error) {
      const known = asNatureError(error, root);
      if (!known) throw error;
      process.exitCode = 2;
      process.stdout.write(
        `${JSON.stringify({ error: { message: known.message, remedy: known.remedy, line: number } })}\n`,
      );
    }
  }
}
