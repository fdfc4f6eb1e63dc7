function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
function nearest(sorted, from) {
  if (!sorted || sorted.length < 2) return sorted?.[0];
  let [low, high] = [1, sorted.length - 1];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? "") < from) low = middle + 1;
    else high = middle;
  }
  const [before = "", after = ""] = [sorted[low - 1], sorted[low]];
  return sharedLength(after, from) > sharedLength(before, from) ? after : before;
}
function captures(text, pattern) {
  const found = /* @__PURE__ */ new Set();
  for (const match of text.matchAll(pattern)) if (match[1]) found.add(match[1]);
  return [...found];
}
export {
  captures,
  nearest,
  sharedLength
};
