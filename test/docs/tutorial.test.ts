import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, NATURE, REPOSITORY, temporaryFolder } from '../support/project.js';

/** Each `$` line of the page's console blocks, with the output that is shown under it. */
function commandsOf(page) {
  const blocks = [...page.matchAll(/^```console\n(.*?)^```$/gms)].map(([, block]) => block);
  return blocks
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((text) => ({ line: text.slice(0, text.indexOf('\n')), shown: text.slice(text.indexOf('\n') + 1) }));
}

/** `…` stands for any text. On a line of its own it may also stand for no line at all. */
function patternOf(shown) {
  const escaped = shown.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/^…\n/gm, '(?:.*\n)*').replaceAll('…', '.*')}$`);
}

/** Stands for a clone after `npm ci`, in a folder where the sample can be made beside it. */
function makeClone() {
  const clone = makeFolder({}, { root: join(temporaryFolder(), 'nature-of-change') });
  for (const name of ['package.json', 'scripts', 'node_modules']) symlinkSync(join(REPOSITORY, name), clone.path(name));
  return clone;
}

test('the tutorial’s commands succeed, print what it shows, and end in a committed change', () => {
  const clone = makeClone();
  const user = makeFolder({ '.gitconfig': '[user]\nname = Test\nemail = test@example.com\n' });
  const PATH = [dirname(NATURE), clone.env.PATH].join(delimiter);
  const env = { ...clone.env, PATH, HOME: user.root, npm_config_update_notifier: 'false' };
  let cwd = clone.root;
  for (const { line, shown } of commandsOf(readFileSync(join(REPOSITORY, 'docs/tutorial.md'), 'utf8'))) {
    const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd, env, encoding: 'utf8' });
    expect([line, stderr, status]).toEqual([line, '', 0]);
    expect(stdout, line).toMatch(patternOf(shown));
    if (line.startsWith('cd ')) cwd = join(cwd, line.slice('cd '.length));
  }
  const sample = makeFolder({}, { root: cwd });
  expect(sample.git('status', '--porcelain')).toBe('');
  expect(sample.git('show', 'HEAD:src/channels/mattermost.js')).toContain('{ text: message }');
  expect(sample.git('show', 'HEAD:README.md')).toMatch(/Matrix.*\n- \[Mattermost\].*\n- \[Pushover\]/);
});

test('the demo scaffolds a change on the sample, catches an omission and undoes it', () => {
  const { env } = makeFolder();
  const options = { cwd: REPOSITORY, env: { ...env, TMPDIR: temporaryFolder() }, encoding: 'utf8' };
  const { status, stdout } = spawnSync('npm', ['run', '--silent', 'demo'], options);
  expect(status).toBe(0);
  expect(stdout).toMatch(/a sample.*Add a Channel.*Created: src\/channels\/mattermost\.js.*1 warning.*Undid/s);
});
