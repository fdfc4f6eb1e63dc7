import { compareText } from "../project/text.js";
const unique = (values) => [...new Set(values)];
function addToGroup(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function firstOf(values, attempt) {
  for (const value of values) {
    const result = attempt(value);
    if (result !== void 0) return result;
  }
  return void 0;
}
const sumOf = (items, amountOf) => {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
};
function addToTotal(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}
function tally(values) {
  const counts = /* @__PURE__ */ new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
export {
  addToGroup,
  addToTotal,
  firstOf,
  sumOf,
  tally,
  unique
};
