import { stemmer } from "stemmer";
import { plainWordsOf, stem } from "../evidence/words.js";
import { bagOf, termOf } from "./term-index.js";
const FILE_FIELDS = ["name", "path", "text", "symbols"];
const MESSAGE_FIELDS = ["subject", "body"];
const TEXT_CHARACTERS = 12e4;
const REMEMBERED_NAMES = 3e5;
const NAME = /[\w\u00c0-\u1fff\u3040-\ud7ff-]{2,200}/g;
const SPACED_SCRIPT = /^[\0-\u0dff]/;
const MODIFIERS = "export|default|pub(?:\\(\\w+\\))?|public|private|protected|internal|static|abstract|final|async|data";
const KEYWORDS = "class|def|defp|defmodule|func|function|fn|fun|struct|enum|trait|interface|module|type|model|variable|output|#define";
const DEFINITION = new RegExp(
  [
    `^[ \\t]{0,16}(?:(?:${MODIFIERS}) ){0,4}(?:${KEYWORDS}) (?:\\([^)\\n]{0,80}\\) |self\\.|")?(\\w{2,80})`,
    "^(?:export |pub )?(?:const|let|var|static(?= \\w{2,80}:)) (\\w{2,80})",
    // Methods of Java and C#, and functions of C.
    "^(?:[ \\t]{1,8}(?:public|private|protected|async) |(?=[A-Za-z]))(?:[\\w<>[\\],?*]{1,60} ){1,5}\\*?(\\w{2,80})\\((?![^\\n]{0,200};$)"
  ].join("|"),
  "gm"
);
const wordTerm = (word) => termOf(stem(word));
const pairsOf = (words) => words.map((word, i) => i > 0 && SPACED_SCRIPT.test(word) ? `${words[i - 1]}${word}` : "").filter(Boolean);
const definitionTerm = (name) => termOf(`=${name.replace(/[-_]/g, "").toLowerCase()}`);
const termsByName = /* @__PURE__ */ new Map();
function termsOfName(name) {
  let terms = termsByName.get(name);
  if (!terms) {
    if (termsByName.size >= REMEMBERED_NAMES) termsByName.clear();
    const words = plainWordsOf(name);
    const compounds = pairsOf(words);
    if (words.length > 2 && SPACED_SCRIPT.test(name)) compounds.push(words.join(""));
    terms = words.map(wordTerm).concat(compounds.map((compound) => termOf(stemmer(compound))));
    termsByName.set(name, terms);
  }
  return terms;
}
function termsOf(text) {
  const terms = [];
  for (const name of text.match(NAME) ?? []) for (const term of termsOfName(name)) terms.push(term);
  return terms;
}
function definedTerms(text) {
  return [...text.matchAll(DEFINITION)].flatMap((match) => {
    const name = match[1] ?? match[2] ?? match[3] ?? "";
    return [definitionTerm(name), ...termsOfName(name)];
  });
}
const folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
const baseNameOf = (path) => path.slice(path.lastIndexOf("/") + 1);
const extensionOf = (path) => /(?<=[^/])\.[^./]+$/.exec(path)?.[0] ?? "";
const NAMELESS = /^(index|mod|__init__|main|page|route|lib)$/;
function titleOf(path) {
  const name = baseNameOf(path).replace(/(?<=.)\..*$/s, "");
  const title = name.replace(/^tests?[-_](?=.)|(?<=.)([-_](tests?|spec)|Tests?|Spec)$/, "");
  return NAMELESS.test(title) ? baseNameOf(folderOf(path).slice(0, -1)) || title : title;
}
const titleTerm = (path) => wordTerm(plainWordsOf(titleOf(path)).join("") || path);
function fileBags(path, text) {
  return {
    name: bagOf(termsOf(titleOf(path))),
    path: bagOf(termsOf(path)),
    text: bagOf(termsOf(text.slice(0, TEXT_CHARACTERS))),
    symbols: bagOf(definedTerms(text))
  };
}
const TRAILER_OR_LINK = /^[\w-]{1,30}-by:.*$|https?:\/\/\S+/gim;
function messageBags({ subject, body }) {
  const words = plainWordsOf(subject);
  return {
    subject: bagOf([...words, ...pairsOf(words)].map(wordTerm)),
    body: bagOf(termsOf(`${subject}
${body.replace(TRAILER_OR_LINK, " ")}`))
  };
}
export {
  FILE_FIELDS,
  MESSAGE_FIELDS,
  baseNameOf,
  definitionTerm,
  extensionOf,
  fileBags,
  folderOf,
  messageBags,
  pairsOf,
  titleOf,
  titleTerm,
  wordTerm
};
