export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Among sorted paths, the one that shares the longest start with `from`. It is a neighbour in that order. */
export function nearest(sorted: string[] | undefined, from: string): string | undefined {
  if (!sorted || sorted.length < 2) return sorted?.[0];
  let [low, high] = [1, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < from) low = middle + 1;
    else high = middle;
  }
  const [before = '', after = ''] = [sorted[low - 1], sorted[low]];
  return sharedLength(after, from) > sharedLength(before, from) ? after : before;
}

/** The first group of each match, without repeats. */
export function captures(text: string, pattern: RegExp): string[] {
  const found = new Set<string>();
  for (const match of text.matchAll(pattern)) if (match[1]) found.add(match[1]);
  return [...found];
}
