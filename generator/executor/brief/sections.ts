import { oneLine } from '../../base/common/text.js';

export interface BriefSection {
  title: string;
  /** Most important first. */
  lines: string[];
  /** Where to read what does not fit. */
  source?: string;
  /** It is fitted into the budget before the other sections. */
  leading?: boolean;
}

const LINE_CHARACTERS = 500;
const TITLE_CHARACTERS = 200;
/** The share of the budget that leading sections may use. The rest is left so that each other one shows its title. */
const LEADING_SHARE = 0.7;

const indentOf = (line: string): string => /^ {0,20}/.exec(line)?.[0] ?? '';

function render({ title, lines, source }: BriefSection, count: number): string {
  const cut = lines.length - count;
  const more = cut > 0 ? [`(${cut} more${source ? ` in ${oneLine(source, TITLE_CHARACTERS)}` : ''})`] : [];
  const shown = lines.slice(0, count).map((line) => indentOf(line) + oneLine(line, LINE_CHARACTERS));
  return `${[oneLine(title, TITLE_CHARACTERS), ...shown, ...more].join('\n')}\n\n`;
}

/** The sections in their order, within `bytes`. They get a line each in turn, so that a long one cannot use it all. */
export function fitSections(sections: BriefSection[], bytes: number): string {
  const shown = new Map<BriefSection, { count: number; text: string }>();
  let used = 0;
  const show = (section: BriefSection, count: number, limit: number): boolean => {
    if (count > section.lines.length) return false;
    const text = render(section, count);
    const total = used - Buffer.byteLength(shown.get(section)?.text ?? '') + Buffer.byteLength(text);
    if (total > limit) return false;
    used = total;
    shown.set(section, { count, text });
    return true;
  };
  const fill = (list: BriefSection[], limit: number): void => {
    let growing = list.filter((section) => shown.has(section) || show(section, 0, limit));
    while (growing.length > 0)
      growing = growing.filter((section) => show(section, (shown.get(section)?.count ?? 0) + 1, limit));
  };
  fill(
    sections.filter(({ leading }) => leading),
    bytes * LEADING_SHARE,
  );
  fill(sections, bytes);
  return sections.map((section) => shown.get(section)?.text ?? '').join('');
}

export const listed = (title: string, lines: string[], rest: Partial<BriefSection> = {}): BriefSection[] =>
  lines.length > 0 ? [{ title: `## ${title}`, lines: lines.map((line) => `- ${line}`), ...rest }] : [];
