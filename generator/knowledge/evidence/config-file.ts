import { oneLine } from '../../base/common/text.js';
import { readSource } from '../../base/project/read.js';

const CONFIG_BYTES = 512 * 1024;
const REASON_CHARACTERS = 80;

/** A manifest, other settings file or guide, as lines to search and cite. */
export interface ConfigFile {
  path: string;
  text: string;
  lines: string[];
  /** `path:line` of the first line that matches. */
  cite(pattern: RegExp): string | undefined;
  /** Notes that the file does not parse, so that the user is told what was missed. */
  reportFault(reason: string): void;
}

/** Why each file could not be read, by path. */
export type Faults = Map<string, string>;

export function readConfig(root: string, path: string, faults?: Faults): ConfigFile | undefined {
  const { text, skipped } = readSource(root, path, CONFIG_BYTES);
  const reportFault = (reason: string): void => void faults?.set(path, oneLine(reason, REASON_CHARACTERS));
  if (skipped && skipped !== 'missing' && skipped !== 'secret') reportFault(`it is ${skipped}`);
  if (text === undefined) return undefined;
  const lines = text.split('\n');
  const cite = (pattern: RegExp): string | undefined => {
    const index = lines.findIndex((line) => pattern.test(line));
    return index < 0 ? undefined : `${path}:${index + 1}`;
  };
  if (cite(/^<{7} /) && cite(/^>{7} /)) reportFault('it holds a merge conflict');
  return { path, text, lines, cite, reportFault };
}

/** The string entries of one table of a JSON manifest. A manifest that does not parse has none, and is reported. */
export function jsonTable({ text, reportFault }: ConfigFile, key: string): [name: string, value: string][] {
  try {
    const entries = Object.entries(JSON.parse(text)[key] ?? {});
    return entries.map(([name, value]) => [name, [value].flat().join(' && ')]);
  } catch (error) {
    // The parser's own message may quote the file, which may hold a secret.
    const position = /position (\d+)/.exec(String(error))?.[1];
    reportFault(
      `it is not valid JSON${position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : ''}`,
    );
    return [];
  }
}
