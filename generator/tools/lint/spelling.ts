/** In lower case and without separators, so that `user_invocable` equals `userInvocable`. */
export const normalizedName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** Whether `a` becomes `b` by at most `edits` insertions, deletions, replacements or swaps. */
function isWithinEdits(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return isWithinEdits(edits, a.slice(1), b.slice(1));
  const rest = (skipA: number, skipB: number): boolean => isWithinEdits(edits - 1, a.slice(skipA), b.slice(skipB));
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (a[0] === b[1] && a[1] === b[0] && rest(2, 2));
}

/** The known name that `typed` is a misspelling of. A longer name may have more typos. */
export function closestKnownName(typed: string, known: readonly string[]): string | undefined {
  const word = normalizedName(typed);
  const allowedEdits = word.length > 8 ? [0, 1, 2] : word.length > 3 ? [0, 1] : [0];
  return allowedEdits.flatMap((edits) => known.filter((name) => isWithinEdits(edits, word, normalizedName(name))))[0];
}

/** `a, b or c`. */
export const alternatives = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : (names[0] ?? '');
