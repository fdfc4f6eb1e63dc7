import { type Command, InvalidArgumentError } from 'commander';
import { printable } from '../base/common/text.js';
import { openProject, type Project } from '../base/project/root.js';

export function projectOf(command: Command): Project {
  const { C: directory = '.', here } = command.optsWithGlobals();
  return openProject(directory, { here });
}

/** Prints `data` under --json, and else the plain lines. Lines that are false or undefined are left out. */
export function print(command: Command, data: object, plain: () => string | (string | false | undefined)[]): void {
  if (command.optsWithGlobals().json) {
    process.stdout.write(`${JSON.stringify(data)}\n`);
    return;
  }
  const lines = [plain()].flat().filter((line) => typeof line === 'string');
  process.stdout.write(`${printable(lines.join('\n')).trimEnd()}\n`);
}

/** Shows what a long command is doing, on a terminal only. Call it with nothing to clear the line. */
export function progress(message: string = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${message}`);
}

/** Parses an option or argument such as --limit. */
export function positiveInteger(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(value);
}

/** Collects an option that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
