import { posix } from 'node:path';
import { isRecord, readRepairedYaml, readStrictYaml, type Yaml } from '../../../base/markdown/yaml.js';
import { NatureError } from '../../../base/project/errors.js';
import type { ComponentKind } from '../model.js';
import type { WithPositions } from './config.js';
import { lineAt, offsetToLine, type TextFile } from './file.js';

/** Claude Code ends front matter at the next `---`, even in mid line. gray-matter does not, so it is not used here. */
const OPENING = /^---\s*\n/;
const FENCE = '---';
const FRONT_MATTER_LIMIT = 50_000;

/** A key at the left margin, with its value as typed, following lines included. */
export interface FrontMatterEntry {
  key: string;
  raw: string;
  line: number;
  start: number;
  valueStart: number;
  end: number;
}

export interface FrontMatter {
  /** The offset of the `---` that ends it. */
  end: number;
  entries: FrontMatterEntry[];
  /** Set when a strict YAML reader refuses it. */
  strictError?: Yaml['error'];
  /** Set when Claude Code's more forgiving reader refuses it too. */
  error?: Yaml['error'];
}

/** A skill, command or agent, as Claude Code reads it. */
export interface Component extends TextFile<ComponentKind>, WithPositions {
  /** Undefined when there is no pair of fences at the top. */
  block?: FrontMatter;
  data: Record<string, unknown>;
  bodyStart: number;
}

function readEntries(text: string, start: number, end: number): FrontMatterEntry[] {
  const keys = [...text.slice(start, end).matchAll(/^([A-Za-z_][\w-]*)[ \t]*:(?:[ \t]+|$)|^#/gm)];
  const lineOf = offsetToLine(text.slice(0, end));
  return keys.flatMap(({ 0: label, 1: key, index }, i) => {
    if (!key) return [];
    const valueStart = start + index + label.length;
    const raw = text.slice(valueStart, start + (keys[i + 1]?.index ?? end - start)).trimEnd();

    return [{ key, raw, line: lineOf(valueStart), start: start + index, valueStart, end: valueStart + raw.length }];
  });
}

export function readComponent(file: TextFile<ComponentKind>): Component {
  const { text } = file;
  const start = OPENING.exec(text)?.[0].length;
  const end = start === undefined ? -1 : text.indexOf(FENCE, start);
  const replacing = (): undefined => undefined;
  if (start === undefined || end < 0) return { ...file, data: {}, bodyStart: 0, lineOf: () => 1, replacing };

  if (end > FRONT_MATTER_LIMIT) {
    throw new NatureError(
      `The front matter has ${end} characters, and lint checks up to ${FRONT_MATTER_LIMIT}.`,
      'See that it is closed, and move long text to the body.',
    );
  }
  // Blank lines in place of the opening fence make the YAML parser's line numbers match the file's.
  const source = '\n'.repeat(lineAt(text, start) - 1) + text.slice(start, end);
  const strict = readStrictYaml(source);
  const yaml = strict.error ? readRepairedYaml(source) : strict;
  // The yaml package takes a line with only a colon for an empty key, and Claude Code does not.
  const hasFields = (isRecord(yaml.value) && !('' in yaml.value)) || yaml.value === null;
  const error = yaml.error ?? (hasFields ? undefined : { reason: 'it is not made of `key: value` lines', line: 2 });
  const block = { end, entries: readEntries(text, start, end), strictError: strict.error, error };
  const data = !error && isRecord(yaml.value) ? yaml.value : {};
  return { ...file, block, data, bodyStart: end + FENCE.length, lineOf: yaml.lineOf, replacing };
}

/** The name that a skill, command or agent gets from its file or folder. */
export function nameFromPath(file: string): string {
  return posix.basename(file) === 'SKILL.md' ? posix.basename(posix.dirname(file)) : posix.basename(file, '.md');
}

/** Every name by which it can be invoked. */
export function namesOf({ file, kind, data, home }: Component): string[] {
  const own = typeof data.name === 'string' ? [data.name] : [];
  if (kind === 'agent') return own.length > 0 || home.kind !== 'plugin' ? own : [nameFromPath(file)];
  return [...new Set([nameFromPath(file), ...(kind === 'skill' ? own : [])])];
}
