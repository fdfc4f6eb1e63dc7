import { roleOf } from "../evidence/roles.js";
import { stem, wordsOf } from "../evidence/words.js";
import { inScope } from "../plan/scope.js";
import { fileFinder, mentionsIn } from "./mentions.js";
import { matchSignals, signalsOf } from "./signals.js";
import { specificWords } from "./vocabulary.js";
const ROLE_WORDS = [
  [/\b(schema|database|db|migrations?)\b|数据库|表结构/i, ["migration", "schema"]],
  [/\b(tests?|specs?)\b|测试/i, ["test"]],
  [/\b(docs|documentation)\b|文档/i, ["docs"]],
  [/\b(translations?|locales?)\b|翻译/i, ["translation"]],
  [/\b(css|styles?|styling|stylesheets?)\b|样式/i, ["style"]],
  [/\b(dependenc(y|ies)|deps|lockfiles?)\b|依赖/i, ["manifest", "lockfile"]],
  [/\b(ci|workflows?)\b/i, ["ci"]]
];
const FILLER = new Set(wordsOf("existing current other rest folder directory layer module package logic"));
const specificStems = (text) => specificWords(text).map((word) => stem(word));
const thingsIn = (object) => object.split(/ (?:or|and|nor) |、|或者?|和/);
function filesNamedBy(thing, files, wanted) {
  const typed = mentionsIn(thing).paths;
  const folders = typed.map((path) => `${path.replace(/\/$/, "")}/`);
  const named = [
    ...typed.flatMap(fileFinder(files)),
    ...files.filter((path) => folders.some((folder) => path.startsWith(folder)))
  ];
  if (named.length > 0) return named;
  const roles = ROLE_WORDS.filter(([words2]) => words2.test(thing)).flatMap(([, listed]) => listed);
  const words = specificStems(thing).filter((word) => !FILLER.has(word));
  const byWords = words.length > 0 && !words.every((word) => wanted.includes(word));
  const byRole = words.length <= 2;
  return files.filter((path) => {
    if (byRole && roles.includes(roleOf(path))) return true;
    return byWords && path.toLowerCase().includes((words[0] ?? "").slice(0, -1)) && words.every((word) => wordsOf(path).includes(word));
  });
}
function naturesNamedBy({ object, handsOff }, taxonomy, files, forbidden) {
  const signalled = matchSignals(signalsOf(taxonomy), object).filter(
    ({ leads }) => handsOff || leads || /^add/i.test(object)
  );
  if (!handsOff) return signalled.map(({ nature }) => nature);
  const isCalled = ({ name }) => thingsIn(object).map(specificStems).some((words) => words.length > 0 && words.every((word) => wordsOf(name).includes(word)));
  const barred = new Set(forbidden);
  const isAllBarred = (globs) => {
    const own = files.filter(inScope(globs));
    return own.length > 0 && own.every((path) => barred.has(path));
  };
  const needsThem = ({ adds, paths }) => isAllBarred(paths) || isAllBarred(adds);
  return [
    ...signalled.map(({ nature }) => nature),
    ...taxonomy.natures.filter((nature) => isCalled(nature) || needsThem(nature)).map(({ id }) => id)
  ];
}
function exclusionsOf({ negations, text }, taxonomy, files) {
  if (negations.length === 0) return { natures: [], files: [] };
  const wanted = wordsOf(text);
  const asked = matchSignals(signalsOf(taxonomy), text).map(({ nature }) => nature);
  const each = negations.map((negation) => {
    const named = negation.handsOff ? thingsIn(negation.object).flatMap((thing) => filesNamedBy(thing, files, wanted)) : [];
    return { files: named, natures: naturesNamedBy(negation, taxonomy, files, named) };
  });
  return {
    natures: [...new Set(each.flatMap(({ natures }) => natures))].filter((id) => !asked.includes(id)),
    files: [...new Set(each.flatMap((one) => one.files))]
  };
}
export {
  exclusionsOf
};
