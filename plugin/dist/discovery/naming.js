import { addToTotal } from "../common/collections.js";
import { folderOf } from "../common/paths.js";
import { isAddition } from "../evidence/intent.js";
import { plainWordsOf } from "../evidence/words.js";
import { kebabCase } from "../project/text.js";
import { aimOf, companionsOf, partsOf } from "./definition.js";
import { baseName, ENTRY_POINT, emptyNameTest } from "./names.js";
import { keyOf } from "./phrases.js";
import { shareOf, weightByFile } from "./shares.js";
const NEEDS_CONTEXT = /^(rules?|types?|utils?|helpers?|constants?|defs|handlers?|parsers?|services?|views?|models?|config|options?|functions?|outputs?|tools?|..)$/;
const NOTIFYING = /notif|alert/i;
const MOSTLY = 0.6;
const OFTEN = 0.25;
const MOST_WORDS = 4;
const singular = (word) => word.length < 5 || /(ss|us|is|ics|js|tls|dns)$/.test(word) ? word : word.replace(/ies$/, "y").replace(/(?<=ch|sh|x|ss)es$|s$/, "");
const titled = (words) => words.replace(new RegExp("(?<=^| )\\p{Ll}", "gu"), (letter) => letter.toUpperCase());
function spellTerm(term, files) {
  const spellings = /* @__PURE__ */ new Map();
  const length = term.split(" ").length;
  for (const name of [...files].flatMap((path) => path.split("/"))) {
    const words = plainWordsOf(baseName(name));
    const phrase = words.map((_, i) => words.slice(i, i + length).join(" ")).find((text) => keyOf(text) === term);
    if (phrase) addToTotal(spellings, phrase, 1);
  }
  return [...spellings].sort((a, b) => b[1] - a[1])[0]?.[0] ?? term;
}
function homeOf({ seed, members }) {
  const [busiest] = [...weightByFile(members)].filter(([path]) => seed.files.has(path)).sort((a, b) => b[1] - a[1]);
  return folderOf(busiest?.[0] ?? "");
}
function topicOf(group, book, files, placed) {
  const { seed } = group;
  if (seed.key === "main.tf") return "core resource";
  const isEmpty = emptyNameTest(files);
  const names = (seed.by === "term" ? `${homeOf(group)}/${spellTerm(seed.key, seed.files)}` : seed.key).split("/").map(baseName);
  const isOwnName = (i) => seed.by === "file" && i === names.length - 1 && !ENTRY_POINT.test(names[i] ?? "");
  const [own = "core", parent = ""] = names.filter((name, i) => isOwnName(i) || !isEmpty(name)).reverse();
  if (/[^\0-\x7f]/.test(own)) return own;
  const needsContext = placed || NEEDS_CONTEXT.test(own) && !seed.extension;
  const telling = plainWordsOf(needsContext ? `${parent} ${own}` : own).filter(
    (word) => word === own || !isEmpty(word)
  );
  const words = [...new Set(telling)].slice(-MOST_WORDS);
  const inSingular = (word) => book.isTyped(word) && !book.isTyped(singular(word)) && !seed.extension ? word : singular(word);
  return words.map((word, i) => book.properName(word) ?? (i === words.length - 1 ? inSingular(word) : word)).join(" ") || own;
}
const titleOf = (noun) => /^[a-z\d-]+$/.test(kebabCase(noun)) ? titled(noun) : "Feature";
function extensionKind({ members }, noun) {
  const definition = `Add another ${noun}, or change how one is set up or behaves`;
  if (noun !== "integration") return { name: `${titleOf(noun)} Change`, definition, signals: [noun] };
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
function wordingOf(group, book, files, placed) {
  const { seed, members } = group;
  if (seed.kind && seed.by === "role") return seed.kind;
  const parts = partsOf(group, files);
  if (seed.kind && !placed) return { ...seed.kind, definition: seed.kind.definition + parts };
  const noun = topicOf(group, book, files, placed);
  const category = seed.kind?.category ?? "Features";
  if (seed.extension) return { category, ...extensionKind(group, noun) };
  const addsEntries = shareOf(members, ({ commit }) => isAddition(commit.subject)) >= MOSTLY;
  const [name, aim] = addsEntries ? [`New ${titleOf(noun)}`, `Add or adjust one ${noun}`] : [`${titleOf(noun)} Change`, `${aimOf(members)} the ${noun} code`];
  return { name, category, definition: aim + parts + companionsOf(members), signals: [noun] };
}
export {
  wordingOf
};
