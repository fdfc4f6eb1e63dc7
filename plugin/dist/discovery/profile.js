import { sumOf } from "../common/collections.js";
import { roleOf } from "../evidence/roles.js";
import { isCode } from "./shares.js";
const SMOOTHING = 0.3;
function placesOf(path) {
  const role = isCode(path) ? "code" : roleOf(path);
  const places = [`${role}:`];
  for (let at = path.indexOf("/"); at >= 0; at = path.indexOf("/", at + 1)) places.push(`${role}:${path.slice(0, at)}`);
  return [...places, `/${path}`];
}
function learnProfile(samples, labels, natureCount) {
  const rowIn = (table, key) => {
    const row = table.get(key) ?? new Array(natureCount).fill(0);
    table.set(key, row);
    return row;
  };
  const byFile = /* @__PURE__ */ new Map();
  for (const { commit, files, weight } of samples) {
    const nature = labels.get(commit.hash);
    if (nature === void 0) continue;
    for (const { path, share } of files) {
      const row = rowIn(byFile, path);
      row[nature] = (row[nature] ?? 0) + weight * share;
    }
  }
  const profile = /* @__PURE__ */ new Map();
  for (const [path, weights] of byFile) {
    for (const row of placesOf(path).map((place) => rowIn(profile, place))) {
      for (const [i, weight] of weights.entries()) row[i] = (row[i] ?? 0) + weight;
    }
  }
  return profile;
}
function habitOf(profile, path, natureCount) {
  let shares = new Array(natureCount).fill(0);
  for (const place of placesOf(path)) {
    const row = profile.get(place);
    if (!row) continue;
    const total = sumOf(row, (weight) => weight) + SMOOTHING;
    shares = shares.map((wider, i) => ((row[i] ?? 0) + SMOOTHING * wider) / total);
  }
  return shares;
}
export {
  habitOf,
  learnProfile
};
