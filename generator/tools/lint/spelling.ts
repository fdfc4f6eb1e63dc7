/** Without case and separators, so that `user_invocable` and `userInvocable` are one. */
export const squashed = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** Whether `a` becomes `b` by at most `budget` insertions, deletions, replacements or swaps. */
function isWithin(budget: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (budget === 0 || Math.abs(a.length - b.length) > budget) return false;
  if (a[0] === b[0]) return isWithin(budget, a.slice(1), b.slice(1));
  const rest = (skipA: number, skipB: number): boolean => isWithin(budget - 1, a.slice(skipA), b.slice(skipB));
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (a[0] === b[1] && a[1] === b[0] && rest(2, 2));
}

/** The known name that `typed` is a slip for. Longer names may be further off. */
export function meantName(typed: string, known: readonly string[]): string | undefined {
  const word = squashed(typed);
  const budgets = word.length > 8 ? [0, 1, 2] : word.length > 3 ? [0, 1] : [0];
  return budgets.flatMap((budget) => known.filter((name) => isWithin(budget, word, squashed(name))))[0];
}

/** `a, b or c`. */
export const alternatives = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : (names[0] ?? '');
