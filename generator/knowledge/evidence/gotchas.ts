import { unique } from '../../base/common/collections.js';
import { oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { guidesAndReadmes, isGuide, isLessonsFile, isReadme, readGuide } from './guides.js';
import { type Passage, readPassages } from './passages.js';

export interface Gotcha {
  text: string;
  path: string;
  line: number;
  /** The heading that it stands under. */
  topic?: string;
}

export const WARNING_HEADING =
  /gotcha|pitfall|caveat|warning|lessons|learnings|known (issues|problems)|watch out|注意|踩坑/i;
/** An order to the reader, or an outright warning. "Rows that don't exist" and "it is always 3" only describe. */
const WARNING =
  /(^|[.!:;,—–]\W{0,3} |\b(?<!if )(?:please|you|we) )\W{0,3}(never|always|do not|don['’]t(?! (need|have|worry|hesitate|be afraid))|avoid|make sure|be sure to|remember to)\b|\b(beware|be careful|gotcha|or else|(warning|caution|(?<!most )important)\W{0,2}[:!])|[,;.] otherwise|\bmust\b[^.]{0,200}, or |注意|不要|禁止|切勿|务必/i;
/** In a README a "must" is mostly part of a specification; elsewhere it is a rule for contributors. */
const RULE = /\b(must(n['’]t)?|should (not|never)|never|make sure)\b|必须/i;
const SENTENCE_END = /(?<=[.!?](?<!\b(?:e\.g|i\.e|etc|vs)\.))\s+(?=[\p{Lu}`*])|(?<=[。！？])/u;

const TEXT_CHARACTERS = { least: 12, most: 300 };

const tidy = (text: string): string =>
  oneLine(
    redactSecrets(text.replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1').replace(/\*\*|\[!\w+\]/g, '')),
    TEXT_CHARACTERS.most,
  );

/** A short passage stays whole, since its other sentences give the reason. A long one gives its warning sentences. */
function warningsIn({ parts, line }: Passage, warns: (text: string) => boolean): { text: string; line: number }[] {
  const whole = parts.join(' ');
  if (!warns(whole)) return [];
  if (whole.length <= TEXT_CHARACTERS.most) return [{ text: whole, line }];
  const lineAt = (offset: number): number => line + parts.join('\n').slice(0, offset).split('\n').length - 1;
  const sentences = whole.split(SENTENCE_END).filter(warns);
  return sentences.map((text) => ({ text, line: lineAt(whole.indexOf(text)) }));
}

/** The warnings in one document. Where it is neither a guide nor a README, only a section of warnings counts. */
function gotchasIn(path: string, text: string): Gotcha[] {
  const warns = (words: string): boolean => WARNING.test(words) || (isGuide(path) && RULE.test(words));
  return readPassages(text).flatMap((passage) => {
    const topic = tidy(passage.heading);
    const isAllWarnings = WARNING_HEADING.test(topic) || (isLessonsFile(path) && passage.listed);
    if (!isAllWarnings && !isGuide(path) && !isReadme(path)) return [];
    return warningsIn(passage, isAllWarnings ? () => true : warns)
      .map(({ text: raw, line }) => ({ text: tidy(raw), path, line, topic }))
      .filter(
        (gotcha) => gotcha.text.length >= TEXT_CHARACTERS.least && !/[:：?]$| (the|an?|to|of)$/.test(gotcha.text),
      );
  });
}

/** The warnings in the project's own documents and rule files. Nothing private is read here. */
export function readGotchas(root: string, files: string[]): Gotcha[] {
  const atRoot = files.filter((path) => /^(?!change|history|licen|.*conduct)[^/]+\.md$/i.test(path));
  const paths = unique([...guidesAndReadmes(files), ...atRoot]);
  const gotchas = paths.flatMap((path) => gotchasIn(path, readGuide(root, path)));
  const seen = new Set<string>();
  return gotchas.filter(({ text }) => !seen.has(text) && seen.add(text));
}
