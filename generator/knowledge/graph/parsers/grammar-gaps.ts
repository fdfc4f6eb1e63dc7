import type { Grammar } from './lezer.js';

/** Valid code that a grammar rejects, each with a replacement of the same structure that it accepts. */
const GAPS: Partial<Record<Grammar, [RegExp, string][]>> = {
  go: [
    [/\b(?:true|false)\b/g, 'x'],
    [/\bfor range\b/g, 'for _ = range'],
  ],
  java: [
    [/(?<= )>{2,3}|>{2,3}(?=[\d=])/g, '+'],
    [/>(?=>)/g, '> '],
    [/\b(?:to|with|open|uses|module)\b(?! [\w.]+[ ;,])/g, 'x'],
  ],
  php: [
    [/\breadonly (?=(?:final |abstract )?class\b)/g, ''],
    [/(::|->|\bfunction )[a-z]\w*(?=\()/g, '$1x'],
    [/\bconst \??[a-z]+ (?=\w)/g, 'const '],
    [/(?<=[(,]\s{0,40})(?:default|class|array|list|match|from|for|print)(?=: )|(?<=new )Enum\b|(?<=\): )true\b/g, 'x'],
  ],
  python: [
    [/\byield(?=[ \t]*(?:#|\)|$))/gm, 'yield x'],
    [/\bwith (?=\([^\n]{1,200}?\)\.)/g, 'with +'],
    [/\bwith \(\n[^:]{0,1000}\):/g, 'with x:'],
  ],
  html: [
    [/\{%[^%]{0,500}%\}|\{\{[^{}]{0,500}\}\}|\{#[^#]{0,500}#\}/g, ''],
    [/<\w+:[\w-]+\s[^<>]{0,500}\/>/g, ''],
  ],
};

/** For counting faults only: offsets do not stay. */
export const avoidGrammarGaps = (grammar: Grammar, text: string): string =>
  (GAPS[grammar] ?? []).reduce((rewritten, [gap, replacement]) => rewritten.replace(gap, replacement), text);
