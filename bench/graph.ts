import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tally } from '../generator/base/common/collections.js';
import { openProject } from '../generator/base/project/root.js';
import { loadGraph } from '../generator/knowledge/graph/load.js';
import { inCopyOf, medianTime, printRatio, printRow, type Workspace } from './measure.js';

const MADGE = 'madge@8';
const RUNS = 3;
const SHOWN_DIFFERENCES = 5;
const SCRIPT = /\.[jt]sx?$/;

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const TREE_SITTER = ['web-tree-sitter@0.25.10', 'tree-sitter-wasms@0.1.13'];
const TOOLS = '../tools';

function install(root: string, packages: string[]): string {
  const tools = join(root, TOOLS);
  mkdirSync(tools, { recursive: true });
  execFileSync('npm', ['install', '--prefix', tools, '--ignore-scripts', '--silent', ...packages], {
    shell: process.platform === 'win32',
  });
  return tools;
}

/** Each prints `from<TAB>to`, and then `member` where only a method or a field is used. */
const REFERENCES: { name: string; extension: string; command: string[]; needs?: string[] }[] = [
  { name: 'Python’s ast and importlib', extension: '.py', command: ['python3', beside('reference/imports.py')] },
  { name: 'go/types', extension: '.go', command: ['go', 'run', beside('reference/uses.go')] },
  { name: 'javac', extension: '.java', command: ['java', beside('reference/Uses.java')] },
  { name: 'rustc', extension: '.rs', command: ['python3', beside('reference/rust-paths.py')] },
  { name: 'Elixir’s parser', extension: '.ex', command: ['elixir', beside('reference/modules.exs')] },
  ...['.cs', '.kt', '.scala', '.swift', '.dart'].map((extension) => ({
    name: 'tree-sitter',
    extension,
    // Optimising these grammars would take Node longer than parsing with them.
    command: [process.execPath, '--liftoff-only', beside('reference/tree-sitter.mjs'), TOOLS],
    needs: TREE_SITTER,
  })),
];

/** An edge is `from<TAB>to`. Ours are right when the reference `allows` them, and should cover those it `expects`. */
function printAgreement(ours: Set<string>, expects: Set<string>, allows: Set<string> = expects): void {
  const [extra, missed] = [
    [...ours].filter((edge) => !allows.has(edge)),
    [...expects].filter((edge) => !ours.has(edge)),
  ];
  for (const [label, wrong, all] of [
    ['precision', extra, ours],
    ['recall', missed, expects],
  ] as const) {
    printRow(
      label,
      `${(100 - (100 * wrong.length) / all.size).toFixed(1)}%`,
      `${all.size - wrong.length} of ${all.size} edges`,
    );
    for (const edge of wrong.slice(0, SHOWN_DIFFERENCES)) console.log(`      ${edge.replace('\t', ' -> ')}`);
  }
}

function compareWithMadge({ root }: Workspace, edges: string[][]): void {
  const tools = install(root, [MADGE]);
  const config = existsSync(join(root, 'tsconfig.json')) ? ['--ts-config', 'tsconfig.json'] : [];
  const madge = [
    join(tools, 'node_modules/madge/bin/cli.js'),
    '--json',
    '--extensions',
    'js,jsx,ts,tsx',
    ...config,
    'src',
  ];
  const load = `const [{ loadGraph }, { openProject }] = await Promise.all(process.argv.slice(1).map((url) => import(url)));
    await loadGraph(openProject('.'));`;
  // No command builds the graph alone, so it runs from source; compiling counts against it.
  const sources = ['knowledge/graph/load.ts', 'base/project/root.ts'].map(
    (path) => new URL(`../generator/${path}`, import.meta.url).href,
  );
  const node = (args: string[]): string =>
    execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 30 });
  const ourRun = (): string =>
    node(['--import', import.meta.resolve('tsx'), '--input-type=module', '-e', load, ...sources]);

  let output = '{}';
  const madgeTime = medianTime(() => {
    output = node(madge);
  }, RUNS);
  const coldTime = medianTime(ourRun, RUNS, () => rmSync(join(root, '.nature'), { recursive: true, force: true }));
  const theirs = Object.entries<string[]>(JSON.parse(output)).flatMap(([from, targets]) =>
    targets.map((to) => [from, to].map((path) => posix.join('src', path))),
  );
  const fromScripts = (all: string[][]): Set<string> =>
    new Set(
      all
        .filter(([from = '', to]) => from.startsWith('src/') && SCRIPT.test(from) && from !== to)
        .map((edge) => edge.join('\t')),
    );
  console.log(`  Scripts in src, against ${MADGE}`);
  printAgreement(fromScripts(edges), fromScripts(theirs));
  printRow('madge, on src', `${Math.round(madgeTime)} ms`);
  printRatio('cold graph, whole project', coldTime, madgeTime, 'of madge', 0.5);
  printRatio('warm graph', medianTime(ourRun, RUNS), madgeTime, 'of madge');
}

function compareWithTooling({ root }: Workspace, files: string[], edges: string[][]): void {
  for (const {
    name,
    extension,
    needs,
    command: [program = '', ...args],
  } of REFERENCES) {
    const sources = files.filter((path) => path.endsWith(extension));
    if (sources.length < files.length / 10) continue;
    if (needs) install(root, needs);
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: root,
      env: { ...process.env, GO111MODULE: 'off' },
      input: sources.join('\n'),
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    console.log(
      `  ${extension} files, against ${name}${status === 0 ? '' : `: not run, ${error?.message ?? stderr.slice(-300)}`}`,
    );
    if (status !== 0) continue;
    const printed = stdout.split('\n').map((row) => row.split('\t'));
    const rows = printed.filter(([, , kind]) => kind !== 'unit');
    const units = new Map(printed.flatMap(([file, unit, kind]) => (kind === 'unit' ? [[file, unit]] : [])));
    const comparable = edges.filter(
      ([from, to]) => units.size === 0 || (units.has(from) && units.get(from) === units.get(to)),
    );
    const among = (all: string[][]): Set<string> =>
      new Set(
        all
          .filter(([from, to]) => from !== to && from?.endsWith(extension) && to?.endsWith(extension))
          .map(([from, to]) => `${from}\t${to}`),
      );
    const [ours, all, named] = [among(comparable), among(rows), among(rows.filter(([, , kind]) => kind !== 'member'))];
    printAgreement(ours, named, all);
    const found = [...all].filter((edge) => ours.has(edge)).length;
    if (all.size > named.size)
      printRow(
        'recall, with indirect uses',
        `${((100 * found) / all.size).toFixed(1)}%`,
        `${found} of ${all.size} edges`,
      );
    const hub = tally([...named].map((edge) => edge.slice(edge.indexOf('\t') + 1)))[0]?.name;
    const toHub = (some: Set<string>): Set<string> => new Set([...some].filter((edge) => edge.endsWith(`\t${hub}`)));
    console.log(`  Direct dependents of the most used file, ${hub}`);
    printAgreement(toHub(ours), toHub(named), toHub(all));
  }
}

/** Compares the graph with madge's where the clone has scripts in src, and with each main language's own tooling. */
export function run(clone: string): Promise<void> {
  return inCopyOf(clone, async (copy) => {
    const { imports } = await loadGraph(openProject(copy.root));
    const files = [...imports.keys()];
    const edges = [...imports].flatMap(([from, targets]) => targets.map((to) => [from, to]));
    if (files.some((path) => path.startsWith('src/') && SCRIPT.test(path))) compareWithMadge(copy, edges);
    compareWithTooling(copy, files, edges);
  });
}
