const squashed = (name) => name.toLowerCase().replace(/[\s_-]/g, "");
function isWithin(budget, a, b) {
  if (a === b) return true;
  if (budget === 0 || Math.abs(a.length - b.length) > budget) return false;
  if (a[0] === b[0]) return isWithin(budget, a.slice(1), b.slice(1));
  const rest = (skipA, skipB) => isWithin(budget - 1, a.slice(skipA), b.slice(skipB));
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || a[0] === b[1] && a[1] === b[0] && rest(2, 2);
}
function meantName(typed, known) {
  const word = squashed(typed);
  const budgets = word.length > 8 ? [0, 1, 2] : word.length > 3 ? [0, 1] : [0];
  return budgets.flatMap((budget) => known.filter((name) => isWithin(budget, word, squashed(name))))[0];
}
const alternatives = (names) => names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0] ?? "";
export {
  alternatives,
  meantName,
  squashed
};
