const at = (scores, position) => scores[position] ?? 0;
function add(scores, position, amount) {
  scores[position] = at(scores, position) + amount;
}
function raise(scores, position, value) {
  if (value > at(scores, position)) scores[position] = value;
}
function highest(scores) {
  let top = 0;
  for (let i = 0; i < scores.length; i++) top = Math.max(top, at(scores, i));
  return top;
}
function relative(scores) {
  const top = highest(scores) || 1;
  return (position) => at(scores, position) / top;
}
function blend(size, signals) {
  const sum2 = new Float64Array(size);
  for (const [scores, weight] of signals) {
    const scale = weight / (highest(scores) || 1);
    for (let i = 0; i < size; i++) add(sum2, i, at(scores, i) * scale);
  }
  return sum2;
}
function best(scores, limit) {
  const floor = Math.max(Number.MIN_VALUE, at(scores.slice().sort(), scores.length - limit));
  const positions = [];
  for (let i = 0; i < scores.length; i++) if (at(scores, i) >= floor) positions.push(i);
  return positions.sort((a, b) => at(scores, b) - at(scores, a)).slice(0, limit);
}
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const rounded = (score) => Number(score.toFixed(3));
function evenSample(items, size) {
  const count = Math.min(items.length, size);
  return Array.from({ length: count }, (_, i) => items[Math.floor(i * items.length / count)]);
}
export {
  add,
  at,
  best,
  blend,
  evenSample,
  highest,
  raise,
  relative,
  rounded,
  sum
};
