import { isMap, isNode, isSeq, LineCounter, parseDocument } from 'yaml';

export type KeyPath = readonly (string | number)[];

export interface Yaml {
  /** Undefined when there is an error. */
  value?: unknown;
  error?: { reason: string; line: number };
  /** The line of a nested key or entry, or of the nearest parent that exists. */
  lineOf(path: KeyPath): number;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function offsetOf(node: unknown, [step, ...rest]: KeyPath): number | undefined {
  if (step === undefined) return undefined;
  const pair = isMap(node) ? node.items.findLast(({ key }) => String(key) === step) : undefined;
  const child = isSeq(node) ? node.items[Number(step)] : pair?.value;
  const start = pair?.key ?? child;
  return offsetOf(child, rest) ?? (isNode(start) ? start.range?.[0] : undefined);
}

/** By the letter of YAML, but for repeated keys. It never throws, and no tag runs code. */
export function readStrictYaml(source: string): Yaml {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  try {
    const document = parseDocument(source, { lineCounter, uniqueKeys: false, prettyErrors: false, logLevel: 'error' });
    const lineOf = (path: KeyPath): number => lineAt(offsetOf(document.contents, path));
    const [error] = document.errors;
    return error
      ? { error: { reason: error.message, line: lineAt(error.pos[0]) }, lineOf }
      : { value: document.toJS(), lineOf };
  } catch (error) {
    return { error: { reason: error instanceof Error ? error.message : String(error), line: 1 }, lineOf: () => 1 };
  }
}

const SPECIAL = /[{}[\]*&#!|>%@`]|: |^,/;

/** Whether Claude Code's second attempt puts this value, the rest of a `key:` line, in quotes. */
export function getsQuoted(value: string): boolean {
  if (/^(["']).*\1$/.test(value) || !SPECIAL.test(value)) return false;
  return !(/^\[.*\]$/.test(value) && Array.isArray(readStrictYaml(value).value));
}

const ONE_LINE_FIELD = /^([A-Za-z_-]+):[ \t]+(\S.*)$/gm;
/** Where lines end in CRLF, Claude Code gives up on a value that YAML might read another way. */
const AMBIGUOUS = /^["'!&|>]|^\[[^#]*[^\]#]$|^\{.*\}$|^[^[].*\s#/;

/** Claude Code's second attempt: leading tabs become spaces, and one-line values with special characters are quoted. */
export function readRepairedYaml(source: string): Yaml {
  const spaced = source.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  if (source.includes('\r\n')) {
    const unquoted = readStrictYaml(spaced);
    const values = [...spaced.matchAll(ONE_LINE_FIELD)].map(([, , value = '']) => value);
    if (!unquoted.error || values.some((value) => getsQuoted(value) && AMBIGUOUS.test(value))) return unquoted;
  }
  return readStrictYaml(
    spaced.replace(ONE_LINE_FIELD, (line, key, value) =>
      getsQuoted(value) ? `${key}: ${JSON.stringify(value)}` : line,
    ),
  );
}
