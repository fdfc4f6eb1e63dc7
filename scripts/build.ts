import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { renderPluginFiles } from '../generator/knowledge/render/plugin-files.js';
import { compileEngine } from './compile.js';
import { renderExamples } from './examples.js';
import { renderLintReference } from './lint-reference.js';
import { deriveManifests } from './manifests.js';
import { syncOutputs } from './outputs.js';

async function buildPlugin(check: boolean): Promise<number> {
  const outputs = new Map([
    ...(await compileEngine()),
    ...deriveManifests(),
    ...renderLintReference(),
    ...renderPluginFiles().map(({ path, body }) => [`plugin/${path}`, body] as const),
    ...(await renderExamples()),
  ]);
  const differing = syncOutputs(outputs, check);
  if (!check || differing.length === 0) return 0;
  console.error(`Out of date; run \`npm run build-skills\`:\n${differing.join('\n')}`);
  return 1;
}

/** npm runs scripts in the package's root, and says in INIT_CWD where the user was. */
function buildProject(folder: string, check: boolean): number {
  const args = ['-C', resolve(process.env.INIT_CWD ?? '.', folder), 'build', ...(check ? ['--check'] : [])];
  return spawnSync(process.execPath, ['plugin/bin/nature', ...args], { stdio: 'inherit' }).status ?? 2;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean', default: false } },
});
const [folder] = positionals;
process.exitCode = folder ? buildProject(folder, values.check) : await buildPlugin(values.check);
