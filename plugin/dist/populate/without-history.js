import { posix } from "node:path";
import { tally } from "../common/collections.js";
import { roleOf } from "../evidence/roles.js";
import { kebabCase, oneLine } from "../project/text.js";
import { sketchPairs } from "./pair-sketches.js";
const UNPROVEN = "no history shows how such changes went";
const MOST_GLOBS = 6;
const LEAST_SERIES = 3;
const NUMBERED = /\d[^/]*(\/[^/]+)?$/;
function natureOf(sketch) {
  const id = kebabCase(sketch.name);
  const unset = { paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [], protectedPaths: [] };
  return { id, executor: id, ...unset, ...sketch };
}
const titleCase = (words) => words.replace(new RegExp("(?<=^| )\\p{Ll}", "gu"), (letter) => letter.toUpperCase());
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
    const series = files.filter((path) => roleOf(path) === role && (role !== "migration" || NUMBERED.test(path)));
    if (series.length < LEAST_SERIES) return [];
    const folders = tally(series.map((path) => posix.dirname(path)));
    const nested = folders.length * 2 > series.length;
    const homes = nested ? tally(folders.map(({ name }) => posix.dirname(name))) : folders;
    const globs = homes.slice(0, MOST_GLOBS).map(({ name }) => posix.join(name, nested ? "*/*" : "*"));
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
  return [...sketchPairs(pairs).map(natureOf), ...fromSeries(files), ...fromProcedures(gotchas)];
}
export {
  naturesWithoutHistory
};
