import { posix } from "node:path";
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);
const joinPath = (...parts) => posix.join(...parts).replace(/^\.\/?$|\/$/, "");
const foldersUp = (folder) => folder ? [folder, ...foldersUp(folderOf(folder))] : [""];
const unique = (values) => [...new Set(values)];
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function memoized(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
function memoizedBy(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
function firstOf(values, attempt) {
  for (const value of values) {
    const result = attempt(value);
    if (result !== void 0) return result;
  }
  return void 0;
}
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
  addTo,
  captures,
  firstOf,
  folderOf,
  foldersUp,
  joinPath,
  memoized,
  memoizedBy,
  nameOf,
  nearest,
  sharedLength,
  unique
};
