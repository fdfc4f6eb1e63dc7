import { readFileSync } from 'node:fs';
import type { Outputs } from './outputs.js';

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** A git install copies `plugin/` alone, so it gets the root's runtime dependencies, locked at the same versions. */
export function deriveManifests(): Outputs {
  const { name, version, license, engines, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const runtime = Object.entries<{ dev?: boolean }>(lock.packages).filter(([path, { dev }]) => path && !dev);
  const packages = { '': { name, version, license, dependencies, engines }, ...Object.fromEntries(runtime) };
  return new Map([
    ['plugin/package.json', json({ name, version, private: true, license, type: 'commonjs', engines, dependencies })],
    ['plugin/package-lock.json', json({ ...lock, packages })],
    ['plugin/LICENSE', readFileSync('LICENSE', 'utf8')],
  ]);
}
