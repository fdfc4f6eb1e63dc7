import { addToTotal, sumOf } from "../common/collections.js";
import { memoizedBy } from "../common/memo.js";
import { roleOf } from "../evidence/roles.js";
const ROLE_WEIGHT = {
  source: 1,
  template: 0.8,
  migration: 1,
  schema: 1,
  style: 0.5,
  packaging: 0.5,
  build: 0.4,
  ci: 0.4,
  manifest: 0.35,
  translation: 0.3,
  config: 0.2,
  example: 0.2,
  docs: 0.16,
  test: 0.15,
  asset: 0.12,
  generated: 0.1,
  lockfile: 0.1,
  changelog: 0.01
};
const SCHEMA_SHARE = 0.42;
const SWEEP_FILES = 30;
const LEAST_LEFT = 1 / 3;
const BOT_WEIGHT = 0.15;
const SHORTEST_HALF_LIFE = 150;
const HALF_LIVES_IN_HISTORY = 4;
const isCode = (path) => roleOf(path) === "source" || roleOf(path) === "template";
const isSchema = (path) => roleOf(path) === "migration" || roleOf(path) === "schema";
const isModel = (path) => isCode(path) && /(^|\/)(models?|entity|entities|domain)(\.\w+|\/[^/]+)$/i.test(path);
function weightByFile(samples) {
  const weights = /* @__PURE__ */ new Map();
  for (const { files, weight } of samples)
    for (const { path, share } of files) addToTotal(weights, path, weight * share);
  return weights;
}
const weightOf = (samples) => sumOf(samples, ({ weight }) => weight);
const shareOf = (samples, test) => weightOf(samples.filter(test)) / weightOf(samples);
function sharesOf(files) {
  const ofRole = /* @__PURE__ */ new Map();
  for (const { path } of files) addToTotal(ofRole, roleOf(path), 1);
  const shares = files.map(({ path, status }) => {
    const role = roleOf(path);
    return { path, status, share: ROLE_WEIGHT[role] / (isCode(path) ? 1 : ofRole.get(role) ?? 1) };
  });
  const schema = shares.filter(({ path }) => isSchema(path));
  const own = sumOf(schema, ({ share }) => share);
  const rest = sumOf(shares, ({ share }) => share) - own;
  const boost = Math.max(1, rest * SCHEMA_SHARE / (1 - SCHEMA_SHARE) / (own || 1));
  for (const file of schema) file.share *= boost;
  for (const file of shares) file.share /= rest + own * boost;
  return shares;
}
const isSweep = ({ files }) => files.length > SWEEP_FILES && files.filter(({ path }) => roleOf(path) !== "translation").length > SWEEP_FILES;
const recencyOf = ({ bot }, age, historyLength) => 0.5 ** (age / Math.max(SHORTEST_HALF_LIFE, historyLength / HALF_LIVES_IN_HISTORY)) * (bot ? BOT_WEIGHT : 1);
function sample(commits, files) {
  const live = new Set(files);
  return commits.flatMap((commit, age) => {
    if (isSweep(commit)) return [];
    const remaining = sharesOf(commit.files).filter(({ path }) => live.has(path));
    const left = sumOf(remaining, ({ share }) => share);
    if (left < LEAST_LEFT) return [];
    for (const file of remaining) file.share /= left;
    return [{ commit, weight: recencyOf(commit, age, commits.length), files: remaining }];
  });
}
const sampler = memoizedBy((commits) => memoizedBy((files) => sample(commits, files)));
const samplesOf = (commits, files) => sampler(commits)(files);
export {
  isCode,
  isModel,
  isSchema,
  isSweep,
  recencyOf,
  samplesOf,
  shareOf,
  sharesOf,
  weightByFile,
  weightOf
};
