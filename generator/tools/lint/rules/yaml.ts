import { oneLine } from '../../../base/common/text.js';
import { getsQuoted, readStrictYaml } from '../../../base/markdown/yaml.js';
import { FIELDS } from '../host/fields.js';
import type { Repair, Rule } from '../model.js';
import type { Component, FrontMatterEntry } from '../read/component.js';
import { isCut, lostFieldsConsequence, withoutFence } from './fences.js';

/** Fields whose whole value is prose, so that quoting cannot change what the author meant. */
const PROSE = ['description', 'when_to_use', 'argument-hint', 'initialPrompt', 'compatibility'];

const isBlockText = ({ raw }: FrontMatterEntry): boolean => /^[|>][+-]?\d?[ \t]*(\r?\n|$)/.test(raw);
const isInvalid = ({ key, raw }: FrontMatterEntry): boolean => readStrictYaml(`${key}: ${raw}\n`).error !== undefined;

/** One line goes in double quotes; several become an indented block, which needs no escapes. */
export function quoting(entry: FrontMatterEntry): Repair | undefined {
  const { raw, valueStart: start, end } = entry;
  const lines = raw.split(/\r?\n/);
  if (isBlockText(entry) || !lines[0] || (lines.length > 1 && !PROSE.includes(entry.key))) return undefined;
  const block = ['|-', ...lines.map((line) => (line.trim() ? `  ${line.trim()}` : ''))].join('\n');
  const single = /["\\]/.test(raw) ? `'${raw.replaceAll("'", "''")}'` : withoutFence(JSON.stringify(raw));
  return { kind: 'edit', edit: { start, end, text: lines.length > 1 ? block : single } };
}

function faultOf(entry: FrontMatterEntry): string {
  const { key, raw } = entry;
  if (/\n\S/.test(raw)) return `a line after ${key} is neither indented nor a \`key: value\``;
  if (/^["']/.test(raw)) return `the quotes or backslashes in ${key} do not pair up`;
  if (/^\t/m.test(raw)) return `${key} is indented with a tab`;
  if (/^[^\r\n[{|>]/.test(raw) && /:(\s|$)/.test(raw)) return `${key} has an unquoted colon`;
  return /^[^\w\s]/.test(raw) ? `${key} starts with an unquoted ${raw[0]}` : `the lines of ${key} are malformed`;
}

/** Unindented lines of a description, such as `user: "…"` in an example, look like keys. This joins them to it. */
function withUnindentedLinesJoined(text: string, entries: FrontMatterEntry[]): FrontMatterEntry[] {
  const start = entries.findIndex(({ key }) => key === 'description');
  const description = entries[start];
  const nextField = entries.findIndex((entry, i) => i > start && isField(entry));
  const last = entries.slice(start + 1, nextField < 0 ? undefined : nextField).findLast(({ raw }) => /\n\S/.test(raw));
  if (!description || !last) return entries;
  const whole = { ...description, end: last.end, raw: text.slice(description.valueStart, last.end) };
  return entries.toSpliced(start, entries.indexOf(last) - start + 1, whole);
}

/** A blank line and then unindented text: the closing `---` is missing, and a horizontal rule further down was taken for it. */
const TEXT_AFTER_BLANK_LINE = /\n\r?\n[^\s<]/;

const isField = ({ key }: FrontMatterEntry): boolean =>
  Object.hasOwn(FIELDS.skill, key) || Object.hasOwn(FIELDS.agent, key);

const invalid: Rule<Component> = {
  id: 'yaml-invalid',
  severity: 'error',
  summary: 'Claude Code cannot parse the front matter, even on its second, forgiving attempt.',
  fix: 'Quotes a description, or makes it an indented block.',
  *check(component) {
    const { block, text } = component;
    if (!block?.error || isCut(component)) return;
    const invalidEntries = withUnindentedLinesJoined(text, block.entries).filter(isInvalid);
    const entry = invalidEntries.find(({ raw }) => raw.includes('\n') || !getsQuoted(raw)) ?? invalidEntries[0];
    const fault = oneLine(entry ? faultOf(entry) : block.error.reason, 120);
    const isUnclosed = TEXT_AFTER_BLANK_LINE.test(text.slice(block.entries.findLast(isField)?.start, block.end));
    // A mistyped field, such as `model:haiku`, must not become part of the text above it.
    const isText = entry && PROSE.includes(entry.key) && !/\n[\w-]+ ?(:\S|[=：])/.test(entry.raw);
    yield {
      line: entry?.line ?? block.error.line,
      cause: `The front matter does not parse as YAML (${isUnclosed ? 'its closing --- seems to be missing' : fault}), so ${lostFieldsConsequence(component)}.`,
      remedy: isUnclosed
        ? 'End the fields with a line of ---.'
        : 'Put the whole value in quotes, or write `key: |` and indent every line of it by two spaces.',
      repair: isText && !isUnclosed ? quoting(entry) : undefined,
    };
  },
};

/** `[file] [format]` is how Claude Code's own documentation writes a hint. */
const isBracketedHint = ({ key, raw }: FrontMatterEntry): boolean => key === 'argument-hint' && /^[[<]/.test(raw);

const notPortable: Rule<Component> = {
  id: 'yaml-not-portable',
  severity: 'warning',
  summary: 'The front matter is invalid YAML that Claude Code forgives and stricter readers do not.',
  fix: 'Quotes the value.',
  *check({ block }) {
    if (!block?.strictError || block.error) return;
    for (const entry of block.entries.filter((entry) => !isBracketedHint(entry) && isInvalid(entry))) {
      yield {
        line: entry.line,
        cause: `This is invalid YAML: ${faultOf(entry)}. Claude Code recovers, but older versions and stricter parsers drop every field.`,
        remedy: entry.raw.includes('\n') ? 'Indent with spaces.' : 'Put the value in quotes.',
        repair: entry.raw.includes('\n') ? undefined : quoting(entry),
      };
    }
  },
};

const valueCut: Rule<Component> = {
  id: 'value-cut',
  severity: 'warning',
  summary: 'Part of an unquoted text is lost: ` #` starts a comment, and a leading `!` or `&` takes the first word.',
  fix: 'Quotes the value.',
  *check({ block, data }) {
    for (const entry of block?.error ? [] : (block?.entries ?? [])) {
      const { key, raw, line } = entry;
      const plain = !/^\s*["'[{|>]/.test(raw) && data[key] !== raw;
      const lost = /(?<=^|[ \t])#(?!\s*nature-lint-).*|^[!&]\S+/.exec(raw)?.[0];
      if (!plain || !lost || !(PROSE.includes(key) || (key.endsWith('ools') && /\([^)]* #/.test(raw)))) continue;
      const reading = lost.startsWith('#')
        ? 'a # after a space starts a YAML comment'
        : 'YAML takes it for a tag or anchor';
      yield {
        line,
        cause: `${key} is cut: ${reading}, so "${oneLine(lost, 50)}" is silently dropped.`,
        remedy: 'Put the value in quotes.',
        repair: quoting(entry),
      };
    }
  },
};

const duplicateKey: Rule<Component> = {
  id: 'duplicate-key',
  severity: 'warning',
  summary: 'A key appears twice in the front matter. The last one wins.',
  *check({ block }) {
    const seen = new Map<string, number>();
    for (const { key, line } of block?.error ? [] : (block?.entries ?? [])) {
      if (seen.has(key)) {
        yield {
          line,
          cause: `${key} is a duplicate key: it is set twice, so the value on line ${seen.get(key)} is ignored.`,
          remedy: 'Keep one of them.',
        };
      }
      seen.set(key, line);
    }
  },
};

export const YAML_RULES = [invalid, notPortable, valueCut, duplicateKey];
