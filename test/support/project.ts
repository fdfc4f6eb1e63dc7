import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { openProject } from '../../generator/base/project/root.js';

export const REPOSITORY = fileURLToPath(new URL('../../', import.meta.url));
export const NATURE = join(REPOSITORY, 'plugin/bin/nature');

const made = [];
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Removed when the test file ends. */
export function temporaryFolder() {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), 'nature-test-'))));
  return made.at(-1);
}

/** A real folder with a home of its own. `files` maps paths to text or bytes; null deletes. */
export function makeFolder(files = {}, { home = temporaryFolder(), root = join(temporaryFolder(), 'my projét') } = {}) {
  mkdirSync(root, { recursive: true });
  const env = { PATH: process.env.PATH, HOME: home, CLAUDE_CONFIG_DIR: join(home, '.claude'), NATURE_DEBUG: '1' };
  let commits = 0;
  const folder = {
    root,
    home,
    env,
    path: (path) => join(root, path),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    exists: (path) => existsSync(join(root, path)),
    /** The value that the engine's functions take. */
    open: () => openProject(root),
    write(changes) {
      for (const [path, content] of Object.entries(changes)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        if (content === null) rmSync(join(root, path));
        else writeFileSync(join(root, path), content);
      }
    },
    git(...args) {
      const date = `${1_700_000_000 + commits * 86_400} +0000`;
      const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
      const dated = { ...env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
      return execFileSync('git', [...identity, ...args], {
        cwd: root,
        env: dated,
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim();
    },
    /** Commits a day after the last one, and returns the hash. */
    commit(message, changes = {}) {
      commits++;
      folder.write(changes);
      folder.git('add', '-A');
      folder.git('commit', '-q', '--allow-empty', '-m', message);
      return folder.git('rev-parse', 'HEAD');
    },
    /** Runs the built command. `json` parses its output. */
    nature(args, options = {}) {
      const run = { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28, ...options, env: { ...env, ...options.env } };
      const { status, stdout, stderr } = spawnSync(process.execPath, [NATURE, ...args], run);
      return {
        status,
        stdout,
        stderr,
        get json() {
          return JSON.parse(stdout);
        },
      };
    },
  };
  folder.write(files);
  return folder;
}

/** A git repository whose first commit holds `files`, if there are any. */
export function makeRepository(files = {}, options = {}) {
  const repository = makeFolder({}, options);
  repository.git('init', '-q', '-b', 'main');
  if (Object.keys(files).length > 0) repository.commit('Start the project', files);
  return repository;
}

/** A copy of the dashboard sample: no git, and a taxonomy as people write one. */
export function makeDashboard(options = {}) {
  const folder = makeFolder({}, options);
  const isWrittenByHand = (path) => !basename(path).startsWith('.');
  cpSync(join(REPOSITORY, 'examples/dashboard'), folder.root, { recursive: true, filter: isWrittenByHand });
  return folder;
}
