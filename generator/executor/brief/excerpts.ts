// Chooses the parts of a file that a request is about.
import { sumOf } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import { namedPartsOf } from '../../knowledge/maps/outline/outline.js';
import { mentionFinder } from '../../knowledge/recipes/mentions.js';

/** What to look for in the files. */
export interface Search {
  /** The request's words as stems, each weighted by how rare it is in the project. */
  weights: Map<string, number>;
  /** Neighbouring words of the request, joined by a space. */
  pairs: Set<string>;
  /** Names that the request writes as code. */
  names: string[];
}

/** Lines count from 1, and `end` is the last one. */
export interface Excerpt {
  start: number;
  end: number;
  /** The function or section that it lies in, with that one's range where the excerpt is only a piece of it. */
  within?: string;
}

/** Words that stand this close belong to one statement or paragraph. */
const NEAR_LINES = 3;
const CONTEXT_LINES = 14;
const WHOLE_PART_LINES = 60;
/** A passage that matches much worse than the best one is noise. */
const LEAST_SHARE_OF_BEST = 0.4;
const MOST_EXCERPTS = 6;
const BEST_PASSAGES = 4;
const IMPORT = /^(import|from|use|using|#include) /;
const OUTLINED_PARTS = 40;
const LONGEST_LINE = 400;

/** How well the lines around each line match. A word counts once, and less the more lines of this file have it. */
export function scoreLines(lines: string[], { weights, pairs, names }: Search): number[] {
  const findNames = mentionFinder(names);
  const heaviest = Math.max(1, ...weights.values());
  // Splitting a line into words is slow, so lines without the start of any word are passed over.
  const mayMatch = new RegExp([...weights.keys()].map((word) => word.slice(0, 4)).join('|') || '(?!)', 'i');
  const terms = lines.map((line) => {
    const found = new Map<string, number>();
    if (line.length > LONGEST_LINE || IMPORT.test(line)) return found;
    const words = mayMatch.test(line) ? wordsOf(line) : [];
    words.forEach((word, i) => {
      const pair = `${words[i - 1]} ${word}`;
      if (weights.has(word)) found.set(word, weights.get(word) ?? 0);
      if (pairs.has(pair)) found.set(pair, weights.get(word) ?? 0);
    });
    for (const { name } of findNames(line)) found.set(`=${name}`, 2 * heaviest);
    return found;
  });
  const linesWith = new Map<string, number>();
  for (const found of terms) for (const term of found.keys()) linesWith.set(term, (linesWith.get(term) ?? 0) + 1);
  const total = (found: Iterable<[string, number]>): number =>
    sumOf(new Map(found), ([term, weight]) => weight / Math.log2(3 + (linesWith.get(term) ?? 0)));
  return terms.map((own, i) =>
    own.size === 0
      ? 0
      : total(own) + total(terms.slice(Math.max(0, i - NEAR_LINES), i + NEAR_LINES + 1).flatMap((found) => [...found])),
  );
}

/** The few lines around each of the best matches, the best first, and each with its best line first. */
export function bestPassages(text: string, search: Search): string[] {
  const lines = text.split('\n');
  const ranked = scoreLines(lines, search).flatMap((score, at) => (score > 0 ? [{ score, at }] : []));
  return ranked
    .sort((a, b) => b.score - a.score)
    .slice(0, BEST_PASSAGES)
    .map(({ at }) => [lines[at], ...lines.slice(Math.max(0, at - NEAR_LINES), at + NEAR_LINES + 1)].join('\n'));
}

const bytesOf = (lines: string[], { start, end }: Excerpt): number =>
  sumOf(lines.slice(start - 1, end), (line) => line.length + 1);

function merged(excerpts: Excerpt[]): Excerpt[] {
  const result: Excerpt[] = [];
  for (const excerpt of excerpts.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && excerpt.start <= last.end + NEAR_LINES) last.end = Math.max(last.end, excerpt.end);
    else result.push({ ...excerpt });
  }
  return result;
}

/**
 * The passages that fit into `bytes`, in the file's order: first those at the `given` lines, then those that match best.
 * Each is a whole function where that is short. A file that fits is taken whole.
 */
export async function chooseExcerpts(
  path: string,
  text: string,
  search: Search,
  bytes: number,
  given: number[] = [],
): Promise<Excerpt[]> {
  const lines = text.trimEnd().split('\n');
  if (text.length <= bytes) return [{ start: 1, end: lines.length }];
  const scores = scoreLines(lines, search);
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  const matching = scores.flatMap((score, i) => (score > 0 && score >= best * LEAST_SHARE_OF_BEST ? [i + 1] : []));
  const centres = [...given, ...matching.sort((a, b) => (scores[b - 1] ?? 0) - (scores[a - 1] ?? 0))];
  const parts = centres.length > 0 ? await namedPartsOf(path, text) : [];
  let chosen: Excerpt[] = [];
  for (const line of centres) {
    if (chosen.length >= MOST_EXCERPTS || chosen.some(({ start, end }) => start <= line && line <= end)) continue;
    const part = parts.findLast(({ start, end }) => start <= line && line <= end);
    const around = (context: number): Excerpt => ({
      start: Math.max(1, line - context),
      end: Math.min(lines.length, line + context),
      within: part && `${part.name}, ${part.start}-${part.end}`,
    });
    const size = part ? part.end - part.start : 0;
    const whole =
      part && size > NEAR_LINES && size < WHOLE_PART_LINES
        ? [{ start: part.start, end: part.end, within: part.name }]
        : [];
    const fitting = [...whole, around(CONTEXT_LINES), around(CONTEXT_LINES / 2), around(NEAR_LINES)]
      .map((excerpt) => merged([...chosen, excerpt]))
      .find((all) => sumOf(all, (excerpt) => bytesOf(lines, excerpt)) <= bytes);
    chosen = fitting ?? chosen;
  }
  return chosen;
}

/** In the form of `head` on several files, which needs no fence and leaves the text as it is. */
export function showExcerpts(path: string, text: string, excerpts: Excerpt[]): string {
  const lines = text.trimEnd().split('\n');
  const shown = excerpts.map(({ start, end, within }) => {
    const range =
      start === 1 && end >= lines.length
        ? ' (whole)'
        : `:${start}-${end} of ${lines.length}${within ? ` (${within})` : ''}`;
    const body = lines
      .slice(start - 1, end)
      .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
    return [`==> ${path}${range}`, ...body].join('\n');
  });
  return shown.join('\n');
}

/** For a large file in which nothing matches: its parts with their lines, so that only the right one need be read. */
export async function showOutline(path: string, text: string): Promise<string | undefined> {
  const parts = (await namedPartsOf(path, text)).filter(({ parents }) => parents.length < 2);
  const named = parts.map(({ name, start, end }) => `${name} ${start}-${end}`);
  return named.length > 0 ? `==> ${path} (outline)\n${someOf(named, OUTLINED_PARTS)}` : undefined;
}
