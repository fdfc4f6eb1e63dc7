import { spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { NatureError } from '../project/errors.js';
import type { Project } from '../project/root.js';

/** Keeps the user's settings from changing the output, and a repository's from naming a program to run. */
const CONFIG = [
  'color.ui=false',
  'core.quotePath=false',
  'core.fsmonitor=false',
  `core.hooksPath=${devNull}`,
  'diff.renameLimit=1000',
  'i18n.logOutputEncoding=UTF-8',
  'log.follow=false',
  'log.showRoot=true',
  'log.showSignature=false',
  'protocol.allow=never',
];

const ENVIRONMENT = {
  LC_ALL: 'C',
  GIT_ALLOW_PROTOCOL: 'none',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_NO_LAZY_FETCH: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
};

const INHERITED = /^(PATH|PATHEXT|HOME|HOMEDRIVE|HOMEPATH|USERPROFILE|XDG_CONFIG_HOME|SYSTEMROOT|TMPDIR|TEMP|TMP)$/i;

/** Inside a git hook, GIT_DIR and its kin would point at another repository, so little is inherited. */
const environment = (): Record<string, string | undefined> => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
  ...ENVIRONMENT,
});

export class GitFailure extends NatureError {
  constructor(
    args: string[],
    readonly detail: string,
  ) {
    super(`git ${args[0]} failed: ${detail.trim().split('\n')[0]}`, 'Check that `git status` works in this folder.');
  }
}

export interface GitOptions {
  input?: string;
  /** More `key=value` settings. */
  config?: string[];
}

/** A short query, run in the project's root. As with git's own queries, "nothing found" is an empty answer. */
export async function git(project: Project, args: string[], { input, config = [] }: GitOptions = {}): Promise<string> {
  const { simpleGit } = await import('simple-git');
  const settings = [...CONFIG, ...config];
  try {
    return await simpleGit({
      baseDir: project.root,
      config: settings,
      allowConfig: settings.map((setting) => setting.slice(0, setting.lastIndexOf('='))),
      allowEnvironment: Object.keys(ENVIRONMENT),
      completion: { onClose: true, onExit: false },
      input: () => input,
    })
      .env(environment())
      .raw(args);
  } catch (error) {
    throw new GitFailure(args, error instanceof Error ? error.message : String(error));
  }
}

/** Long or binary output, which simple-git would decode as one string. */
export async function gitBytes(
  project: Project,
  args: string[],
  { input, config = [] }: GitOptions = {},
): Promise<Buffer> {
  const settings = [...CONFIG, ...config].flatMap((setting) => ['-c', setting]);
  const child = spawn('git', [...settings, ...args], { cwd: project.root, env: environment(), windowsHide: true });
  let detail = '';
  child.stderr.on('data', (chunk: Buffer) => {
    detail = `${detail}${chunk}`.slice(-2000);
  });
  const succeeded = new Promise<boolean>((done) => {
    child.on('close', (code) => done(code === 0));
    child.on('error', (error) => {
      detail = error.message;
      done(false);
    });
  });
  child.stdin.on('error', () => {}).end(input);
  const chunks: Buffer[] = [];
  for await (const chunk of child.stdout) chunks.push(chunk);
  if (!(await succeeded)) throw new GitFailure(args, detail);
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
