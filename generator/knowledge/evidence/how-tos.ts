import { unique } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { folderOf } from '../../base/common/paths.js';
import { kebabCase, oneLine } from '../../base/common/text.js';
import type { Nature } from '../taxonomy/model.js';
import { guidesAndReadmes, isGuide, readGuide } from './guides.js';
import { type Heading, readHeadings } from './headings.js';
import { singular } from './nouns.js';
import { isRuleFile } from './rule-files.js';
import { topicOf } from './synonyms.js';
import { plainWordsOf, stem } from './words.js';

/** A section of the project's own documents that may say how to make one kind of change. */
export interface HowTo extends Pick<Heading, 'title' | 'line' | 'lastLine'> {
  path: string;
  /** `add` for "Adding a provider", `change` for "Fix a rule", and absent for a bare topic such as "Translations". */
  verb?: 'add' | 'change';
  /** What its title is about, as typed: "notification providers". */
  subject: string[];
  /** The words of its text that are spelt like paths. */
  paths: string[];
}

const ADDING =
  /^(add(ing)?|creat(e|ing)|writ(e|ing)|implement(ing)?|develop(ing)?|contribut(e|ing)|new|tutorial|checklist|添加|新增)$/;
const CHANGING = /^(updat|upgrad|chang|modify|fix|edit|mak|prepar|cut|work)(e|ing|ting)?$/;
/** In a title or a nature's name, these do not say what it is about. */
const EMPTY_WORD =
  /^(guide(line)?s?|own|custom|existing|steps?|process|area|support|change|update|maintenance|something|bugs?)$/;
const NO_PART_OF_THE_PRODUCT =
  /\b(pull request|pr|issue|commit|branch|fork|report|locally|environment|feature|contributor|test|spec|changelog|release|documentation|doc)\b/;
const PATH = /[\w.<>{}*-]+(?:\/[\w.<>{}*-]+)+|[\w-]{2,}\.[a-z]{1,4}\b/g;
const TITLE_CHARACTERS = 80;
const LEAST_LINES = 4;
const LONG_SECTION = 20;
/** The share of the words of a title and a name that both must have. */
const LEAST_OVERLAP = { alone: 0.6, confirmed: 0.3 };

const subjectOf = (words: string[]): string[] =>
  words.filter(
    (word, i) => !ADDING.test(word) && !EMPTY_WORD.test(word) && !(i === 0 && words.length > 1 && CHANGING.test(word)),
  );
const meaningOf = (word: string): string => (/^releas/.test(word) ? 'release' : (topicOf(word) ?? stem(word)));

/** The sections of the guides, and those of a folder's README whose title says that they are instructions. */
export function readHowTos(root: string, files: string[]): HowTo[] {
  return guidesAndReadmes(files).flatMap((path) => {
    if (!isGuide(path) && !path.includes('/')) return [];
    const text = readGuide(root, path);
    const lines = text.split('\n');
    let procedureEnd = 0;
    return readHeadings(text).flatMap(({ title, depth, line, lastLine }): HowTo[] => {
      // "Write the tests" within "Add a rule" is one of its steps.
      if (line <= procedureEnd) return [];
      const words = plainWordsOf(title);
      const adds = words.some((word) => ADDING.test(word));
      const verb = adds ? 'add' : words.length > 1 && CHANGING.test(words[0] ?? '') ? 'change' : undefined;
      const isInstructions = isGuide(path) || adds || /^how to/i.test(title);
      if (!isInstructions || lastLine - line < LEAST_LINES) return [];
      if (depth > 1 && addedThing({ title, subject: subjectOf(words) })) procedureEnd = lastLine;
      const paths = unique(lines.slice(line, lastLine).join('\n').match(PATH) ?? []);
      return [
        { path, title: oneLine(title, TITLE_CHARACTERS), line, lastLine, verb, subject: subjectOf(words), paths },
      ];
    });
  });
}

