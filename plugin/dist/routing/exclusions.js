import { inScope } from "../common/globs.js";
import { roleOf } from "../evidence/roles.js";
import { stem, wordsOf } from "../evidence/words.js";
import { fileFinder, filesBelow, mentionsIn } from "./mentions.js";
import { matchSignals, signalsOf } from "./signals.js";
import { specificWords } from "./vocabulary.js";
const ROLE_WORDS = [
  ["schema database db migration 数据库 表结构", ["migration", "schema"]],
  ["test spec 测试", ["test"]],
  ["docs documentation 文档", ["docs"]],
  ["translation locale 翻译", ["translation"]],
  ["css style stylesheet 样式", ["style"]],
  ["dependency deps lockfile 依赖", ["manifest", "lockfile"]],
  ["ci workflow", ["ci"]]
];
const FILLER = wordsOf("existing current other rest folder directory layer module package logic");
const stemsOf = (thing) => specificWords(thing).map((word) => stem(word)).filter((word) => !FILLER.includes(word));
const holdsAll = (text, stems) => stems.every((word) => wordsOf(text).includes(word));
function filesTyped(thing, files) {
  const find = fileFinder(files);
  return mentionsIn(thing).paths.flatMap((typed) => [...find(typed), ...filesBelow(typed, files)]);
}
function filesCalled(stems, files) {
  const roles = ROLE_WORDS.filter(([words]) => holdsAll(words, stems)).flatMap(([, listed]) => listed);
  const start = (stems[0] ?? "").slice(0, -1);
  return files.filter(
    (path) => roles.includes(roleOf(path)) || path.toLowerCase().includes(start) && holdsAll(path, stems)
  );
}
function needsBarred({ paths, adds }, barred, files) {
  const owned = barred.size > 0 ? [paths, adds].map((globs) => files.filter(inScope(globs))) : [];
  return owned.some((own) => own.length > 0 && own.every((path) => barred.has(path)));
}
function exclusionsOf({ negations, text }, taxonomy, files) {
  if (negations.length === 0) return { natures: [], files: [] };
  const things = negations.filter(({ handsOff }) => handsOff).flatMap(({ object }) => object.split(/ (?:or|and|nor) |、|或者?|和/));
  const typed = new Map(things.map((thing) => [thing, filesTyped(thing, files)]));
  const called = things.filter((thing) => typed.get(thing)?.length === 0).map(stemsOf).filter((stems) => !holdsAll(text, stems));
  const barred = /* @__PURE__ */ new Set([...[...typed.values()].flat(), ...called.flatMap((stems) => filesCalled(stems, files))]);
  const signals = signalsOf(taxonomy);
  const asked = matchSignals(signals, text).map(({ nature }) => nature);
  const signalled = negations.flatMap(
    ({ object, handsOff }) => matchSignals(signals, object).filter(({ leads }) => handsOff || leads || /^add/i.test(object))
  ).map(({ nature }) => nature);
  const isRuledOut = (nature) => signalled.includes(nature.id) && !asked.includes(nature.id) || called.some((stems) => holdsAll(nature.name, stems)) || needsBarred(nature, barred, files);
  return { natures: taxonomy.natures.filter(isRuledOut).map(({ id }) => id), files: [...barred] };
}
export {
  exclusionsOf
};
