import { readSource } from '../../base/project/read.js';

const CONFIG_BYTES = 512 * 1024;

/** A manifest or other settings file, as lines to search and cite. */
export interface ConfigFile {
  path: string;
  text: string;
  lines: string[];
  /** `path:line` of the first line that matches. */
  cite(pattern: RegExp): string | undefined;
}

export function readConfig(root: string, path: string): ConfigFile | undefined {
  const { text } = readSource(root, path, CONFIG_BYTES);
  if (text === undefined) return undefined;
  const lines = text.split('\n');
  const cite = (pattern: RegExp): string | undefined => {
    const index = lines.findIndex((line) => pattern.test(line));
    return index < 0 ? undefined : `${path}:${index + 1}`;
  };
  return { path, text, lines, cite };
}

/** The string entries of one table of a JSON manifest. A manifest that does not parse has none. */
export function jsonTable({ text }: ConfigFile, key: string): [name: string, value: string][] {
  try {
    const entries = Object.entries(JSON.parse(text)[key] ?? {});
    return entries.map(([name, value]) => [name, [value].flat().join(' && ')]);
  } catch {
    return [];
  }
}
