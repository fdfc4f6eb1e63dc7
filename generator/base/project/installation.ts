import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Defined by the build. A built file lies two folders below `plugin/`, and this source three below the checkout. */
declare const IS_BUILT: true | undefined;

/** The checkout when run from source, `plugin/` when built. Both hold the `*-templates` folders. */
export const INSTALL_DIR = fileURLToPath(
  new URL(typeof IS_BUILT === 'undefined' ? '../../../' : '../../', import.meta.url),
);

export const readInstalled = (path: string): string => readFileSync(join(INSTALL_DIR, path), 'utf8');

export const productVersion = (): string => JSON.parse(readInstalled('package.json')).version;

export const BUILD_ID_FILE = 'dist/build-id';

/** A hash of the compiled code, so that no build reads another's cache. */
export const buildId = (): string =>
  existsSync(join(INSTALL_DIR, BUILD_ID_FILE)) ? readInstalled(BUILD_ID_FILE).trim() : 'source';
