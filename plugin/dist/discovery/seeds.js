import { roleOf } from "../evidence/roles.js";
import { stem, wordsOf } from "../evidence/words.js";
import { EXTENSION_TERMS, LAYER_KINDS, ROLE_KINDS, SCHEMA } from "./kinds.js";
import { MEMBER_SHARE } from "./labels.js";
import { addTo, isCode } from "./shares.js";
const MAJORITY = 0.5;
const EMPTY_NAMES = new Set(
  wordsOf(`src source lib libs internal pkg app apps main java kotlin com org net io packages crates modules include
  static public assets resources common shared base index mod init misc other impl code get set use new old`)
);
const LAYER_OF_TERM = new Map(LAYER_KINDS.flatMap((kind) => (kind.terms ?? []).map((term) => [stem(term), kind])));
const EXTENSIONS = new Set(EXTENSION_TERMS.map((term) => stem(term)));
const isEmptyName = (name) => name.length < 3 ? !LAYER_OF_TERM.has(name) : wordsOf(name).every((word) => EMPTY_NAMES.has(word));
const baseName = (path) => path.slice(path.lastIndexOf("/") + 1).replace(/(?<=.)\..*$/, "");
function seedKeysOf(path) {
  const kind = ROLE_KINDS.find(({ roles }) => roles?.includes(roleOf(path)));
  const keys = kind ? [["role", kind.name]] : [];
  if (!isCode(path)) return keys;
  const folders = path.split("/").slice(0, -1);
  for (const [depth, folder] of folders.entries()) {
    if (!isEmptyName(folder)) keys.push(["folder", folders.slice(0, depth + 1).join("/")]);
  }
  const terms = new Set([...folders, baseName(path)].flatMap((name) => wordsOf(name)));
  for (const term of terms) if (!isEmptyName(term)) keys.push(["term", term]);
  return [...keys, ["file", path]];
}
function newSeed(by, key) {
  const words = by === "term" ? [key] : wordsOf(baseName(key));
  const layer = words.length === 1 ? LAYER_OF_TERM.get(words[0] ?? "") : void 0;
  return {
    by,
    key,
    kind: by === "role" ? ROLE_KINDS.find(({ name }) => name === key) : layer,
    extension: by !== "role" && EXTENSIONS.has(words.at(-1) ?? ""),
    files: /* @__PURE__ */ new Set(),
    members: [],
    touching: 0
  };
}
function findSeeds(samples, files) {
  const seeds = /* @__PURE__ */ new Map();
  const seedsOf = /* @__PURE__ */ new Map();
  for (const path of files) {
    const own = seedKeysOf(path).map(([by, key]) => {
      const seed = seeds.get(`${by} ${key}`) ?? newSeed(by, key);
      seeds.set(`${by} ${key}`, seed);
      seed.files.add(path);
      return seed;
    });
    seedsOf.set(path, own);
  }
  for (const sample of samples) {
    const shares = /* @__PURE__ */ new Map();
    for (const { path, share } of sample.files) for (const seed of seedsOf.get(path) ?? []) addTo(shares, seed, share);
    for (const [seed, share] of shares) {
      seed.touching += sample.weight;
      if (share >= (seed.kind === SCHEMA ? MEMBER_SHARE : MAJORITY)) seed.members.push(sample);
    }
  }
  return [...seeds.values()].filter(
    ({ by, files: files2, members }) => members.length > 0 && (by !== "term" || files2.size > 1)
  );
}
export {
  baseName,
  findSeeds,
  isEmptyName
};
