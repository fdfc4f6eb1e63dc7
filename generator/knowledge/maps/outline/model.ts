/** A named range of a file's lines, counted from 1, both ends included. */
export interface Part {
  name: string;
  start: number;
  end: number;
  /** Part of what the file offers to others, or a landmark; such parts are the last to be left out. */
  prominent?: boolean;
  /** The start of its documentation, or what else is worth knowing. */
  remark?: string;
  children: Part[];
}

export const rangeOf = ({ start, end }: Pick<Part, 'start' | 'end'>): string =>
  start === end ? `${start}` : `${start}-${end}`;

export const flatten = (parts: Part[]): Part[] => parts.flatMap((part) => [part, ...flatten(part.children)]);

const MAX_DEPTH = 8;

/** Arranges parts as a tree, by their ranges. */
export function nest(parts: Part[]): Part[] {
  const [roots, open] = [[] as Part[], [] as Part[]];
  for (const part of parts.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const holds = (outer: Part): boolean => outer.end >= part.end && outer.end > outer.start;
    while (open.length > 0 && !holds(open.at(-1) as Part)) open.pop();
    (open.at(-1)?.children ?? roots).push(part);
    if (open.length < MAX_DEPTH) open.push(part);
  }
  return roots;
}

/** Gives the line of any offset into `text`. */
export function lineFinder(text: string): (offset: number) => number {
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
