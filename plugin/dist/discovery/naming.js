import { roleOf } from "../evidence/roles.js";
import { isFix } from "../evidence/setbacks.js";
import { plainWordsOf, requestOf, stem } from "../evidence/words.js";
import { compareText } from "../project/text.js";
import { baseName, emptyNameTest } from "./names.js";
import { addTo, isCode, shareOf, weightByFile } from "./shares.js";
const ADDITION = /^(add(s|ed|ing)?|new|support|implement|introduce)\b|^(新增|添加|增加)/i;
const NEEDS_CONTEXT = /^(rules?|types?|utils?|helpers?|constants?|defs|handlers?|parsers?|services?|views?|models?|api|config|options?|functions?|outputs?|tools?|..)$/;
const NOTIFYING = /notif|alert/i;
const TIDYING = /^(refactor|perf|simplif|clean|speed|optimi[sz]e)|^优化/i;
const AIMS = [
  ["Fix, or at times extend,", isFix],
  ["Tidy, speed up or extend", (subject) => TIDYING.test(subject)]
];
const COMPANIONS = {
  test: "tests",
  docs: "docs",
  translation: "translations",
  style: "styles",
  example: "an example"
};
const MOSTLY = 0.6;
const USUALLY = 0.5;
const OFTEN = 0.25;
const MOST_WORDS = 4;
const NAMED_PARTS = 3;
const isAddition = (subject) => ADDITION.test(requestOf(subject));
const singular = (word) => word.length < 5 || /(ss|us|is|ics|js|tls|dns)$/.test(word) ? word : word.replace(/ies$/, "y").replace(/(?<=ch|sh|x|ss)es$|s$/, "");
const titled = (words) => words.replace(new RegExp("(?<=^| )\\p{Ll}", "gu"), (letter) => letter.toUpperCase());
function spellTerm(term, files) {
  const spellings = /* @__PURE__ */ new Map();
  for (const name of [...files].flatMap((path) => path.split("/"))) {
    const words = plainWordsOf(baseName(name));
    const length = term.split(" ").length;
    const at = words.findIndex(
      (_, i) => words.slice(i, i + length).map((word) => stem(word)).join(" ") === term
    );
    if (at >= 0) addTo(spellings, words.slice(at, at + length).join(" "), 1);
  }
  return [...spellings].sort((a, b) => b[1] - a[1])[0]?.[0] ?? term;
}
function topicOf({ seed }, book, files, placed) {
  const isEmpty = emptyNameTest(files);
  const path = seed.by === "term" ? spellTerm(seed.key, seed.files) : seed.key;
  const names = path.split("/").map(baseName);
  const [own = "core", parent = ""] = names.filter((name) => !isEmpty(name)).reverse();
  if (seed.key === "main.tf") return "core resource";
  if (/[^\0-\x7f]/.test(own)) return own;
  const words = [...new Set(plainWordsOf(placed || NEEDS_CONTEXT.test(own) ? `${parent} ${own}` : own))];
  const asTyped = (word) => word.endsWith("ies") && book.spellingOf(stem(word))?.toLowerCase() === word ? word : singular(word);
  const telling = words.filter((word) => !isEmpty(word)).slice(-MOST_WORDS);
  return telling.map((word, i) => book.properName(word) ?? (i === telling.length - 1 ? asTyped(word) : word)).join(" ") || own;
}
function mainPartsOf({ seed, members }, files) {
  const isEmpty = emptyNameTest(files);
  const weights = /* @__PURE__ */ new Map();
  for (const [path, weight] of weightByFile(members)) {
    if (!seed.files.has(path) || !isCode(path) || seed.by === "file") continue;
    const below = seed.by === "folder" ? path.slice(seed.key.length + 1).split("/").map(baseName) : [baseName(path)];
    const part = below.find(
      (name) => !isEmpty(name) && !seed.key.replaceAll("_", "").includes(stem(name.replaceAll("_", "")))
    );
    if (part && /^[\p{L}\p{N}_-]+$/u.test(part)) addTo(weights, part, weight);
  }
  const parts = [...weights].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, NAMED_PARTS).map(([part]) => part);
  return parts.length > 1 ? ` (mostly ${parts.join(", ")})` : "";
}
function companionsOf({ members }) {
  const usual = Object.entries(COMPANIONS).filter(
    ([role]) => shareOf(members, ({ files }) => files.some(({ path }) => roleOf(path) === role)) >= USUALLY
  );
  return usual.length > 0 ? `, usually with ${usual.slice(0, 2).map(([, words]) => words).join(" and ")}` : "";
}
function extensionKind({ members }, noun) {
  const definition = `Add another ${noun}, or change how one is set up or behaves`;
  if (noun !== "integration") return { name: `${titled(noun)} Change`, definition, signals: [noun] };
  const notifies = ({ commit, files }) => NOTIFYING.test(commit.subject) || files.some(({ path }) => NOTIFYING.test(path));
  return shareOf(members, notifies) >= OFTEN ? {
    name: "Notification Integration",
    definition: "Add a service that notifications are sent to, or change how one is set up or what it is sent",
    signals: [noun, "notification"]
  } : {
    name: "Third-Party Integration",
    definition: "Connect another outside service, or change how one is set up or called",
    signals: [noun]
  };
}
function aimOf({ members }) {
  const [aim] = AIMS.find(([, test]) => shareOf(members, ({ commit }) => test(commit.subject)) >= USUALLY) ?? [
    "Extend or fix"
  ];
  return aim;
}
function wordingOf(group, book, files, placed) {
  const { seed, members } = group;
  if (seed.kind && seed.by === "role") return seed.kind;
  const parts = mainPartsOf(group, files);
  if (seed.kind && !placed) return { ...seed.kind, definition: seed.kind.definition + parts };
  const noun = topicOf(group, book, files, placed);
  const category = seed.kind?.category ?? "Features";
  if (seed.extension) return { category, ...extensionKind(group, noun) };
  const place = seed.by === "file" ? ` in ${seed.key.split("/").at(-1)}` : parts;
  const addsEntries = shareOf(members, ({ commit }) => isAddition(commit.subject)) >= MOSTLY;
  const [name, aim] = addsEntries ? [`New ${titled(noun)}`, `Add or adjust one ${noun}`] : [`${titled(noun)} Change`, `${aimOf(group)} the ${noun} code`];
  return { name, category, definition: aim + place + companionsOf(group), signals: [noun] };
}
export {
  isAddition,
  wordingOf
};
