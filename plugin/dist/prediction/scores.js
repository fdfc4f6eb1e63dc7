const at = (scores, position) => scores[position] ?? 0;
function add(scores, position, amount) {
  scores[position] = (scores[position] ?? 0) + amount;
}
function raise(scores, position, value) {
  if (value > (scores[position] ?? 0)) scores[position] = value;
}
function highest(scores) {
  let top = 0;
  for (let i = 0; i < scores.length; i++) top = Math.max(top, scores[i] ?? 0);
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
    for (let i = 0; i < size; i++) add(sum2, i, (scores[i] ?? 0) * scale);
  }
  return sum2;
}
function best(scores, limit) {
  const positions = [];
  let floor = 0;
  const keepBest = () => {
    positions.sort((a, b) => at(scores, b) - at(scores, a)).splice(limit);
    return positions;
  };
  for (let i = 0; i < scores.length; i++) {
    if ((scores[i] ?? 0) > floor && positions.push(i) === 2 * limit) floor = at(scores, at(keepBest(), limit - 1));
  }
  return keepBest();
}
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const rounded = (score) => Number(score.toFixed(3));
function evenSample(items, size) {
  const count = Math.min(items.length, size);
  return Array.from({ length: count }, (_, i) => items[Math.floor(i * items.length / count)]);
}
function zeroScores(names, size) {
  return Object.fromEntries(names.map((name) => [name, new Float64Array(size)]));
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
  sum,
  zeroScores
};
