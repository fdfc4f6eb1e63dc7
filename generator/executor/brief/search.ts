// What a request gives to search for, and where its names stand in the project.
import { addToGroup, sumOf, unique } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { compareText, counted, oneLine } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { isCode, roleOf } from '../../knowledge/evidence/roles.js';
import { stem, wordsOf } from '../../knowledge/evidence/words.js';
import { definitionsIn } from '../../knowledge/prediction/definitions.js';
import { loadFilePredictor } from '../../knowledge/prediction/load.js';
import { foldName } from '../../knowledge/recipes/mentions.js';
import { wordsOfName } from '../../knowledge/recipes/spelling.js';
import type { Search } from './excerpts.js';

/** Camel case, snake case, a long word in capitals, or one word in code marks. */
const CODE_NAME = /`([\w.-]{4,60})`|\b(\w*[a-z\d][A-Z]\w+|[A-Za-z\d]+_\w+|[A-Z]{6,}|[a-z]{3,}\d+[a-z]\w*)\b/g;
const SEVERAL_WORDS = /\b[A-Za-z][a-z\d]*(?:[A-Z]+[a-z\d]*|_[A-Za-z\d]+){1,8}\b/g;
const MOST_NAMES = 4;
const MOST_FOUND_NAMES = 2;
/** A name that stands in more files of code is everywhere, and its list would not help. */
const MOST_FILES = 25;
const LINES_OF_A_FILE = 4;
const LINE_CHARACTERS = 120;

export async function searchOf(project: Project, request: string): Promise<Search> {
  const words = wordsOf(request);
  const weighted = (await loadFilePredictor(project)).weightedWords(request);
  const names = [...request.replace(/https?:\/\/\S+/g, ' ').matchAll(CODE_NAME)].map(
    ([, marked, bare]) => marked ?? bare ?? '',
  );
  return {
    weights: new Map(weighted.map(({ word, weight }) => [stem(word), weight])),
    pairs: new Set(words.slice(1).map((word, i) => `${words[i]} ${word}`)),
    names: unique(names)
      .filter((name) => foldName(name).length > 3)
      .slice(0, MOST_NAMES),
  };
}

/**
 * The identifiers in these texts that are made of the request's words: `ProcessedMail` for "mails are skipped as
 * already processed". They are what someone would search for next.
 */
export function namesMadeOfRequest(texts: string[], { weights, names }: Search): string[] {
  const scored = unique(texts.flatMap((text) => text.match(SEVERAL_WORDS) ?? [])).flatMap((name) => {
    const words = unique(wordsOf(name));
    const asked = words.filter((word) => weights.has(word));
    const score = (sumOf(asked, (word) => weights.get(word) ?? 0) * asked.length) / words.length;
    return asked.length >= 2 && asked.length * 3 >= words.length * 2 ? [{ name, score }] : [];
  });
  // Where the best line defines something, the change may lie where that is used.
  const defined = texts.slice(0, 2).flatMap((text) => definitionsIn(text.split('\n', 1).join('')));
  for (const { name } of defined) if (wordsOf(name).length > 1) scored.push({ name, score: Number.MAX_VALUE });
  const chosen = [...names];
  for (const { name } of scored.sort((a, b) => b.score - a.score)) {
    const overlaps = (other: string): boolean =>
      foldName(name).includes(foldName(other)) || foldName(other).includes(foldName(name));
    if (chosen.length < names.length + MOST_FOUND_NAMES && !chosen.some(overlaps)) chosen.push(name);
  }
  return chosen.slice(names.length);
}

export interface NameUses {
  name: string;
  /** The lines that hold it, by path. */
  uses: Map<string, { line: number; text: string }[]>;
}

/** The lines with each name, in any letter case and with any separators. A name that is everywhere is left out. */
export async function findNameUses(
  project: Project,
  names: string[],
  read: (path: string) => string,
): Promise<NameUses[]> {
  const predictor = await loadFilePredictor(project);
  return names.flatMap((name) => {
    const paths = predictor.mayHold(name).sort(compareText);
    if (paths.filter(isCode).length > MOST_FILES || paths.length > 4 * MOST_FILES) return [];
    const spelling = new RegExp(wordsOfName(name).map(foldName).join('[-_.]?'), 'i');
    const uses: NameUses['uses'] = new Map();
    for (const path of paths.filter((other) => spelling.test(read(other))))
      for (const [i, text] of read(path).split('\n').entries())
        if (spelling.test(text)) addToGroup(uses, path, { line: i + 1, text });
    return [{ name, uses }];
  });
}

/** Code is quoted; for tests and pages the line numbers are enough. `isShown` tells the lines that the brief has already. */
export function nameUseLines({ name, uses }: NameUses, isShown: (path: string, line: number) => boolean): string[] {
  if (uses.size === 0) return [];
  const translations = [...uses.keys()].filter((path) => roleOf(path) === 'translation');
  const lines = [...uses].flatMap(([path, all]) => {
    if (translations.includes(path))
      return path === translations[0]
        ? [`${path}:${all[0]?.line}, in ${counted(translations.length, 'translation')}`]
        : [];
    const rest = all.filter(({ line }) => !isShown(path, line));
    const quoted = isCode(path) ? rest.slice(0, LINES_OF_A_FILE) : [];
    const numbers = rest.slice(quoted.length).map(({ line }) => `${line}`);
    return [
      ...quoted.map(({ line, text }) => `${path}:${line}: ${oneLine(text, LINE_CHARACTERS)}`),
      ...(numbers.length > 0 ? [`${path}:${someOf(numbers, 2 * LINES_OF_A_FILE, ',')}`] : []),
    ];
  });
  return lines.length > 0 ? [`Other lines with ${name}:`, ...lines] : [`${name} was found nowhere else.`];
}
