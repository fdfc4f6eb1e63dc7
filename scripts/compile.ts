import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { BUILD_ID_FILE } from '../generator/project/installation.js';
import { toPosix } from '../generator/project/paths.js';
import { textHash } from '../generator/project/text.js';
import type { Outputs } from './outputs.js';

/** One JavaScript file for each source file, so that names are stable and packages stay external. */
export async function compileEngine(): Promise<Outputs> {
  const { outputFiles } = await build({
    entryPoints: glob.sync('generator/**/*.ts', { ignore: ['**/*.d.ts'] }).sort(),
    outbase: 'generator',
    outdir: 'plugin/dist',
    format: 'esm',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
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
