import { wordsOf } from "../evidence/words.js";
import { EXTENSIONS } from "./kinds.js";
import { LAYER_OF_TERM } from "./layers.js";
import { memoized } from "./memo.js";
import { addTo, isCode } from "./shares.js";
const EMPTY_WORDS = wordsOf(`src source lib libs internal pkg app apps main java kotlin com org net io packages crates
  modules include static public assets resources common shared base index mod init misc extra other impl code get set use new`);
const UBIQUITOUS = 0.6;
const FEWEST_FILES = 12;
const baseName = (path) => path.slice(path.lastIndexOf("/") + 1).replace(/(?<=.)\..*$/, "");
const emptyNameTest = memoized((files) => {
  const code = files.filter(isCode);
  const inFolder = /* @__PURE__ */ new Map();
  for (const path of code) addTo(inFolder, path.slice(0, path.lastIndexOf("/") + 1), 1);
  const below = /* @__PURE__ */ new Map();
  for (const [folder, count] of inFolder) for (const word of new Set(wordsOf(folder))) addTo(below, word, count);
  const everywhere = [...below].filter(([, count]) => count >= Math.max(FEWEST_FILES, code.length * UBIQUITOUS));
  const empty = /* @__PURE__ */ new Set([
    ...EMPTY_WORDS,
    ...everywhere.map(([word]) => word).filter((word) => !EXTENSIONS.has(word) && !LAYER_OF_TERM.has(word))
  ]);
  return memoized((name) => wordsOf(name).every((word) => empty.has(word) || /^v\d+$/.test(word)));
}, /* @__PURE__ */ new WeakMap());
export {
  baseName,
  emptyNameTest
};
