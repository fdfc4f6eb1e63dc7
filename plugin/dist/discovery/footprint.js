import { isBookkeeping, roleOf } from "../evidence/roles.js";
import { pickGlobs } from "./globs.js";
import { SCHEMA } from "./kinds.js";
import { indexPatterns } from "./patterns.js";
import { isCode, isModel, weightByFile, weightOf } from "./shares.js";
const MOST_PATHS = 4;
const MOST_ADDS = 2;
const LOYALTY = 0.6;
const FEWEST_ADDITIONS = 3;
const IDLE_FILE = 5e-4;
const BYSTANDER = 0.02;
const STRANGER = 5;
const TRESPASS = 2;
const OUTSIDE_SCHEMA = 0.15;
const isWildcard = (glob) => glob.includes("*");
function schemaFootprint({ seed, members }, { files }) {
  const index = indexPatterns(files);
  const inside = weightByFile(members);
  const stranger = weightOf(members) * OUTSIDE_SCHEMA;
  const added = new Set(
    members.flatMap((sample) => sample.files).filter(({ status }) => status === "A").map(({ path }) => path)
  );
  const isMigration = (path) => roleOf(path) === "migration";
  const migrations = new Map([...inside].filter(([path]) => added.has(path) && isMigration(path)));
  const adds = pickGlobs(index, migrations, (path) => isMigration(path) ? 0 : stranger, MOST_ADDS).filter(isWildcard);
  const covered = new Set(adds.flatMap((glob) => index.filesOf(glob)));
  const belongs = (path) => seed.files.has(path) || adds.length > 0 && isModel(path);
  const edited = new Map([...inside].filter(([path]) => belongs(path) && !covered.has(path)));
  return { paths: pickGlobs(index, edited, (path) => belongs(path) ? 0 : stranger, MOST_PATHS - 1), adds };
}
function footprintOf(group, surroundings) {
  const { seed, members } = group;
  if (seed.kind === SCHEMA) return schemaFootprint(group, surroundings);
  const { files, everywhere, rivals } = surroundings;
  const index = indexPatterns(files);
  const inside = weightByFile(members);
  const idle = weightOf(members) * IDLE_FILE;
  const narrower = rivals.filter((rival) => rival.seed.files.size < seed.files.size || rival.seed.extension);
  const isSpokenFor = (path) => narrower.some((rival) => rival.seed.files.has(path));
  const wanted = new Map([...seed.files].map((path) => [path, (inside.get(path) ?? 0) + idle / seed.files.size]));
  for (const [path, weight] of seed.by === "role" ? [] : inside) {
    const loyal = weight >= (everywhere.get(path) ?? 0) * LOYALTY;
    if (loyal && !wanted.has(path) && isCode(path) && !isSpokenFor(path)) wanted.set(path, weight);
  }
  const unrelated = weightOf(members) / wanted.size / 2;
  const costOf = (path) => isBookkeeping(path) || roleOf(path) === "docs" || seed.by !== "role" && !isCode(path) ? idle * BYSTANDER : TRESPASS * (everywhere.get(path) ?? 0) + Math.max(idle, unrelated);
  const paths = pickGlobs(index, wanted, costOf, MOST_PATHS);
  const additions = members.map((sample) => sample.files.filter(({ path, status }) => status === "A" && seed.files.has(path))).filter((added2) => added2.length > 0);
  if (!seed.extension || additions.length < FEWEST_ADDITIONS) return { paths, adds: [] };
  const added = new Map(additions.flat().map(({ path }) => [path, 1]));
  const adds = pickGlobs(
    index,
    added,
    (path) => seed.files.has(path) || !isCode(path) ? BYSTANDER : STRANGER,
    MOST_ADDS
  );
  return { paths, adds: adds.filter(isWildcard) };
}
export {
  footprintOf
};