/** What a section such as "Adding a new provider" adds to the project; nothing for "Creating a pull request". */
export function addedThing({ title, subject }: Pick<HowTo, 'title' | 'subject'>): string | undefined {
  const isProcedure =
    /^(how to (add|create|write)|adding|add an?|creating an?|developing an?|implementing|new) \S|^如何(添加|新增)/i.test(
      title,
    );
  const thing = subject.map((word, i) => (i === subject.length - 1 ? singular(word) : word)).join(' ');
  return isProcedure && subject.length <= 3 && !NO_PART_OF_THE_PRODUCT.test(thing) ? thing || undefined : undefined;
}

/** A how-to as the taxonomy names it. A heading outlives a line number. */
export const linkTo = ({ path, title }: HowTo): string => `${path}#${kebabCase(title)}`;

/** The section that is about this nature: its title has the words of the name, and says "add" only if the name does. */
export function howToFor(nature: Nature, howTos: HowTo[]): HowTo | undefined {
  const nameWords = plainWordsOf(nature.name);
  const name = unique(subjectOf(nameWords).map(meaningOf));
  const known = new Set([...name, ...nature.signals.flatMap(plainWordsOf).map(meaningOf)]);
  const adds = ADDING.test(nameWords[0] ?? '');
  const isOnlyChanging = /^(change|fix)$/.test(nameWords[0] ?? '') || nameWords.at(-1) === 'area';
  const globs = [...nature.paths, ...nature.adds];
  const isOwn = inScope(globs);
  const scoreOf = ({ path, title, subject, verb, paths, line, lastLine }: HowTo): number => {
    const words = unique(subject.map(meaningOf));
    const shared = words.filter((word) => name.includes(word)).length;
    const foreign = words.filter((word) => !known.has(word)).length;
    const overlap = shared / (name.length + foreign);
    const named = paths.filter((typed) => isOwn(typed) || nature.recipe?.some((place) => place.includes(typed))).length;
    const isBeside = globs.some((glob) => folderOf(path) && glob.startsWith(`${folderOf(path)}/`));
    const isConfirmed = named > 0 || isBeside || (adds && verb === 'add' && foreign === 0);
    // Only a section that names the nature's files may be about more, or less, than its name says.
    if (!words.includes(name.at(-1) ?? '') || overlap < (isConfirmed ? LEAST_OVERLAP.confirmed : LEAST_OVERLAP.alone))
      return 0;
    const contradicts = adds ? verb === 'change' || (!verb && !isConfirmed) : verb === 'add' && isOnlyChanging;
    if (contradicts || (!isGuide(path) && !isBeside)) return 0;
    const [isExplicit, isLong] = [/^(how to )?add/i.test(title), lastLine - line >= LONG_SECTION];
    // Agents have their own rule files in view already.
    return (
      3 * overlap +
      (verb ? 1 : 0) +
      (Math.min(named, 3) + Number(isExplicit) + Number(isLong)) / 3 -
      Number(isRuleFile(path))
    );
  };
  const scored = howTos.map((howTo) => ({ howTo, score: scoreOf(howTo) })).filter(({ score }) => score > 0);
  return scored.sort((a, b) => b.score - a.score)[0]?.howTo;
}

/** Where a nature's How-to link points today. Without its heading, it is the whole file or page. */
export function locateHowTo(
  root: string,
  link: string,
): { path: string; title?: string; line?: number; lastLine?: number } {
  if (link.includes('://')) return { path: link };
  const [path = '', anchor = ''] = link.split('#');
  const heading =
    anchor &&
    readHeadings(readGuide(root, path)).find(
      ({ title }) => kebabCase(oneLine(title, TITLE_CHARACTERS)) === kebabCase(anchor),
    );
  return heading
    ? { path, title: oneLine(heading.title, TITLE_CHARACTERS), line: heading.line, lastLine: heading.lastLine }
    : { path };
}
