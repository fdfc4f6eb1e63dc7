import { joinPath } from '../../base/common/paths.js';
import type { FoundCheck } from './checks.js';
import { type ConfigFile, jsonTable } from './config-file.js';
import { kindOfTask, recogniseTool } from './tools.js';

const NPM_PLACEHOLDER = /no test specified/;
const REWRITES_OR_WAITS = /--(write|fix|watch(All)?)(\s|$)/;
/** Tasks that need a browser or a server, take long, or rewrite files. */
const SPECIAL_PURPOSE = /e2e|integration|cover|watch|bench|fix|update|baseline|debug|prod|release|ui$/i;

const SCRIPT_CALL = /^(?:(?:npm|pnpm|yarn|bun|composer)(?: run(?:-script)?)?(?: -\S+)* |@)([\w:.-]+)$/;
const SCRIPT_LIST = /^(?:run-[sp]|npm-run-all) /;
/** A test runner with nothing after it but flags, so that a file can be appended. */
const BARE_RUNNER = /(?:^|[ /])(vitest run|jest|mocha|ava|node --test)(?:\.js)?( --?[\w-]+(=\S+)?)*$/;
const RUNNER = /(?:^|[ /])(vitest|jest|mocha|ava|node --test)\b/;

const TEST_SCRIPT = /^(run[-_]?tests?|tests?)(\.sh)?$/;
const SCRIPT_FOLDERS = ['', 'bin', 'script', 'scripts'];

/** The tasks that one starts, directly or by way of others. */
function startedBy(task: string, callsOf: (task: string) => string[]): string[] {
  const found = new Set([task]);
  for (const name of found) for (const next of callsOf(name)) found.add(next);
  return [...found].slice(1);
}

