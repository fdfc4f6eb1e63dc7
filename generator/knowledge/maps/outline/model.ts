/** A named range of a file's lines, counted from 1, both ends included. */
export interface OutlinePart {
  name: string;
  start: number;
  end: number;
  /** Exported, or a main region of a page. Such parts are the last to be left out of a map. */
  important?: boolean;
  /** The start of its documentation, or what else is worth knowing. */
  remark?: string;
  children: OutlinePart[];
}

export const rangeOf = ({ start, end }: Pick<OutlinePart, 'start' | 'end'>): string =>
  start === end ? `${start}` : `${start}-${end}`;

export const flatten = (parts: OutlinePart[]): OutlinePart[] =>
  parts.flatMap((part) => [part, ...flatten(part.children)]);

const MAX_DEPTH = 8;

/** Arranges parts as a tree, by their ranges. */
export function nest(parts: OutlinePart[]): OutlinePart[] {
  const [roots, open] = [[] as OutlinePart[], [] as OutlinePart[]];
  for (const part of parts.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const holds = (outer: OutlinePart): boolean => outer.end >= part.end && outer.end > outer.start;
    while (open.length > 0 && !holds(open.at(-1) as OutlinePart)) open.pop();
    (open.at(-1)?.children ?? roots).push(part);
    if (open.length < MAX_DEPTH) open.push(part);
  }
  return roots;
}

/** Gives the line of any offset into `text`. */
export function offsetToLine(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
