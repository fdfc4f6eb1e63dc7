import { addToTotal } from "../common/collections.js";
import { roleOf } from "../evidence/roles.js";
import { compareText } from "../project/text.js";
import { indexPatterns, plainness } from "./patterns.js";
const USUAL = 0.2;
const GLOBS_PER_ROLE = 3;
const ROLE_NOUN = {
  source: "source file",
  template: "template",
  style: "stylesheet",
  asset: "image or font",
  translation: "translation",
  migration: "migration",
  schema: "schema file",
  test: "test",
  docs: "documentation page",
  example: "example",
  manifest: "manifest",
  lockfile: "lockfile",
  changelog: "changelog",
  ci: "CI workflow",
  packaging: "packaging file",
  build: "build file",
  config: "config file",
  generated: "generated file"
};
function labelOf({ path, status }) {
  const noun = `${status === "A" ? "new " : ""}${ROLE_NOUN[roleOf(path)]}`;
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
function placesOf(changes, index, fileCount, enough) {
  const places = [];
  let open = changes;
  while (places.length < GLOBS_PER_ROLE) {
    const [counts, changed] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const patterns of open.map((paths) => paths.flatMap(index.patternsOf))) {
      for (const pattern of new Set(patterns)) addToTotal(counts, pattern, 1);
      for (const pattern of patterns) addToTotal(changed, pattern, 1);
    }
    const worthOf = (pattern, count) => Math.sqrt(count * (changed.get(pattern) ?? 0)) * Math.log(1 + fileCount / index.filesOf(pattern).length) * plainness(pattern);
    const [best] = [...counts].filter(([, count]) => count >= enough).map(([path, count]) => ({ path, count, value: worthOf(path, count) })).sort((a, b) => b.value - a.value || b.path.length - a.path.length || compareText(a.path, b.path));
    if (!best) break;
    const covered = new Set(index.filesOf(best.path));
    if (!places.some(({ path }) => index.filesOf(path).some((file) => covered.has(file))))
      places.push({ path: best.path, count: best.count });
    open = open.map((paths) => paths.filter((path) => !covered.has(path)));
  }
  return places;
}
function ingredientsOf(samples, files) {
  const enough = Math.max(Math.min(2, samples.length), samples.length * USUAL);
  const edits = /* @__PURE__ */ new Map();
  for (const { path, status } of samples.flatMap((sample) => sample.files)) {
    if (status !== "A" && roleOf(path) !== "translation") addToTotal(edits, path, 1);
  }
  const regulars = new Map([...edits].filter(([, count]) => count >= enough));
  const others = samples.map(
    (sample) => sample.files.filter(({ path, status }) => status === "A" || !regulars.has(path))
  );
  const families = [...new Set(others.flat().map(labelOf))].flatMap((label) => {
    const changes = others.map((change) => change.filter((file) => labelOf(file) === label).map(({ path }) => path));
    const index = indexPatterns(files);
    return placesOf(changes, index, files.length, enough).map((place) => {
      const besides = !label.startsWith("a new") && index.filesOf(place.path).some(
        (path) => (regulars.get(path) ?? 0) >= place.count && labelOf({ path, status: "M", share: 0 }) === label
      );
      return { label: besides ? label.replace(/^an?/, "another") : label, ...place };
    });
  });
  const named = [...regulars].map(([path, count]) => ({ label: `the ${ROLE_NOUN[roleOf(path)]}`, path, count }));
  return [...named, ...families].sort((a, b) => b.count - a.count);
}
export {
  ingredientsOf
};
