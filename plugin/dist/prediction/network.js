import { at, sum } from "./scores.js";
function activation(unit, row) {
  let total = unit[row.length] ?? 0;
  for (let i = 0; i < row.length; i++) total += (unit[i] ?? 0) * (row[i] ?? 0);
  return total;
}
function logOdds({ features: names, linear, hidden, output }, { files, features }) {
  const columns = names.map((name) => features[name]);
  const row = new Float64Array(names.length);
  return files.map((file) => {
    for (let i = 0; i < row.length; i++) row[i] = columns[i]?.(file) ?? 0;
    return hidden.reduce(
      (total, unit, i) => total + at(output, i) * Math.max(0, activation(unit, row)),
      activation(linear, row)
    );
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
