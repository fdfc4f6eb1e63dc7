import { oneLine } from "../../project/text.js";
const COMMENT_LINE = /^\s*(?:\/\/[/!]?|\/\*+!?|\*(?!\w)|#(?=[ #]|$)|--(?= ))/;
const NOISE = /copyright|licen[cs]e|spdx|eslint|biome-|@ts-|frozen_string|coding[:=]|:nodoc:|:markup:|go:build|:\/\/|^[@:<]|^(todo|fixme)\b/i;
const RISKY = /(pass(word|wd|phrase)|secret|token|key|credential)s?\b.{0,20}([:=]|\bis\b)|(?=[\w+/-]{20})[\w+/-]*\d/i;
const COMMENT_LINES = 60;
const SENTENCE_CHARACTERS = 90;
function firstSentence(lines) {
  const prose = lines.map(
    (line) => line.slice(0, 300).replace(COMMENT_LINE, "").replace(/\*\/|"""|'''|\\/g, "").trim()
  );
  const hasWords = (line) => new RegExp("\\p{L}{2}", "u").test(line) && !/^(=|:\w+:)/.test(line);
  const rest = prose.slice(Math.max(0, prose.findIndex(hasWords)));
  const end = rest.findIndex((line) => !hasWords(line) || line.startsWith("@"));
  const sentence = (end < 0 ? rest : rest.slice(0, end)).join(" ").replace(/(?<=[\p{L})`])[.。](\s.*|$)/u, "");
  return sentence && !NOISE.test(sentence) && !RISKY.test(sentence) ? oneLine(sentence, SENTENCE_CHARACTERS) : void 0;
}
function docstringAt(lines, at) {
  if (!/^\s*("""|''')/.test(lines[at] ?? "")) return [];
  const rest = lines.slice(at, at + COMMENT_LINES);
  return rest.slice(0, rest.findIndex((line, i) => /("""|''')\s*$/.test(i === 0 ? line.trim().slice(3) : line)) + 1);
}
function commentOn(lines, { name, start: line }) {
  let first = line - 1;
  while (first > 0 && COMMENT_LINE.test(lines[first - 1] ?? "")) first--;
  const header = lines.slice(line - 1, line + 8).findIndex((text) => text.endsWith(":"));
  const docstring = header < 0 ? [] : docstringAt(lines, line + header);
  const comment = docstring.length > 0 ? docstring : lines.slice(first, line - 1).slice(0, COMMENT_LINES);
  const sentence = comment.some((text) => /copyright/i.test(text)) ? void 0 : firstSentence(comment);
  const [opening = ""] = /^\w+(\(\))?( |$)/.exec(sentence ?? "") ?? [];
  return (name.split(/[ .]/).includes(opening.replace(/\W/g, "")) ? sentence?.slice(opening.length) : sentence) || void 0;
}
function fileComment(lines) {
  let at = 0;
  while (at < COMMENT_LINES) {
    while (lines[at] === "" || /^(#!|<\?php)/.test(lines[at] ?? "")) at++;
    const docstring = docstringAt(lines, at);
    if (docstring.length > 0) return firstSentence(docstring);
    const start = at;
    while (COMMENT_LINE.test(lines[at] ?? "")) at++;
    if (at === start) return void 0;
    const comment = lines.slice(start, Math.min(at, start + COMMENT_LINES));
    const sentence = comment.some((text) => /copyright|licen[cs]e/i.test(text)) ? void 0 : firstSentence(comment);
    if (sentence && /^$|^package /.test(lines[at] ?? "") && new RegExp("\\s.*\\s|\\p{sc=Han}{4}", "u").test(sentence)) return sentence;
  }
  return void 0;
}
export {
  commentOn,
  fileComment
};
