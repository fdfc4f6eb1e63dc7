import { posix } from "node:path";
import { tally } from "../evidence/habits.js";
import { roleOf } from "../evidence/roles.js";
import { plainWordsOf } from "../evidence/words.js";
import { counted, kebabCase, oneLine } from "../project/text.js";
const UNPROVEN = "no history shows how such changes went";
const LISTED = { pairs: 2, paths: 6, words: 4 };
const LEAST_SERIES = 3;
const LOPSIDED = 4;
const LARGE_CHANGE_LINES = 100;
function natureOf(sketch) {
  const id = kebabCase(sketch.name);
  const unset = { paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [], protectedPaths: [] };
  return { id, executor: id, ...unset, ...sketch };
}
const titleCase = (words) => words.replace(new RegExp("(?<=^| )\\p{Ll}", "gu"), (letter) => letter.toUpperCase());
const SUBJECTS = {
  template: "Markup",
  style: "Style",
  docs: "Documentation",
  config: "Configuration",
  manifest: "Dependency",
  translation: "Translation",
  schema: "Schema",
  test: "Test"
};
const SHAPES = {
  Removal: { verb: "Take parts out of", signals: ["remove", "delete"] },
  Addition: { verb: "Add to", signals: [] },
  Rework: { verb: "Rewrite parts of", signals: [] }
};
function shapeOf({ removed, added }) {
  if (removed.length >= LOPSIDED * added.length) return "Removal";
  return added.length >= LOPSIDED * removed.length ? "Addition" : "Rework";
}
function changedWords(pairs) {
  const words = pairs.flatMap(({ removed, added }) => {
    const [was, is] = [plainWordsOf(removed.join("\n")), plainWordsOf(added.join("\n"))];
    const before = new Set(was);
    const both = new Set(is.filter((word) => before.has(word)));
    return [...was, ...is].filter((word) => !both.has(word) && word.length > 3 && !SYNTAX.test(word));
  });
  return tally(words).slice(0, LISTED.words).map(({ name }) => name);
}
const SYNTAX = /\d|^(class|const|function|return|import|export|self|true|false|null|none|span|href|else|public|void|string)$/;
function fromPairs(pairs) {
  const nameOf = (pair) => `${SUBJECTS[roleOf(pair.after)] ?? "Code"} ${shapeOf(pair)}`;
  return tally(pairs.map(nameOf)).map(({ name }) => {
    const group = pairs.filter((pair) => nameOf(pair) === name);
    const { verb, signals } = SHAPES[shapeOf(group[0])];
    const examples = group.slice(0, LISTED.pairs).map(({ before, after }) => `from ${before} to ${after}`);
    const largest = Math.max(...group.map(({ removed, added }) => removed.length + added.length));
    return natureOf({
      name,
      category: name.split(" ")[0] ?? name,
      definition: oneLine(`${verb} a file, as was done ${examples.join(" and ")}`),
      signals: [...signals, ...changedWords(group)],
      risk: largest > LARGE_CHANGE_LINES ? "MEDIUM" : "LOW",
      riskReason: `${counted(group.length, "before/after pair")}, with at most ${counted(largest, "line")} changed`,
      paths: [...new Set(group.map(({ after }) => after))].slice(0, LISTED.paths)
    });
  });
}
const SERIES = [
  [
    "migration",
    {
      name: "Schema Migration",
      category: "Data",
      definition: "Change the schema with a new migration",
      signals: ["migration", "schema", "column", "table"],
      risk: "MEDIUM"
    }
  ],
  [
    "translation",
    {
      name: "Translation Update",
      category: "Content",
      definition: "Add or correct a translation",
      signals: ["translation", "locale", "language"],
      risk: "LOW"
    }
  ]
];
function fromSeries(files) {
  return SERIES.flatMap(([role, sketch]) => {
    const series = files.filter((path) => roleOf(path) === role);
    if (series.length < LEAST_SERIES) return [];
    const folders = tally(series.map((path) => posix.dirname(path)));
    const nested = folders.length * 2 > series.length;
    const homes = nested ? tally(folders.map(({ name }) => posix.dirname(name))) : folders;
    const globs = homes.slice(0, LISTED.paths).map(({ name }) => posix.join(name, nested ? "*/*" : "*"));
    const definition = oneLine(`${sketch.definition}, like the ${series.length} in ${globs[0]}`);
    return [
      natureOf({ ...sketch, definition, riskReason: UNPROVEN, [role === "migration" ? "adds" : "paths"]: globs })
    ];
  });
}
function fromProcedures(gotchas) {
  return gotchas.flatMap(({ procedure, topic = "", path, line }) => {
    const thing = /^(?:how to \w+|\w+) (?:(?:an?|the|your|new|own) )*(\w+(?: \w+){0,2})\??$/i.exec(topic)?.[1]?.toLowerCase();
    if (!procedure || !thing || /\b(pull request|issue|commit|branch|report|locally|environment)/.test(thing))
      return [];
    const definition = oneLine(`The change that “${topic}” describes, at ${path}:${line}`);
    return [
      natureOf({
        name: titleCase(`new ${thing}`),
        category: "Features",
        definition,
        signals: [thing],
        risk: "MEDIUM",
        riskReason: UNPROVEN
      })
    ];
  });
}
function naturesWithoutHistory({ pairs, files, gotchas }) {
  return [...fromPairs(pairs), ...fromSeries(files), ...fromProcedures(gotchas)];
}
export {
  naturesWithoutHistory
};
