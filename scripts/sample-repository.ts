import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeSampleHistory } from './sample-project.js';

const FIRST_COMMIT_SECONDS = Date.UTC(2024, 0, 1) / 1000;
const WEEK_SECONDS = 7 * 24 * 60 * 60;
/** The user's settings must not sign the commits, run hooks on them or change their line ends. */
const SETTINGS = ['commit.gpgSign=false', 'core.hooksPath=.git/hooks', 'core.autocrlf=false'];

/** Makes the sample project in an empty folder. Its authors and dates are fixed, so its hashes are the same everywhere. */
export function createSampleRepository(folder: string): void {
  let seconds = FIRST_COMMIT_SECONDS;
  const git = (...args: string[]): void => {
    const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
      [`GIT_${role}_NAME`, 'Sample'],
      [`GIT_${role}_EMAIL`, 'sample@example.com'],
      [`GIT_${role}_DATE`, `${seconds} +0000`],
    ]);
    const env = { ...process.env, ...Object.fromEntries(identity) };
    execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd: folder, env });
  };
  mkdirSync(folder, { recursive: true });
  git('init', '--quiet', '--template=');
  git('symbolic-ref', 'HEAD', 'refs/heads/main');
  writeSampleHistory((subject, changes) => {
    for (const [path, text] of Object.entries(changes)) {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      if (text === null) rmSync(file);
      else writeFileSync(file, text);
    }
    seconds += WEEK_SECONDS;
    git('add', '--all', '--force');
    git('commit', '--quiet', '--message', subject);
  });
}
