import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { REPOSITORY, temporaryFolder } from '../support/project.js';
import { makeRelease, npm } from '../support/release.js';
import { makeSample } from '../support/sample.js';

const release = makeRelease();

test.each([
  ['npm pack', () => release.path(npm(release.root, 'pack', '--silent').trim())],
  ['a git URL', () => `git+${pathToFileURL(release.root).href}`],
])('the command works when installed from %s', (_, source) => {
  const prefix = temporaryFolder();
  npm(prefix, 'install', '--global', '--prefix', prefix, source());
  const { root, env, exists, git } = makeSample({ populated: false });
  const run = (...args) => {
    const { status, stdout, stderr } = spawnSync(join(prefix, 'bin/nature'), args, {
      cwd: root,
      env,
      encoding: 'utf8',
    });
    expect([args, stderr, status]).toEqual([args, '', 0]);
    return stdout;
  };
  run('populate', '--yes');
  expect(exists('.claude/skills/add-a-channel/SKILL.md')).toBe(true);
  run('scaffold', 'Add a Mattermost channel');
  expect(exists('src/channels/mattermost.js')).toBe(true);
  git('restore', 'README.md');
  expect(JSON.parse(run('review', '--json')).warnings).toMatchObject([{ path: 'README.md', line: 11 }]);
  // These load packages and templates that the others do not.
  run('lint');
  run('report');
});

test('the plugin and the package have one version, and no dependency runs an install script', () => {
  const read = (path) => JSON.parse(readFileSync(join(REPOSITORY, path), 'utf8'));
  expect(read('plugin/.claude-plugin/plugin.json').version).toBe(read('package.json').version);
  expect(
    Object.entries(read('plugin/package-lock.json').packages).filter(([, entry]) => entry.hasInstallScript),
  ).toEqual([]);
});
