import { wordsOf } from "../evidence/words.js";
function memoized(compute, store = /* @__PURE__ */ new Map()) {
  return (key) => {
    let value = store.get(key);
    if (value === void 0) {
      value = compute(key);
      store.set(key, value);
    }
    return value;
  };
}
const subjectWords = memoized(({ subject }) => wordsOf(subject), /* @__PURE__ */ new WeakMap());
export {
  memoized,
  subjectWords
};
