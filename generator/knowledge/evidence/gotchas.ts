import { oneLine } from '../../base/common/text.js';
import { readSource } from '../../base/project/read.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { type Passage, readPassages } from './passages.js';
import { isRuleFile } from './rule-files.js';

export interface Gotcha {
  text: string;
  path: string;
  line: number;
  /** The heading that it stands under. */
  topic?: string;
  /** Set when it points at a section that says how to make one kind of change. */
  procedure?: boolean;
}

const DOCUMENT = /\.(md|mdx|markdown|rst|txt|adoc)$|(^|\/)(README|CONTRIBUTING|HACKING|LEARNINGS)$/i;
const FOR_CONTRIBUTORS =
  /(^|\/)(readme|contribut\w+|hacking|develop(ing|ment|ers?)|architecture|conventions|code[_-]style)\b[^/]*$|(^|\/)(adrs?|decisions)\//i;
const ALL_LESSONS = /(learnings|lessons|gotchas|pitfalls)[^/]*$/i;
const NOT_OURS =
  /(^|\/)(node_modules|vendor|third_party|fixtures?|testdata|templates?)\/|change(log|s)|licen[sc]e|conduct/i;
export const WARNING_HEADING =
  /gotcha|pitfall|caveat|warning|lessons|learnings|known (issues|problems)|watch out|注意|踩坑/i;
/** An order to the reader, or an outright warning. "Rows that don't exist" and "it is always 3" only describe. */
const WARNING =
  /(^|[.!:;,—–]\W{0,3} |\b(?<!if )(?:please|you|we) )\W{0,3}(never|always|do not|don['’]t(?! (need|have))|avoid|make sure|be sure to|remember to)\b|\b(beware|be careful|gotcha|or else|(warning|caution|(?<!most )important)\W{0,2}[:!])|[,;.] otherwise|\bmust\b[^.]{0,200}, or |注意|不要|禁止|切勿|务必/i;
/** In a README a "must" is mostly part of a specification; elsewhere it is a rule for contributors. */
const RULE = /\b(must(n['’]t)?|should (not|never)|never|make sure)\b|必须/i;
export const README = /readme[^/]*$/i;
const PROCEDURE =
  /^(how to (add|create|write)|adding|add an?|creating|developing|writing|implementing) \S|^如何(添加|新增)/i;
const SENTENCE_END = /(?<=[.!?](?<!\b(?:e\.g|i\.e|etc|vs)\.))\s+(?=[\p{Lu}`*])|(?<=[。！？])/u;

const DOCUMENT_BYTES = 256 * 1024;
const MAX_DOCUMENTS = 120;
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

/** The warnings in one document. Where it is not written for contributors, only a section of warnings counts. */
function gotchasIn(path: string, text: string): Gotcha[] {
  const forContributors = FOR_CONTRIBUTORS.test(path) || ALL_LESSONS.test(path) || isRuleFile(path);
  const teaches = forContributors && !README.test(path);
  const warns = (words: string): boolean => WARNING.test(words) || (teaches && RULE.test(words));
  return readPassages(text).flatMap((passage, i, passages) => {
    const topic = tidy(passage.heading);
    const everything = WARNING_HEADING.test(topic) || (ALL_LESSONS.test(path) && passage.listed);
    const found: Gotcha[] = (forContributors || everything ? warningsIn(passage, everything ? () => true : warns) : [])
      .map(({ text: raw, line }) => ({ text: tidy(raw), path, line, topic }))
      .filter((gotcha) => gotcha.text.length >= TEXT_CHARACTERS.least && !/[:：?]$/.test(gotcha.text));
    const opensSection = passages[i - 1]?.headingLine !== passage.headingLine;
    if (!teaches || !opensSection || !PROCEDURE.test(topic)) return found;
    return [
      { text: `Follow the section “${topic}”.`, path, line: passage.headingLine, topic, procedure: true },
      ...found,
    ];
  });
}

/** The documents that may hold lessons, nearest the root first. */
function learningsDocuments(files: string[]): string[] {
  const depth = (path: string): number => path.split('/').length;
  const worthReading = (path: string): boolean =>
    FOR_CONTRIBUTORS.test(path) || ALL_LESSONS.test(path) || /^(docs?\/)?[^/]+\.md$/.test(path);
  return files
    .filter((path) => DOCUMENT.test(path) && !NOT_OURS.test(path) && !isRuleFile(path) && worthReading(path))
    .sort((a, b) => depth(a) - depth(b))
    .slice(0, MAX_DOCUMENTS);
}

/** The warnings in the project's own documents and rule files. Nothing private is read here. */
export function readGotchas(root: string, files: string[]): Gotcha[] {
  const paths = [...files.filter(isRuleFile).slice(0, MAX_DOCUMENTS), ...learningsDocuments(files)];
  const gotchas = paths.flatMap((path) => gotchasIn(path, readSource(root, path, DOCUMENT_BYTES).text ?? ''));
  const seen = new Set<string>();
  return gotchas.filter(({ text }) => !seen.has(text) && seen.add(text));
}
