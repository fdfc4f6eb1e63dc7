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
export {
  memoized,
  memoizedBy
};
