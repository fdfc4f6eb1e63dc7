import { isFix } from "../evidence/setbacks.js";
import { plainWordsOf, requestOf, stem } from "../evidence/words.js";
import { baseName, isEmptyName } from "./seeds.js";
import { addTo, weightOf } from "./shares.js";
const ADDITION = /^(add(s|ed|ing)?|new|support|implement|introduce)\b|^(新增|添加|增加)/i;
const NEEDS_CONTEXT = /^(rules?|types?|utils?|helpers?|core|constants?|defs|handlers?|parsers?|services?|views?|models?|api|config|options?|functions?|outputs?|tools?)$/;
const MOSTLY = 0.6;
const MOST_WORDS = 4;
const singular = (word) => /(ss|us|is|ics|js|ls|ns|ws|ks|ps)$/.test(word) && !/(ions|ails|els|ols|ews|ows|cks|rks|ups|ins|ens)$/.test(word) ? word : word.replace(/ies$/, "y").replace(/(?<=ch|sh|x|ss)es$|(?<=..[^s])s$/, "");
const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1);
function spellTerm(term, files) {
  const spellings = /* @__PURE__ */ new Map();
  for (const name of [...files].flatMap((path) => path.split("/"))) {
    const words = plainWordsOf(baseName(name));
    const at = words.findIndex((word) => stem(word) === term);
    if (at < 0) continue;
    addTo(spellings, words[at] ?? term, 1);
    if (at > 0) addTo(spellings, words.slice(at - 1, at + 1).join(" "), 1.25);
  }
  return [...spellings].sort((a, b) => b[1] - a[1])[0]?.[0] ?? term;
}
function topicOf({ seed }, book, placed) {
  const path = seed.by === "term" ? spellTerm(seed.key, seed.files) : seed.key;
  const names = path.split("/").map(baseName);
  const [own = names.at(-1) ?? "", parent = ""] = names.filter((name) => !isEmptyName(name)).reverse();
  const words = [...new Set(plainWordsOf(placed || NEEDS_CONTEXT.test(own) ? `${parent} ${own}` : own))].slice(
    -MOST_WORDS
  );
  const spelled = words.map((word, i) => book.properName(word) ?? (i === words.length - 1 ? singular(word) : word));
  return (spelled.join(" ") || own).split(" ").map(capital).join(" ");
}
const shareOf = (members, test) => weightOf(members.filter(({ commit }) => test(commit.subject))) / weightOf(members);
function wordingOf(group, book, placed) {
  const { seed, members } = group;
  if (seed.kind && (seed.by === "role" || !placed)) return seed.kind;
  const topic = topicOf(group, book, placed);
  const noun = topic.replace(
    new RegExp("\\b\\p{Lu}\\p{Ll}+\\b", "gu"),
    (word) => book.properName(word.toLowerCase()) ?? word.toLowerCase()
  );
  const known = { category: seed.kind?.category ?? "Features", signals: [noun] };
  if (seed.extension) {
    const name = topic === "Integration" ? "Third-Party Integration" : `${topic} Change`;
    return { ...known, name, definition: `Add another ${noun}, or change how an existing one is set up or behaves` };
  }
  if (shareOf(members, (subject) => ADDITION.test(requestOf(subject))) >= MOSTLY) {
    return {
      ...known,
      name: `New ${topic}`,
      definition: `Add another ${noun} beside the existing ones, or adjust one`
    };
  }
  if (shareOf(members, isFix) >= MOSTLY) {
    return { ...known, name: `${topic} Fix`, definition: `Correct the behaviour of the ${noun} code` };
  }
  return { ...known, name: `${topic} Change`, definition: `Extend, fix or rework the ${noun} code` };
}
export {
  topicOf,
  wordingOf
};
