import type { Line, Span } from './outline.js';

/** An entry of a list, with its wrapped lines joined. */
export interface Item extends Span {
  text: string;
  /** The indentation and bullet as typed, for writing a sibling in the same style. */
  marker: string;
  /** What is nested below it, at any depth. The item's span covers them. */
  children: Item[];
}

/** An item of the form `Label: value`. */
export interface Field extends Item {
  /** The label in lower case, with single spaces. */
  key: string;
  value: string;
  /** Where the value begins in the document, and where its last wrapped line ends, before the line end. */
  valueStart: number;
  valueEnd: number;
}

const MARKER = /^\s*(?:[-*+–—]\s+|[•·◦▪]\s*|\d{1,4}(?:[.)]\s+|、))?/;
const LABEL = /^[*_]{0,3}(\p{L}[\p{L}\p{N} \u00A0_-]{0,30}?)[*_]{0,3}\s?[:：](?:[*_]{1,3}(?=\s|$))?\s*/u;
const RULE = /^\s*([-*_=])\1{2,}\s*$/;

export const keyOfLabel = (label: string): string =>
  label
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
const indentOf = (text: string): number => (/^\s*/.exec(text)?.[0] ?? '').replaceAll('\t', '    ').length;

/** Reads a list as people type it. `opensItem` tells which lines without a bullet begin an entry all the same. */
export function readItems(lines: Line[], opensItem: (text: string) => boolean = () => false): Item[] {
  const items: Item[] = [];
  let open: Item | undefined;
  for (const { text: raw, ...span } of lines) {
    const marker = MARKER.exec(raw)?.[0] ?? '';
    const text = raw.slice(marker.length).trim();
    const bulleted = marker.trim() !== '';
    const parent = items.at(-1);
    if (!text || RULE.test(raw)) {
      open = undefined;
    } else if (bulleted || opensItem(text)) {
      open = { ...span, text, marker, children: [] };
      const deeper = parent && (indentOf(marker) > indentOf(parent.marker) + 1 || !parent.marker.trim());
      const continues = parent && !bulleted && parent.marker.trim() && indentOf(marker) > indentOf(parent.marker);
      if (continues) open = extend(parent.children.at(-1) ?? parent, parent, text, span.end);
      else if (parent && deeper && bulleted) {
        parent.children.push(open);
        parent.end = span.end;
      } else items.push(open);
    } else if (open && parent) {
      extend(open, parent, text, span.end);
    }
  }
  return items;
}

function extend(item: Item, parent: Item, text: string, end: number): Item {
  item.text += ` ${text}`;
  item.end = end;
  parent.end = end;
  return item;
}

/** The `Label: value` entries among `lines`. Those whose key is `known` need no bullet. */
export function readFields(lines: Line[], known: readonly string[] = []): Field[] {
  const isKnown = (text: string): boolean => known.includes(keyOfLabel(LABEL.exec(text)?.[1] ?? ''));
  const first = lines[0]?.line ?? 0;
  const items = readItems(lines, isKnown).flatMap((item) => {
    // A list that mixes bare labels with bulleted ones is still flat.
    const at = item.marker.trim() ? -1 : item.children.findIndex(({ text }) => isKnown(text));
    if (at < 0) return [item];
    return [
      { ...item, children: item.children.slice(0, at), end: item.children[at]?.start ?? item.end },
      ...item.children.slice(at),
    ];
  });
  return items.flatMap((item) => {
    const label = LABEL.exec(item.text);
    if (!label) return [];
    const ownEnd = item.children[0]?.start ?? item.end;
    let last = lines[item.line - first];
    for (let i = item.line - first; (lines[i]?.start ?? ownEnd) < ownEnd; i++)
      if (lines[i]?.text.trim()) last = lines[i];
    const valueEnd = last ? last.start + last.text.trimEnd().length : ownEnd;
    const valueStart = Math.min(item.start + item.marker.length + label[0].length, valueEnd);
    return [
      { ...item, key: keyOfLabel(label[1] ?? ''), value: item.text.slice(label[0].length), valueStart, valueEnd },
    ];
  });
}
