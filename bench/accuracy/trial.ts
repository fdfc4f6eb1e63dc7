// Sets up and grades the paired trial. The requests in trial.jsonl are model-written.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sumOf } from '../../generator/base/common/collections.js';
import { NatureError } from '../../generator/base/project/errors.js';
import { shellWord } from '../../generator/executor/checks/command-matching.js';
import { commitAll, createWorkspace, NATURE } from '../measure.js';
import { checkoutAt, gitPaths, type Located, readJsonLines, withClones } from './checkout.js';
import { placesOf } from './places.js';

interface Task extends Located {
  name: string;
  request: string;
}

const ARMS = ['plain', 'nature'];
const PRODUCT_FILE = /^(nature-taxonomy\.md|execution-plan\.md|semantic-maps\/|\.claude\/|\.agents\/)/;

function prepare({ clone, commit, request }: Task & { clone: string }, arm: string, folder: string): void {
  const { root, home, nature } = createWorkspace(folder);
  checkoutAt(clone, `${commit}^`, root);
  if (arm === 'nature') {
    nature(['populate', '--yes']);
    commitAll(root, 'Add natures');
  }
  const script = [
    `cd ${shellWord(root)}; export HOME=${shellWord(home)}; unset CLAUDE_CONFIG_DIR`,
    ...(arm === 'nature' ? [`export PATH=${shellWord(dirname(NATURE))}:"$PATH"`] : []),
    // One byte for each call, and a copy of all that the agent is shown.
    `echo >> ${shellWord(join(folder, 'calls'))}; exec > >(tee -a ${shellWord(join(folder, 'read'))}) 2>&1`,
    `__tee=$!; trap 'exec >&- 2>&-; wait $__tee' EXIT`,
  ];
  writeFileSync(join(folder, 'enter'), `${script.join('\n')}\n`);
  writeFileSync(join(folder, 'request'), `${request}\n`);
  writeFileSync(join(folder, 'commit'), commit);
}

export function prepareTrial(
  clones: string[],
  { out, only, data }: { out: string; only?: string[]; data?: string },
): void {
  const all = readJsonLines<Task>(data ?? new URL('trial.jsonl', import.meta.url));
  const names = all.map(({ name }) => name);
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new NatureError(`There is no task "${unknown}".`, `Use ${names.join(', ')}.`);
  for (const task of withClones(
    all.filter(({ name }) => only?.includes(name) ?? true),
    clones,
  )) {
    for (const arm of ARMS) {
      const folder = join(out, `${task.name}-${arm}`);
      if (existsSync(folder)) throw new NatureError(`${folder} exists.`, 'Delete it, or name another --out folder.');
      prepare(task, arm, folder);
      console.log(folder);
    }
  }
}

function grade(folder: string): Record<string, number> {
  const [root, commit] = [join(folder, 'project'), readFileSync(join(folder, 'commit'), 'utf8')];
  const real = gitPaths(root, ['show', '-z', '--name-only', '--no-renames', '--format=', commit]);
  const changed = gitPaths(root, ['status', '-z', '--porcelain', '--no-renames', '-uall']).map((line) => ({
    path: line.slice(3),
  }));
  const places = placesOf(real.map((path) => ({ path })));
  return {
    places: places.length,
    covered: places.filter(({ matches }) => changed.some(matches)).length,
    calls: statSync(join(folder, 'calls')).size,
    'KB read': Math.round(statSync(join(folder, 'read')).size / 1024),
    'own files in the diff': changed.filter(({ path }) => PRODUCT_FILE.test(path)).length,
  };
}

/** Only tasks that both agents have begun are graded. */
export function gradeTrial(out: string): void {
  const tasks = readdirSync(out)
    .flatMap((name) => /^(.+)-plain$/.exec(name)?.[1] ?? [])
    .filter((task) => ARMS.every((arm) => existsSync(join(out, `${task}-${arm}`, 'calls'))));
  if (tasks.length === 0)
    throw new NatureError(`${out} has no task that both agents have begun.`, 'See bench/README.md.');
  const rows = Object.fromEntries(
    tasks.flatMap((task) => ARMS.map((arm) => [`${task} ${arm}`, grade(join(out, `${task}-${arm}`))])),
  );
  for (const arm of ARMS) {
    const own = tasks.map((task) => rows[`${task} ${arm}`] ?? {});
    rows[`all ${arm}`] = Object.fromEntries(
      Object.keys(own[0] ?? {}).map((key) => [key, sumOf(own, (row) => row[key] ?? 0)]),
    );
  }
  console.table(rows);
}
