import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { makeRepository, REPOSITORY, temporaryFolder } from './project.js';

/** A git repository named `nature.git` that holds what a release does, with no installed packages. */
export function makeRelease() {
  const release = makeRepository({}, { root: join(temporaryFolder(), 'nature.git') });
  for (const path of ['.claude-plugin', 'plugin', 'package.json', 'package-lock.json', 'README.md', 'LICENSE']) {
    cpSync(join(REPOSITORY, path), release.path(path), {
      recursive: true,
      filter: (from) => !from.endsWith('node_modules'),
    });
  }
  release.commit('Release');
  return release;
}

export const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
