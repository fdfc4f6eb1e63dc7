import { roleOf } from "../evidence/roles.js";
import { wordsOf } from "../evidence/words.js";
import { EXTENSIONS, LAYER_OF_TERM, ROLE_KINDS, SCHEMA } from "./kinds.js";
import { MEMBER_SHARE } from "./labels.js";
import { baseName, emptyNameTest } from "./names.js";
import { addTo, isCode } from "./shares.js";
const MAJORITY = 0.5;
const ENTWINED = 0.25;
function seedKeysOf(path, isEmpty) {
  const keys = ROLE_KINDS.filter(({ roles }) => roles?.includes(roleOf(path))).map(
    ({ name }) => ["role", name]
  );
  if (!isCode(path)) return keys;
  const folders = path.split("/").slice(0, -1);
  const terms = new Set(wordsOf(baseName(path)));
  for (const [depth, folder] of folders.entries()) {
    if (isEmpty(folder)) continue;
    keys.push(["folder", folders.slice(0, depth + 1).join("/")]);
    const words = wordsOf(folder);
    if (words.length === 1) terms.add(words[0] ?? "");
  }
  for (const words of [...folders, baseName(path)].map((name) => wordsOf(name))) {
    if (words.length > 1 && !words.slice(-2).some(isEmpty)) terms.add(words.slice(-2).join(" "));
  }
  for (const term of terms)
    if (!isEmpty(term) && (term.length > 2 || LAYER_OF_TERM.has(term))) keys.push(["term", term]);
  return isEmpty(baseName(path)) && roleOf(path) === "template" ? keys : [...keys, ["file", path]];
}
function newSeed(by, key) {
  const words = by === "term" ? key.split(" ") : wordsOf(baseName(key));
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
function isWholeApp({ kind, files }) {
  const has = (pattern) => [...files].some((path) => pattern.test(path));
  return kind?.category === "Features" && kind.terms?.includes("view") === false && has(/\/models[./]/) && has(/\/views[./]/);
}
function joinExtensions(seeds, samples) {
  const points = seeds.filter(({ by, extension }) => by === "term" && extension).sort((a, b) => b.files.size - a.files.size).map((seed) => ({
    seed,
    commits: new Set(samples.filter(({ files }) => files.some(({ path }) => seed.files.has(path))))
  }));
  for (const [i, wider] of points.entries()) {
    for (const other of points.slice(i + 1)) {
      const shared = [...other.commits].filter((sample) => wider.commits.has(sample)).length;
      if (shared <= ENTWINED * Math.min(wider.commits.size, other.commits.size)) continue;
      for (const path of other.seed.files) wider.seed.files.add(path);
    }
  }
}
function findSeeds(samples, files) {
  const isEmpty = emptyNameTest(files);
  const byKey = /* @__PURE__ */ new Map();
  for (const path of files) {
    for (const [by, key] of seedKeysOf(path, isEmpty)) {
      const seed = byKey.get(`${by} ${key}`) ?? newSeed(by, key);
      byKey.set(`${by} ${key}`, seed);
      seed.files.add(path);
    }
  }
  const seeds = [...byKey.values()];
  for (const seed of seeds) if (seed.by !== "role" && isWholeApp(seed)) seed.kind = void 0;
  joinExtensions(seeds, samples);
  const seedsOf = new Map(files.map((path) => [path, []]));
  for (const seed of seeds) for (const path of seed.files) seedsOf.get(path)?.push(seed);
  for (const sample of samples) {
    const shares = /* @__PURE__ */ new Map();
    for (const { path, share } of sample.files) for (const seed of seedsOf.get(path) ?? []) addTo(shares, seed, share);
    for (const [seed, share] of shares) {
      seed.touching += sample.weight;
      if (share >= (seed.kind === SCHEMA ? MEMBER_SHARE : MAJORITY)) seed.members.push(sample);
    }
  }
  const isWhole = ({ kind, files: files2 }) => {
    const present = new Set([...files2].map(roleOf));
    return !kind?.joined || (kind.roles ?? []).filter((role) => present.has(role)).length > 1 && present.has(kind.roles?.[0] ?? "source");
  };
  return seeds.filter(
    (seed) => seed.members.length > 0 && (seed.by !== "term" || seed.files.size > 1) && isWhole(seed)
  );
}
export {
  findSeeds
};
