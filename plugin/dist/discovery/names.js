import { addToTotal } from "../common/collections.js";
import { memoized, memoizedBy } from "../common/memo.js";
import { folderOf } from "../common/paths.js";
import { wordsOf } from "../evidence/words.js";
import { EXTENSIONS } from "./kinds.js";
import { LAYER_OF_TERM } from "./layers.js";
import { isCode } from "./shares.js";
const EMPTY_WORDS = wordsOf(`src source lib libs internal pkg app apps main java kotlin com org net io packages crates
  include static public assets resources common shared base index mod misc extra other impl code get set use new`);
const UBIQUITOUS = 0.6;
const FEWEST_FILES = 12;
const JVM_PACKAGE = /(?:^|\/)(?:java|kotlin|scala)\/(.+)/;
const ENTRY_POINT = /^_*(index|main|mod|init|lib|app|base|common)_*$/i;
const baseName = (path) => path.slice(path.lastIndexOf("/") + 1).replace(/(?<=.)\..*$/, "");
function ubiquitousWords(paths) {
  const inFolder = /* @__PURE__ */ new Map();
  for (const path of paths) addToTotal(inFolder, folderOf(path), 1);
  const below = /* @__PURE__ */ new Map();
  for (const [folder, count] of inFolder) {
    const singular = folder.split("/").filter((name) => !name.endsWith("s"));
    for (const word of new Set(singular.flatMap((name) => wordsOf(name)))) addToTotal(below, word, count);
  }
  return [...below].filter(
    ([word, count]) => count >= Math.max(FEWEST_FILES, paths.length * UBIQUITOUS) && !EXTENSIONS.has(word) && !LAYER_OF_TERM.has(word)
  ).map(([word]) => word);
}
const emptyNameTest = memoizedBy((files) => {
  const code = files.filter(isCode);
  const packaged = code.flatMap((path) => JVM_PACKAGE.exec(path)?.[1] ?? []);
  const empty = /* @__PURE__ */ new Set([...EMPTY_WORDS, ...ubiquitousWords(code), ...ubiquitousWords(packaged)]);
  return memoized((name) => wordsOf(name).every((word) => empty.has(word) || /^v\d+$/.test(word)));
});
export {
  ENTRY_POINT,
  baseName,
  emptyNameTest
};
