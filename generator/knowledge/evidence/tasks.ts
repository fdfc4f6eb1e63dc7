import type { Check } from './checks.js';
import { type ConfigFile, jsonTable } from './config-file.js';
import { kindOfTask, recogniseTool } from './tools.js';

const NPM_PLACEHOLDER = /no test specified/;
const REWRITES_OR_WAITS = /--(write|fix|watch(All)?)(\s|$)/;

const SCRIPT_CALL = /^(?:(?:npm|pnpm|yarn|bun|composer)(?: run(?:-script)?)?(?: -\S+)* |@)([\w:.-]+)$/;
const SCRIPT_LIST = /^(?:run-[sp]|npm-run-all) /;

/** The tasks that one starts, directly or by way of others. */
function startedBy(task: string, callsOf: (task: string) => string[]): string[] {
  const found = new Set([task]);
  for (const name of found) for (const next of callsOf(name)) found.add(next);
  return [...found].slice(1);
}

/** A script that is given arguments may check less than it does alone, so only a bare call counts. */
function scriptsCalled(body: string): string[] {
  return body
    .split(/&&|;/)
    .map((step) => step.trim())
    .flatMap((step) => (SCRIPT_LIST.test(step) ? step.split(/\s+/) : (SCRIPT_CALL.exec(step)?.[1] ?? [])));
}

function citeScript(manifest: ConfigFile, name: string): string {
  const table = manifest.lines.findIndex((line) => line.includes('"scripts"'));
  const index = manifest.lines.findIndex((line, i) => i >= table && line.includes(`"${name}"`));
  return `${manifest.path}:${Math.max(index, 0) + 1}`;
}

/** The checks among the scripts of a package.json or a composer.json; `runner` is the program that runs them. */
export function scriptChecks(manifest: ConfigFile, runner: string): Check[] {
  const own = runner === 'composer' ? 'php' : 'npm';
  const scripts = new Map(jsonTable(manifest, 'scripts'));
  const callsOf = (name: string): string[] =>
    [`pre${name}`, ...scriptsCalled(scripts.get(name) ?? ''), `post${name}`].filter((called) => scripts.has(called));
  // `bun test` would start Bun's own runner.
  const commandOf = (name: string): string =>
    runner !== 'bun' && (runner !== 'npm' || name === 'test') ? `${runner} ${name}` : `${runner} run ${name}`;
  return [...scripts].flatMap(([name, body]) => {
    const named = kindOfTask(name);
    if (!named || NPM_PLACEHOLDER.test(body) || REWRITES_OR_WAITS.test(body)) return [];
    const tool = recogniseTool(body);
    // `check` may mean anything.
    const kind = name === 'check' ? (tool?.kind ?? 'lint') : named;
    const runs = startedBy(name, callsOf).map(commandOf);
    return [
      { kind, command: commandOf(name), source: citeScript(manifest, name), ecosystem: tool?.ecosystem ?? own, runs },
    ];
  });
}

/** The checks among the targets of a Makefile or a justfile. The recipe tells whose files a target judges. */
export function targetChecks({ path, lines }: ConfigFile, runner: string): Check[] {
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
  return lines.flatMap((line, index) => {
    const name = /^([\w-]+)\s*:(?![:=])/.exec(line)?.[1] ?? '';
    const named = kindOfTask(name);
    if (!named) return [];
    const end = lines.findIndex((later, i) => i > index && !/^\s/.test(later));
    const recipe = lines.slice(index + 1, end < 0 ? undefined : end);
    const tools = recipe.flatMap((step) => recogniseTool(step.replace(/^[\s@-]+/, '')) ?? []);
    const ecosystems = new Set(tools.map(({ ecosystem }) => ecosystem));
    const kind = name === 'check' ? (tools[0]?.kind ?? named) : named;
    const ecosystem = ecosystems.size === 1 ? tools[0]?.ecosystem : undefined;
    const runs = startedBy(name, prerequisitesOf).map((target) => `${runner} ${target}`);
    return [{ kind, command: `${runner} ${name}`, source: `${path}:${index + 1}`, ecosystem, runs }];
  });
}
