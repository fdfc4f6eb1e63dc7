import { firstOf } from '../../../base/common/collections.js';
import { mask } from '../../graph/parsers/mask.js';
import { nest, type OutlinePart } from './model.js';
import type { OutlineRules } from './rules.js';

/** A declaration is recognised by its start, so patterns never see a long line whole. */
const HEAD_CHARACTERS = 200;
const MAX_CONTAINERS = 6;
const DECORATOR = /^\s*(@\w|#\[|\[\w)/;
const CONTINUATION = /^(\{|where\b|throws\b|extends\b|implements\b|:)/;
/** These continue a declaration only when they are indented under it: in a style sheet, `.` starts the next rule. */
const INDENTED_CONTINUATION = /^(with\b|=>|[?.])/;
const CLOSER = /^([)\]}]|end\b|<\/)/;
const CLAUSE = /^(rescue|ensure|else|\{|\).*[:{=]$|\) (?:extends\b|: )|\}.*\{$)/;

/** The depth of brackets after each line. */
function bracketDepths(lines: string[]): number[] {
  // Both branches of a C #if may open a brace that is closed only once, so a `}` in the first column resets the depth.
  const conditional =
    lines.some((line) => line.startsWith('#else')) && !lines.some((line) => line.startsWith('namespace'));
  let depth = 0;
  return lines.map((line) => {
    for (const bracket of line.match(/[(){}[\]]/g) ?? [])
      depth = Math.max(0, depth + ('({['.includes(bracket) ? 1 : -1));
    if (conditional && line === '}') depth = 0;
    return depth;
  });
}

function bracketEnd(lines: string[], depths: number[], at: number): number {
  const level = depths[at - 1] ?? 0;
  const indentOf = (line: string): number => line.search(/\S/);
  const continues = (line: string = ''): boolean =>
    CONTINUATION.test(line.trim()) ||
    (INDENTED_CONTINUATION.test(line.trim()) && indentOf(line) > indentOf(lines[at] ?? ''));
  let end = at;
  while (
    end < lines.length - 1 &&
    ((depths[end] ?? 0) > level || continues(lines[end + 1]) || /^\s*where\b|[,=]$|=>$/.test(lines[end] ?? ''))
  )
    end++;
  return end;
}

function indentationEnd(lines: string[], written: string[], at: number): number {
  const level = lines[at]?.search(/\S/) ?? 0;
  let end = at;
  for (let next = at + 1; next < lines.length; next++) {
    const [indent, line] = [lines[next]?.search(/\S/) ?? -1, lines[next]?.trim() ?? ''];
    if (indent < 0 || indent > (written[next]?.search(/\S/) ?? 0)) {
      // A line that begins in a string belongs to the body, however it is indented; a comment may belong to what follows.
      if (/^\s*[^#/*\s]/.test(written[next] ?? '')) end = next;
    } else if (indent > level || (indent === level && (CLAUSE.test(line) || line.startsWith('- ')))) end = next;
    else return indent === level && CLOSER.test(line) ? next : end;
  }
  return end;
}

/** Where the decorators above a declaration begin, no higher than `limit`. */
function decoratedStart(lines: string[], at: number, limit: number): number {
  const level = lines[at]?.search(/\S/) ?? 0;
  let start = at;
  for (let above = at - 1; above >= limit; above--) {
    const [line, indent] = [lines[above] ?? '', lines[above]?.search(/\S/) ?? -1];
    const inArguments =
      above < start - 1
        ? indent > level || indent < 0
        : /\)\]?$/.test(line) && (indent > level || /^\s*[)}\]]/.test(line));
    if (indent === level && DECORATOR.test(line)) start = above;
    else if (!inArguments) break;
  }
  return start;
}

const nameFrom = (match: RegExpExecArray): string =>
  match.slice(1).filter(Boolean).join(' ').replace(' ) ', '.').replace(/ \($/, ' group').trim();

/** The declarations of a file, found line by line in its code without comments and strings. */
export function outlineDeclarations(text: string, rules: OutlineRules): OutlinePart[] {
  const written = text.split('\n');
  const lines = (rules.lexicon ? mask(text, rules.lexicon) : text).split('\n').map((line) => line.trimEnd());
  const depths = rules.nesting === 'brackets' ? bracketDepths(lines) : undefined;
  const parts: OutlinePart[] = [];
  let containerEnds: number[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (!line || (depths && /^\s*#/.test(line) && rules.lexicon !== 'style')) continue;
    const head = (rules.quoted ? (written[at] ?? '') : line).trim().slice(0, HEAD_CHARACTERS);
    const container = rules.containers?.exec(head) ?? undefined;
    const match = container ?? firstOf(rules.members, (pattern) => pattern.exec(head) ?? undefined);
    containerEnds = containerEnds.filter((end) => end >= at);
    if (!match || (depths && (depths[at - 1] ?? 0) > containerEnds.length)) continue;
    const end = depths ? bracketEnd(lines, depths, at) : indentationEnd(lines, written, at);
    const start = rules.lexicon === 'style' ? at : decoratedStart(lines, at, parts.at(-1)?.start ?? 0);
    const [name, previous] = [nameFrom(match), parts.at(-1)];
    if (rules.clauses && !container && previous?.name === name && previous.end <= start) {
      previous.end = end + 1;
      at = end;
      continue;
    }
    parts.push({
      name,
      start: start + 1,
      end: end + 1,
      important: !rules.hidden?.test(head),
      children: [],
    });
    if (container && containerEnds.length < MAX_CONTAINERS) containerEnds.push(end);
    else at = end;
  }
  return nest(parts);
}
