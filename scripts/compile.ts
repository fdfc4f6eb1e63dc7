import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { textHash } from '../generator/base/common/text.js';
import { BUILD_ID_FILE } from '../generator/base/project/installation.js';
import { toPosix } from '../generator/base/project/paths.js';
import type { Outputs } from './outputs.js';

const MODULE_URL = "require('node:url').pathToFileURL(__filename).href";
/** The name of each built file, and its source. The built names are stable, because launchers and hooks spell them. */
const ENTRY_POINTS = {
  'cli/launch': 'generator/cli/launch.ts',
  'hooks/guard': 'generator/executor/hooks/guard.ts',
  'populate/warm-worker': 'generator/populator/populate/warm-worker.ts',
};

/**
 * One file for each entry point, since loading hundreds of modules was a quarter of a warm command. CommonJS keeps a
 * module, and the packages that it needs, unloaded until a command imports it.
 */
export async function compileEngine(): Promise<Outputs> {
  const { outputFiles } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: 'plugin/dist',
    bundle: true,
    packages: 'external',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl', IS_BUILT: 'true' },
    banner: {
      js: `// Generated from generator/ by \`npm run build-skills\`.\n'use strict';\nconst moduleUrl = ${MODULE_URL};`,
    },
    platform: 'node',
    target: 'node20',
    write: false,
  });
  const code: Outputs = new Map(outputFiles.map(({ path, text }) => [toPosix(relative('.', path)), text]));
  const templates = glob.sync('*-templates/**').sort();
  return new Map([
    ...code,
    [`plugin/${BUILD_ID_FILE}`, `${textHash([...code.values()].join(''))}\n`],
    ...templates.map((path) => [`plugin/${path}`, readFileSync(path, 'utf8')] as const),
  ]);
}
