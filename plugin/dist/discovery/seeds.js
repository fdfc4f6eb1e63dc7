import { addToTotal } from "../common/collections.js";
import { memoized } from "../common/memo.js";
import { folderOf } from "../common/paths.js";
import { roleOf } from "../evidence/roles.js";
import { wordsOf } from "../evidence/words.js";
import { completeExtensions } from "./extensions.js";
import { EXTENSIONS, ROLE_KINDS, SCHEMA } from "./kinds.js";
import { MEMBER_SHARE } from "./labels.js";
import { LAYER_OF_TERM } from "./layers.js";
import { baseName, ENTRY_POINT, emptyNameTest } from "./names.js";
import { isCode } from "./shares.js";
const MAJORITY = 0.5;
const nameWordsOf = ({ by, key }) => by === "term" ? key.split(" ") : wordsOf(baseName(key));
function newSeed(by, key) {
  const words = by === "role" ? [] : nameWordsOf({ by, key });
  const kind = by === "role" ? ROLE_KINDS.find(({ name }) => name === key) : LAYER_OF_TERM.get(words.join(" "));
  return { by, key, kind, extension: EXTENSIONS.has(words.at(-1) ?? ""), files: /* @__PURE__ */ new Set(), members: [], touching: 0 };
}
function seedsOfPaths(files) {
  const isEmpty = emptyNameTest(files);
  const seeds = [];
  const maker = (by) => memoized((key) => {
    const seed = newSeed(by, key);
    seeds.push(seed);
    return seed;
  });
  const [role, term, folder, file] = [maker("role"), maker("term"), maker("folder"), maker("file")];
  const termsOf = (words, singly) => {
    const telling = words.filter((word) => !isEmpty(word) && (word.length > 2 || LAYER_OF_TERM.has(word)));
    const pair = words.length > 1 && !words.slice(-2).some(isEmpty) ? [words.slice(-2).join(" ")] : [];
    return [...singly ? telling : [], ...pair].map((key) => term(key));
  };
  const ofName = memoized((name) => ENTRY_POINT.test(name) ? [] : termsOf(wordsOf(name), true));
  const ofFolder = memoized((path) => {
    const slash = path.lastIndexOf("/");
    const above = slash < 0 ? [] : ofFolder(path.slice(0, slash));
    const name = path.slice(slash + 1);
    return isEmpty(name) ? above : [...above, folder(path), ...termsOf(wordsOf(name), wordsOf(name).length === 1)];
  });
  for (const path of files) {
    const own = ROLE_KINDS.filter(({ roles }) => roles?.includes(roleOf(path))).map(({ name }) => role(name));
    if (isCode(path)) {
      own.push(...ofFolder(folderOf(path)), ...ofName(baseName(path)));
      if (roleOf(path) !== "template" || !isEmpty(baseName(path))) own.push(file(path));
    }
    for (const seed of own) seed.files.add(path);
  }
  return seeds;
}
function isWholeApp({ kind, files }) {
  const has = (pattern) => [...files].some((path) => pattern.test(path));
  return kind === LAYER_OF_TERM.get("api") && has(/\/models[./]/) && has(/\/views[./]/);
}
function isHollow({ kind, files }) {
  if (!kind?.joined) return false;
  const present = new Set([...files].map(roleOf));
  return present.size < 2 || !present.has(kind.roles?.[0] ?? "source");
}
function findSeeds(samples, files) {
  const all = seedsOfPaths(files);
  completeExtensions(all, samples);
  const seeds = all.filter((seed) => !isHollow(seed) && (seed.by !== "term" || seed.files.size > 1));
  for (const seed of seeds) if (isWholeApp(seed)) seed.kind = void 0;
  const seedsOf = memoized((_path) => []);
  for (const seed of seeds) for (const path of seed.files) seedsOf(path).push(seed);
  for (const sample of samples) {
    const shares = /* @__PURE__ */ new Map();
    for (const { path, share } of sample.files) for (const seed of seedsOf(path)) addToTotal(shares, seed, share);
    shares.forEach((share, seed) => {
      seed.touching += sample.weight;
      if (share >= (seed.kind === SCHEMA ? MEMBER_SHARE : MAJORITY)) seed.members.push(sample);
    });
  }
  return seeds.filter(({ members }) => members.length > 0);
}
export {
  findSeeds,
  nameWordsOf,
  newSeed
};
