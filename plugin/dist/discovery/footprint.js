import { isBookkeeping, roleOf } from "../evidence/roles.js";
import { SCHEMA } from "./kinds.js";
import { indexPatterns, pickGlobs } from "./patterns.js";
import { addTo, isCode, isSchema, sum, weightOf } from "./shares.js";
const MOST_PATHS = 4;
const MOST_ADDS = 2;
const LOYALTY = 0.55;
const SCHEMA_LOYALTY = 0.15;
const FEWEST_ADDITIONS = 3;
const IDLE_FILE = 5e-4;
function weightByFile(samples) {
  const weights = /* @__PURE__ */ new Map();
  for (const { files, weight } of samples) for (const { path, share } of files) addTo(weights, path, weight * share);
  return weights;
}
function footprintOf({ seed, members }, { files, everywhere, rivals }) {
  const index = indexPatterns(files);
  const inside = weightByFile(members);
  const idle = weightOf(members) * IDLE_FILE;
  const isSchemaKind = seed.kind === SCHEMA;
  const narrowerRivals = rivals.filter((rival) => rival.seed.files.size < seed.files.size || rival.seed.by === "role");
  const isSpokenFor = (path) => narrowerRivals.some((rival) => rival.seed.files.has(path));
  const wanted = new Map([...seed.files].map((path) => [path, (inside.get(path) ?? 0) + idle / seed.files.size]));
  if (seed.by !== "role" || isSchemaKind) {
    for (const [path, weight] of inside) {
      if (wanted.has(path) || !isCode(path) || isSpokenFor(path)) continue;
      const isModel = isSchemaKind && /(^|\/)(models?|entity|entities)[./]/i.test(path);
      if (weight >= (everywhere.get(path) ?? 0) * (isModel ? SCHEMA_LOYALTY : LOYALTY)) wanted.set(path, weight);
    }
  }
  const costOf = (path) => isBookkeeping(path) || seed.by !== "role" && !isCode(path) ? idle / 50 : (everywhere.get(path) ?? 0) + idle;
  const isNew = (path) => isSchemaKind ? isSchema(path) : isCode(path) && wanted.has(path);
  const added = members.map(({ files: files2 }) => files2.filter(({ path, status }) => status === "A" && isNew(path))).filter((list) => list.length > 0);
  const addsRecur = (seed.extension || isSchemaKind) && added.length >= (isSchemaKind ? 1 : FEWEST_ADDITIONS);
  const newFiles = new Map(
    addsRecur ? added.flat().map(({ path }) => [path, (wanted.get(path) ?? 0) + sum([idle], Number) * 20]) : []
  );
  const adds = pickGlobs(
    index,
    newFiles,
    (path) => wanted.has(path) && roleOf(path) !== "schema" && (!isSchemaKind || isSchema(path)) ? 0 : costOf(path),
    MOST_ADDS
  ).filter((glob) => glob.includes("*"));
  if (isSchemaKind) for (const path of adds.flatMap((glob) => index.filesOf(glob))) wanted.delete(path);
  return { paths: pickGlobs(index, wanted, costOf, MOST_PATHS), adds };
}
export {
  footprintOf,
  weightByFile
};
