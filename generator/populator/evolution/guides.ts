import { counted, oneLine, toLf } from '../../base/common/text.js';
import { applyEdits, insertBlock, insertLines } from '../../base/markdown/edit.js';
import { readItems } from '../../base/markdown/fields.js';
import { requireKnownFormat } from '../../base/markdown/header.js';
import { readOutline } from '../../base/markdown/outline.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { fieldGuidePath } from '../../base/project/layout.js';
import { tokensOf, wordsOf } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { formatFieldGuide } from '../drafts/field-guide.js';
import type { Revision } from './revision.js';

const PROSE_FILE = /\.(md|mdx|markdown|txt)$/i;
const GOTCHAS_HEADING = /^(gotchas?|pitfalls|caveats|lessons( learn(ed|t))?|learnings)\b/i;
const OWN_OPENING = /^(# Field guide\b.*\n|<!-- Format:.*\n|\n)*/;

export const takesGotchas = ({ fieldGuide }: Nature): boolean => !fieldGuide || PROSE_FILE.test(fieldGuide);

/** Another plugin's skill, as `plugin:skill`, has no folder here. */
const ownGuidePath = ({ id, executor }: Nature): string => fieldGuidePath(executor.includes(':') ? id : executor);

/** Whether a document says this already, however it is wrapped or marked up. */
export function says(document: string, sentence: string): boolean {
  const plain = (text: string): string => tokensOf(text.toLowerCase()).join(' ');
  return wordsOf(sentence).length > 0
    ? ` ${plain(document)} `.includes(` ${plain(sentence)} `)
    : document.includes(sentence);
}

/** Adds entries to the end of a document's list of gotchas, which is begun at its end if it has none. */
export function withGotchas(text: string, file: string, entries: string[]): string {
  requireKnownFormat(text, file);
  const section = readOutline(text, file).find(({ title }) => GOTCHAS_HEADING.test(title));
  const last = section && readItems(section.lines).at(-1);
  const bullets = (marker: string): string => entries.map((entry) => `${marker}${entry}\n`).join('');
  if (last) return applyEdits(text, [insertLines(text, last.end, bullets(last.marker))]);
  const block = section ? bullets('- ') : `## Gotchas\n\n${bullets('- ')}`;
  return applyEdits(text, [insertBlock(text, section?.end ?? text.length, block)]);
}

/** Adds to a nature's field guide what it does not say yet; one is created and linked where there is none. */
export function addGotchas(revision: Revision, id: string, entries: string[]): string {
  const nature = revision.nature(id);
  const path = nature.fieldGuide ?? ownGuidePath(nature);
  if (!takesGotchas(nature)) {
    throw new NatureError(
      `The field guide of ${id} is not a Markdown file, so nothing is added to it.`,
      `Add the line by hand, or link another guide with \`nature taxonomy edit ${id} --field-guide PATH\`.`,
      { file: path },
    );
  }
  const text = revision.read(path)?.text ?? formatFieldGuide(nature, [], []);
  const unsaid = entries.filter((entry) => !says(text, entry));
  if (unsaid.length > 0) revision.write(path, withGotchas(text, path, unsaid));
  if (!nature.fieldGuide) revision.set({ ...nature, fieldGuide: path });
  return path;
}

/** Takes the one entry that has these `words` out of a nature's field guide. Returns that entry. */
export function removeGotcha(revision: Revision, id: string, words: string): string {
  const nature = revision.nature(id);
  const path = nature.fieldGuide ?? ownGuidePath(nature);
  const text = (takesGotchas(nature) && revision.read(path)?.text) || '';
  // A document of the project's own has other lists too.
  const sections = readOutline(text, path).filter(
    ({ title }) => path === ownGuidePath(nature) || GOTCHAS_HEADING.test(title),
  );
  const matches = sections
    .flatMap(({ lines }) => readItems(lines))
    .filter((item) => words.trim() && says(item.text, words));
  const [item] = matches;
  if (!item || matches.length > 1) {
    throw new NatureError(
      `${counted(matches.length, 'gotcha')} of ${id} have the words "${oneLine(words)}".`,
      'Give whole words that just one of them has. Nothing was changed.',
      { file: path },
    );
  }
  revision.write(path, applyEdits(text, [{ start: item.start, end: item.end, text: '' }]));
  return item.text;
}

/** After a rename, a guide whose title is still the generated one takes the new name. */
export function retitleGuide(revision: Revision, old: Nature, id: string): void {
  const nature = revision.nature(id);
  const path = nature.fieldGuide ?? ownGuidePath(nature);
  const text = takesGotchas(nature) ? revision.read(path)?.text : undefined;
  const titleOf = ({ name }: Nature): string => `# Field guide: ${asText(name)}`;
  if (text?.split(/[\r\n]/, 1)[0] === titleOf(old))
    revision.write(path, titleOf(nature) + text.slice(titleOf(old).length));
}

/** After a merge, keeps the field guide of `source` within reach of the nature that took it in. */
export function mergeGuides(revision: Revision, source: Nature, into: string): void {
  const target = revision.nature(into);
  const [from, to] = [source.fieldGuide, target.fieldGuide ?? ownGuidePath(target)];
  if (!from || from === to) return;
  const set = (fields: Partial<Nature>): void => {
    revision.set({ ...target, ...fields });
  };
  const shared = revision.taxonomy.natures.some(({ fieldGuide }) => fieldGuide === from);
  if (from !== ownGuidePath(source) || to !== ownGuidePath(target) || shared) {
    // A document of the project's own is pointed at, never moved or added to wholesale.
    const pointer = `Also read ${codeSpan(from)}.`;
    if (!target.fieldGuide) set({ fieldGuide: from });
    else if (revision.exists(from)) set({ constraints: [...target.constraints, pointer] });
    return;
  }
  set({ fieldGuide: to });
  const lessons = revision.read(from)?.text;
  if (lessons === undefined) return;
  const text = revision.read(to)?.text ?? formatFieldGuide(target, [], []);
  const body = toLf(lessons).replace(OWN_OPENING, '');
  revision.write(to, body ? applyEdits(text, [insertBlock(text, text.length, body)]) : text);
  revision.vacate(from);
}
