import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FORMAT_HEADER, headerValue } from '../../base/markdown/header.js';
import type { DecodedText } from '../../base/project/encoding.js';
import { errorCode, NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { withFolderLock } from '../../base/project/lock.js';
import { readDocument } from '../../base/project/read.js';
import { configDir } from '../../base/project/skill-names.js';
import { type ParsedTaxonomy, parseTaxonomy } from '../../knowledge/taxonomy/parse.js';

export const REGISTRY_FILE = 'registry.md';
export const EXECUTORS_DIR = 'executors';

export const libraryDir = (): string => resolve(configDir(), 'nature-library');
export const librarySkill = (id: string): string => `${EXECUTORS_DIR}/${id}/SKILL.md`;
export const libraryGuide = (id: string): string => `${EXECUTORS_DIR}/${id}/field-guide.md`;

/** Only `library add` and `library join` create the folder, so its being there is the user's agreement. */
export const hasAgreed = (): boolean => existsSync(libraryDir());

/** How a project's Origin names an entry of the library. */
export const originOf = (id: string): string => `library/${id}`;

/** The registry has the form of a taxonomy, with a count of projects for each nature. */
export interface Registry extends ParsedTaxonomy {
  text: string;
  document?: DecodedText;
}

const EMPTY_REGISTRY = `# Nature Library\n${FORMAT_HEADER}\n\nNatures shared between your projects. \`nature library use ID\` copies one into a project.\n`;

/** An error from inside the library, told with its full path, since the user is standing in a project. */
function explained(error: unknown): unknown {
  if (error instanceof NatureError) {
    // The taxonomy's editor does not know that it is working on the registry.
    const file = error.place.file === TAXONOMY_FILE ? REGISTRY_FILE : error.place.file;
    return new NatureError(error.message, error.remedy, { ...error.place, file: file && resolve(libraryDir(), file) });
  }
  if (!(error instanceof Error && 'syscall' in error)) return error;
  return new NatureError(
    `The nature library cannot be used here (${errorCode(error)} on ${error.syscall}). Nothing was lost.`,
    'Make the folder writable, or set CLAUDE_CONFIG_DIR to one that is. Projects work without the library.',
    { file: libraryDir() },
  );
}

/** Undefined when absent. */
export function readLibraryFile(path: string): DecodedText | undefined {
  try {
    return hasAgreed() ? readDocument(libraryDir(), path) : undefined;
  } catch (error) {
    throw explained(error);
  }
}

/** Empty when there is none. A damaged one is refused with its line, and so is never written over. */
export function readRegistry(): Registry {
  const document = readLibraryFile(REGISTRY_FILE);
  const text = document?.text.trim() ? document.text : EMPTY_REGISTRY;
  const file = join(libraryDir(), REGISTRY_FILE);
  const registry = parseTaxonomy(text, file);
  if (registry.natures.length === 0 && !headerValue(text, 'Format') && !/^#.*library/im.test(text)) {
    const remedy = 'Restore it, or move it away to begin a new one. It was left as it is.';
    throw new NatureError('This does not read as the library’s registry: it has no title and no nature.', remedy, {
      file,
      line: 1,
    });
  }
  return { ...registry, text, document };
}

/** Every write to the library runs inside this, which also creates it. */
export async function withLibraryLock<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await withFolderLock(join(libraryDir(), '.lock'), work);
  } catch (error) {
    throw explained(error);
  }
}
