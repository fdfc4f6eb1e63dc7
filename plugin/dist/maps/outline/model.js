const rangeOf = ({ start, end }) => start === end ? `${start}` : `${start}-${end}`;
const flatten = (parts) => parts.flatMap((part) => [part, ...flatten(part.children)]);
const MAX_DEPTH = 8;
function nest(parts) {
  const [roots, open] = [[], []];
  for (const part of parts.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const holds = (outer) => outer.end >= part.end && outer.end > outer.start;
    while (open.length > 0 && !holds(open.at(-1))) open.pop();
    (open.at(-1)?.children ?? roots).push(part);
    if (open.length < MAX_DEPTH) open.push(part);
  }
  return roots;
}
function lineFinder(text) {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = low + high >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
export {
  flatten,
  lineFinder,
  nest,
  rangeOf
};
