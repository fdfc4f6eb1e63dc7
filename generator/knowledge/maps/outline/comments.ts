import { oneLine } from '../../../base/common/text.js';

import type { OutlinePart } from './model.js';

const COMMENT_LINE = /^\s*(?:\/\/[/!]?|\/\*+!?|\*(?!\w)|#(?=[ #]|$)|--(?= ))/;
const NOT_A_DESCRIPTION =
  /copyright|licen[cs]e|spdx|eslint|biome-|@ts-|frozen_string|coding[:=]|:nodoc:|:markup:|go:build|:\/\/|^[@:<]|^(todo|fixme)\b/i;
/** Prose about a credential may well hold it, in a form that no pattern knows. */
const MAY_HOLD_SECRET =
  /(pass(word|wd|phrase)|secret|token|key|credential)s?\b.{0,20}([:=]|\bis\b)|(?=[\w+/-]{20})[\w+/-]*\d/i;
const COMMENT_LINES = 60;
const SENTENCE_CHARACTERS = 90;

function firstSentence(lines: string[]): string | undefined {
  const prose = lines.map((line) =>
    line
      .slice(0, 300)
      .replace(COMMENT_LINE, '')
      .replace(/\*\/|"""|'''|\\/g, '')
      .trim(),
  );
  const hasWords = (line: string): boolean => /\p{L}{2}/u.test(line) && !/^(=|:\w+:)/.test(line);
  const rest = prose.slice(Math.max(0, prose.findIndex(hasWords)));
  const end = rest.findIndex((line) => !hasWords(line) || line.startsWith('@'));
  const sentence = (end < 0 ? rest : rest.slice(0, end)).join(' ').replace(/(?<=[\p{L})`])[.。](\s.*|$)/u, '');
  return sentence && !NOT_A_DESCRIPTION.test(sentence) && !MAY_HOLD_SECRET.test(sentence)
    ? oneLine(sentence, SENTENCE_CHARACTERS)
    : undefined;
}

function docstringAt(lines: string[], at: number): string[] {
  if (!/^\s*("""|''')/.test(lines[at] ?? '')) return [];
  const rest = lines.slice(at, at + COMMENT_LINES);
  return rest.slice(0, rest.findIndex((line, i) => /("""|''')\s*$/.test(i === 0 ? line.trim().slice(3) : line)) + 1);
}

/** The first sentence of the comment above a part, or of its docstring. */
export function commentOn(lines: string[], { name, start: line }: OutlinePart): string | undefined {
  let first = line - 1;
  while (first > 0 && COMMENT_LINE.test(lines[first - 1] ?? '')) first--;
  const header = lines.slice(line - 1, line + 8).findIndex((text) => text.endsWith(':'));
  const docstring = header < 0 ? [] : docstringAt(lines, line + header);
  const comment = docstring.length > 0 ? docstring : lines.slice(first, line - 1).slice(0, COMMENT_LINES);
  const sentence = comment.some((text) => /copyright/i.test(text)) ? undefined : firstSentence(comment);
  // Go's comments, and many in C, begin with the name, which the map already shows.
  const [opening = ''] = /^\w+(\(\))?( |$)/.exec(sentence ?? '') ?? [];
  return (
    (name.split(/[ .]/).includes(opening.replace(/\W/g, '')) ? sentence?.slice(opening.length) : sentence) || undefined
  );
}

/** What the comment at the top of a file says of it, licences aside. */
export function fileComment(lines: string[]): string | undefined {
  let at = 0;
  while (at < COMMENT_LINES) {
    while (lines[at] === '' || /^(#!|<\?php)/.test(lines[at] ?? '')) at++;
    const docstring = docstringAt(lines, at);
    if (docstring.length > 0) return firstSentence(docstring);
    const start = at;
    while (COMMENT_LINE.test(lines[at] ?? '')) at++;
    if (at === start) return undefined;
    const comment = lines.slice(start, Math.min(at, start + COMMENT_LINES));
    const sentence = comment.some((text) => /copyright|licen[cs]e/i.test(text)) ? undefined : firstSentence(comment);
    // A comment that leads straight into a declaration is about that, and a lone word is a divider.
    if (sentence && /^$|^package /.test(lines[at] ?? '') && /\s.*\s|\p{sc=Han}{4}/u.test(sentence)) return sentence;
  }
  return undefined;
}