/** A script that is given arguments may check less than it does alone, so only a bare call counts. */
function scriptsCalled(body: string, names: string[]): string[] {
  const matching = (word: string): string[] =>
    word.endsWith('*') ? names.filter((name) => name.startsWith(word.replace(/\*+$/, ''))) : [word];
  return body
    .split(/&&|;/)
    .map((step) => step.trim())
    .flatMap((step) =>
      SCRIPT_LIST.test(step) ? step.split(/["'\s]+/).flatMap(matching) : (SCRIPT_CALL.exec(step)?.[1] ?? []),
    );
}

function citeScript(manifest: ConfigFile, name: string): string {
  const table = manifest.lines.findIndex((line) => line.includes('"scripts"'));
  const index = manifest.lines.findIndex((line, i) => i >= table && line.includes(`"${name}"`));
  return `${manifest.path}:${Math.max(index, 0) + 1}`;
}

/** `lint` before `lint:js`: the task that does the whole job goes before those that it runs. */
function wholeJobsFirst(checks: FoundCheck[]): FoundCheck[] {
  const isPart = (check: FoundCheck): boolean =>
    check.unconfirmed || checks.some(({ kind, runs }) => kind === check.kind && runs?.includes(check.command));
  return [...checks.filter((check) => !isPart(check)), ...checks.filter(isPart)];
}

/** The checks among the scripts of a package.json or a composer.json; `runner` is the program that runs them. */
export function scriptChecks(manifest: ConfigFile, runner: string): FoundCheck[] {
  const own = runner === 'composer' ? 'php' : 'npm';
  const scripts = new Map(jsonTable(manifest, 'scripts'));
  const callsOf = (name: string): string[] =>
    [`pre${name}`, ...scriptsCalled(scripts.get(name) ?? '', [...scripts.keys()]), `post${name}`].filter((called) =>
      scripts.has(called),
    );
  // `bun test` would start Bun's own runner.
  const commandOf = (name: string): string =>
    runner !== 'bun' && (runner !== 'npm' || name === 'test') ? `${runner} ${name}` : `${runner} run ${name}`;
  const narrowOf = (name: string, body: string): string | undefined => {
    if (BARE_RUNNER.test(body) && !body.includes('&&') && callsOf(name).length === 0)
      return `${commandOf(name)}${runner === 'npm' ? ' --' : ''} {file}`;
    const tool = RUNNER.exec(body)?.[1]?.replace('vitest', 'vitest run');
    return tool && `${tool.startsWith('node') ? '' : 'npx '}${tool} {file}`;
  };
  const checks = [...scripts].flatMap(([name, body]): FoundCheck[] => {
    const [named, tool] = [kindOfTask(name), recogniseTool(body)];
    // `check` may mean anything.
    const kind = name === 'check' ? (tool?.kind ?? 'lint') : (named ?? tool?.kind);
    const isUnfit = SPECIAL_PURPOSE.test(name) || NPM_PLACEHOLDER.test(body) || REWRITES_OR_WAITS.test(body);
    if (!kind || isUnfit || !/^[\w:.-]+$/.test(name)) return [];
    const runs = startedBy(name, callsOf).map(commandOf);
    const narrow = kind === 'test' ? narrowOf(name, body) : undefined;
    const source = citeScript(manifest, name);
    return [
      { kind, command: commandOf(name), source, ecosystem: tool?.ecosystem ?? own, runs, narrow, unconfirmed: !named },
    ];
  });
  return wholeJobsFirst(checks);
}

/** The checks among the targets of a Makefile or a justfile. A target's commands tell whose files it judges. */
export function targetChecks({ path, lines }: ConfigFile, runner: string): FoundCheck[] {
  const prerequisitesOf = (target: string): string[] =>
    lines
      .filter((line) => line.startsWith(`${target}:`))
      .flatMap(
        (line) =>
          line
            .slice(target.length)
            .split('#')[0]
            ?.match(/[\w-]+/g) ?? [],
      );
  const checks = lines.flatMap((line, index): FoundCheck[] => {
    const name = /^([\w-]+)\s*:(?![:=])/.exec(line)?.[1];
    if (!name || SPECIAL_PURPOSE.test(name)) return [];
    let end = index + 1;
    while (/^\s/.test(lines[end] ?? '')) end++;
    const tools = lines.slice(index + 1, end).flatMap((step) => recogniseTool(step.replace(/^[\s@-]+/, '')) ?? []);
    const named = kindOfTask(name);
    const kind = /^checks?$/.test(name) || !named ? (tools[0]?.kind ?? named) : named;
    if (!kind || (!named && kind === 'build')) return [];
    const ecosystem = new Set(tools.map((tool) => tool.ecosystem)).size === 1 ? tools[0]?.ecosystem : undefined;
    const runs = startedBy(name, prerequisitesOf).map((target) => `${runner} ${target}`);
    return [
      { kind, command: `${runner} ${name}`, source: `${path}:${index + 1}`, ecosystem, runs, unconfirmed: !named },
    ];
  });
  return wholeJobsFirst(checks);
}

/** Scripts such as `./runtests.sh` and `bin/test`. `namesIn` lists a folder below the package's. */
export function testScriptChecks(
  folder: string,
  namesIn: (below: string) => string[],
  read: (path: string) => ConfigFile | undefined,
): FoundCheck[] {
  const paths = SCRIPT_FOLDERS.flatMap((below) =>
    namesIn(below)
      .filter((name) => TEST_SCRIPT.test(name))
      .map((name) => joinPath(below, name)),
  );
  return paths.flatMap((path): FoundCheck[] => {
    const interpreter = read(path)?.lines[0];
    if (!interpreter?.startsWith('#!')) return [];
    const command = path.includes('/') ? path : `./${path}`;
    const check: FoundCheck = { kind: 'test', command, source: `${joinPath(folder, path)}:1` };
    // Ruby's test runners all take files, while a shell script may take anything.
    return [
      interpreter.includes('ruby')
        ? { ...check, ecosystem: 'ruby', narrow: `${command} {file}` }
        : { ...check, unconfirmed: true },
    ];
  });
}
