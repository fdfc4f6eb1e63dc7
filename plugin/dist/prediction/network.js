import { at, sum } from "./scores.js";
function activation(unit, row) {
  let total = at(unit, row.length);
  for (let i = 0; i < row.length; i++) total += at(unit, i) * at(row, i);
  return total;
}
function logOdds({ features: names, linear, hidden, output }, { files, features }) {
  const columns = names.map((name) => features[name]);
  return files.map((file) => {
    const row = columns.map((column) => column?.(file) ?? 0);
    return activation(linear, row) + sum(hidden.map((unit, i) => at(output, i) * Math.max(0, activation(unit, row))));
  });
}
function chancesOf(odds) {
  const top = Math.max(0, ...odds);
  const weights = odds.map((value) => Math.exp(value - top));
  const total = sum(weights) + Math.exp(-top);
  return weights.map((weight) => weight / total);
}
export {
  chancesOf,
  logOdds
};
