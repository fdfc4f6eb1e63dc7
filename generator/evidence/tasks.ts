import type { Check } from './checks.js';
import { type ConfigFile, jsonTable } from './config-file.js';
import { kindOfTask, recogniseTool } from './tools.js';

const NPM_PLACEHOLDER = /no test specified/;
const REWRITES_OR_WAITS = /--(write|fix|watch(All)?)(\s|$)/;

function citeScript(manifest: ConfigFile, name: string): string {
  const table = manifest.lines.findIndex((line) => line.includes('"scripts"'));
  const index = manifest.lines.findIndex((line, i) => i >= table && line.includes(`"${name}"`));
  return `${manifest.path}:${Math.max(index, 0) + 1}`;
}

/** The checks among the scripts of a package.json or a composer.json; `runner` is the program that runs them. */
export function scriptChecks(manifest: ConfigFile, runner: string): Check[] {
  const own = runner === 'composer' ? 'php' : 'npm';
  return jsonTable(manifest, 'scripts').flatMap(([name, body]) => {
    const named = kindOfTask(name);
    if (!named || NPM_PLACEHOLDER.test(body) || REWRITES_OR_WAITS.test(body)) return [];
    const tool = recogniseTool(body);
    // `check` may mean anything, and `bun test` would start Bun's own runner.
    const kind = name === 'check' ? (tool?.kind ?? 'lint') : named;
    const direct = runner !== 'bun' && (runner !== 'npm' || name === 'test');
    const command = direct ? `${runner} ${name}` : `${runner} run ${name}`;
    return [{ kind, command, source: citeScript(manifest, name), ecosystem: tool?.ecosystem ?? own }];
  });
}

/** The checks among the targets of a Makefile or a justfile. The recipe tells whose files a target judges. */
export function targetChecks({ path, lines }: ConfigFile, runner: string): Check[] {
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
    return [{ kind, command: `${runner} ${name}`, source: `${path}:${index + 1}`, ecosystem }];
  });
}
