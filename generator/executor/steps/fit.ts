import { oneLine } from '../../base/common/text.js';

export interface Part {
  title: string;
  /** Most important first. */
  lines: string[];
  /** Where to read what does not fit. */
  source?: string;
  /** It gets its room before the others get any. */
  leading?: boolean;
  /** It is shown whole in what room is left at the end, or not at all. */
  optional?: boolean;
}

const LINE_CHARACTERS = 500;
const TITLE_CHARACTERS = 200;
/** What the leading parts may take, so that the others are at least named. */
const LEADING_SHARE = 0.7;

const indentOf = (line: string): string => /^ {0,20}/.exec(line)?.[0] ?? '';

function render({ title, lines, source }: Part, count: number): string {
  const cut = lines.length - count;
  const more = cut > 0 ? [`(${cut} more${source ? ` in ${oneLine(source, TITLE_CHARACTERS)}` : ''})`] : [];
  const shown = lines.slice(0, count).map((line) => indentOf(line) + oneLine(line, LINE_CHARACTERS));
  return `${[oneLine(title, TITLE_CHARACTERS), ...shown, ...more].join('\n')}\n\n`;
}

/** The parts in their order, within `bytes`. They take a line each in turn, so a long one starves no other. */
export function fitParts(parts: Part[], bytes: number): string {
  const shown = new Map<Part, { count: number; text: string }>();
  let used = 0;
  const show = (part: Part, count: number, limit: number): boolean => {
    if (count > part.lines.length) return false;
    const text = render(part, count);
    const total = used - Buffer.byteLength(shown.get(part)?.text ?? '') + Buffer.byteLength(text);
    if (total > limit) return false;
    used = total;
    shown.set(part, { count, text });
    return true;
  };
  const fill = (list: Part[], limit: number): void => {
    let growing = list.filter((part) => shown.has(part) || show(part, 0, limit));
    while (growing.length > 0) growing = growing.filter((part) => show(part, (shown.get(part)?.count ?? 0) + 1, limit));
  };
  fill(
    parts.filter(({ leading }) => leading),
    bytes * LEADING_SHARE,
  );
  fill(
    parts.filter(({ optional }) => !optional),
    bytes,
  );
  for (const part of parts.filter(({ optional }) => optional)) show(part, part.lines.length, bytes);
  return parts.map((part) => shown.get(part)?.text ?? '').join('');
}
