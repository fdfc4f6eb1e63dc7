import { oneLine, shortHash } from "../project/text.js";
const MOST = { ingredients: 6, precedents: 3, setbacks: 2, subject: 80, why: 120 };
function frequency(count, total) {
  if (count === total) return "every time";
  if (total < 10) return `${count} of ${total}`;
  const tenths = Math.min(9, Math.max(1, Math.round(10 * count / total)));
  return `${tenths === 1 ? "once" : `${tenths} times`} in 10`;
}
const listed = (ingredients, total) => ingredients.slice(0, MOST.ingredients).map(({ label, path, count }) => ({
  label: oneLine(label),
  path: oneLine(path),
  frequency: frequency(count, total)
}));
const cite = ({ hash, subject }) => ({
  hash: shortHash(hash),
  subject: oneLine(subject, MOST.subject)
});
function recipeFacts({ commits, ingredients, whenAdding, precedents, setbacks }) {
  const usual = listed(ingredients, commits);
  const isExtra = (extra) => !usual.some(({ label, path }) => label === extra.label && path === extra.path);
  return {
    commits,
    ingredients: usual,
    additions: whenAdding?.commits ?? 0,
    whenAdding: whenAdding ? listed(whenAdding.ingredients.filter(isExtra), whenAdding.commits) : [],
    precedents: precedents.slice(0, MOST.precedents).map(cite),
    setbacks: setbacks.slice(0, MOST.setbacks).map(({ kind, change, remedy, why }) => ({
      ...cite(change),
      outcome: kind === "revert" ? "reverted" : "fixed",
      remedy: shortHash(remedy.hash),
      // A fix's subject says what was wrong; a revert's only repeats the change.
      why: oneLine(kind === "fix" ? remedy.subject : why ?? "", MOST.why)
    }))
  };
}
export {
  recipeFacts
};
