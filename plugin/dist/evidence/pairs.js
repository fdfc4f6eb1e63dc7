import { diffLines } from "diff";
import { listFiles } from "../project/files.js";
import { readSource } from "../project/read.js";
const MAX_PAIRS = 60;
const MAX_EDITS = 2e3;
const LATER_NAMES = [
  [/\.(orig|bak|old|backup)$/, ""],
  // Not `linux-old.yml` or `before_save.rb`, which are files in their own right.
  [/(\.(old|backup|before)|[._-](orig(inal)?|bak))(?=\.\w+$)/, ""],
  [/(^|[/._-])before(?=\/|\.\w+$)/, "$1after"]
];
function compare(root, before, after) {
  const [was, is] = [readSource(root, before).text, readSource(root, after).text];
  if (was === void 0 || is === void 0) return void 0;
  const changes = diffLines(was, is, { ignoreWhitespace: true, maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: was },
    { removed: false, added: true, value: is }
  ];
  const lines = (side) => changes.flatMap((change) => change[side] ? change.value.split("\n").filter((line) => line.trim()) : []);
  const pair = { before, after, removed: lines("removed"), added: lines("added") };
  return pair.removed.length + pair.added.length > 0 ? pair : void 0;
}
async function readPairs(project) {
  const files = await listFiles(project);
  const present = new Set(files);
  const named = files.flatMap((before) => {
    const names = LATER_NAMES.map(([pattern, replacement]) => before.replace(pattern, replacement));
    const after = names.find((name) => name !== before && present.has(name));
    return after ? [{ before, after }] : [];
  });
  return named.slice(0, MAX_PAIRS).flatMap(({ before, after }) => compare(project.root, before, after) ?? []);
}
export {
  readPairs
};
