import { spawn } from 'node:child_process';
import { NatureError } from '../project/errors.js';
import type { Project } from '../project/root.js';
import { gitEnvironment } from './environment.js';

/** Git understands this name on every system. Node's name for the null device on Windows is one that git cannot open. */
export const GIT_NULL_DEVICE = '/dev/null';

/** Keeps the user's settings from changing the output, and a repository's from naming a program to run. */
const CONFIG = [
  'color.ui=false',
  'core.quotePath=false',
  // Empty, because git before 2.36 would take "false" for the name of a program.
  'core.fsmonitor=',
  `core.hooksPath=${GIT_NULL_DEVICE}`,
  'core.longPaths=true',
  'diff.relative=false',
  'diff.renameLimit=1000',
  'i18n.logOutputEncoding=UTF-8',
  'log.diffMerges=separate',
  'log.follow=false',
  'log.showRoot=true',
  'log.showSignature=false',
  'protocol.allow=never',
];

/** Warnings may come before the line that says why git gave up. */
function causeIn(detail: string): string {
  const lines = detail.trim().split(/\r?\n/);
  return lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? '';
}

function remedyFor(detail: string): string {
  const trust = /git config --global --add safe\.directory .*/.exec(detail)?.[0];
  return trust ? `If you trust this repository, run: ${trust}` : 'Check that `git status` works in this folder.';
}

export class GitFailure extends NatureError {
  constructor(
    args: string[],
    readonly detail: string,
  ) {
    super(`git ${args[0]} failed: ${causeIn(detail)}`, remedyFor(detail));
  }
}

/** Whether git failed for want of an object, as it does in a partial clone, since nothing is ever fetched from here. */
export const lacksObjects = ({ detail }: GitFailure): boolean =>
  /promisor|lazy fetch|unable to read|could not read|bad (tree )?object|missing (blob|tree)/i.test(detail);

export interface GitOptions {
  input?: string;
  /** More `key=value` settings. */
  config?: string[];
}

/** These commands answer "nothing found" or "no" with exit code 1 and no error message. */
const QUERIES = new Set(['check-ignore', 'config', 'grep', 'merge-base', 'rev-parse', 'show-ref', 'symbolic-ref']);

/** Why a run of git failed; undefined when it gave an answer. A process that was killed has no exit code. */
function failureOf(args: string[], exitCode: number | null, stderr: string): string | undefined {
  const foundNothing = exitCode === 1 && QUERIES.has(args[0] ?? '') && !/^(fatal|error):/m.test(stderr);
  if (exitCode === 0 || foundNothing) return undefined;
  return stderr.trim() || (exitCode === null ? 'it was stopped by a signal' : `it exited with code ${exitCode}`);
}

/** A short query, run in the project's root. "Nothing found" is an empty answer; a failure throws a `GitFailure`. */
export async function git(project: Project, args: string[], { input, config = [] }: GitOptions = {}): Promise<string> {
  const { simpleGit } = await import('simple-git');
  const environment = gitEnvironment(project);
  try {
    return await simpleGit({
      baseDir: project.root,
      config: [...CONFIG, ...config],
      // The library guards against settings from strangers. These are this file's, and the user's own environment.
      allowConfig: ['*'],
      allowEnvironment: Object.keys(environment),
      unsafe: { allowUnsafeConfigEnvCount: true },
      completion: { onClose: true, onExit: false },
      input: () => input,
      errors: (_, { exitCode, stdErr }) => {
        const failure = failureOf(args, exitCode, String(Buffer.concat(stdErr)));
        return failure === undefined ? undefined : Buffer.from(failure);
      },
    })
      .env(environment)
      .raw(args);
  } catch (error) {
    throw new GitFailure(args, error instanceof Error ? error.message : String(error));
  }
}

const KEPT_ERROR_CHARACTERS = 2000;

/** The same for long or binary output, which simple-git would decode as one string. It loads no package. */
export async function gitBytes(
  project: Project,
  args: string[],
  { input, config = [] }: GitOptions = {},
): Promise<Buffer> {
  const settings = [...CONFIG, ...config].flatMap((setting) => ['-c', setting]);
  const options = { cwd: project.root, env: gitEnvironment(project), windowsHide: true };
  const child = spawn('git', [...settings, ...args], options);
  let stderr = '';
  child.stderr.on('data', (chunk: Buffer) => {
    stderr = `${stderr}${chunk}`.slice(-KEPT_ERROR_CHARACTERS);
  });
  const ended = new Promise<string | undefined>((done) => {
    child.on('close', (exitCode) => done(failureOf(args, exitCode, stderr)));
    child.on('error', (error) => done(error.message));
  });
  // When git stops reading early, its exit code tells why.
  child.stdin.on('error', () => {}).end(input);
  const chunks: Buffer[] = [];
  for await (const chunk of child.stdout) chunks.push(chunk);
  const failure = await ended;
  if (failure !== undefined) throw new GitFailure(args, failure);
  return Buffer.concat(chunks);
}

/** The fields of `-z` output. Each is decoded alone, as one wide character would double the size of them all. */
export function splitFields(output: Buffer): string[] {
  const fields: string[] = [];
  for (let start = 0, end = output.indexOf(0); end >= 0; start = end + 1, end = output.indexOf(0, start)) {
    fields.push(output.toString('utf8', start, end));
  }
  return fields;
}

/** The lines of output that holds no paths, such as a list of hashes. */
export const outputLines = (output: Buffer): string[] => String(output).split('\n').filter(Boolean);
