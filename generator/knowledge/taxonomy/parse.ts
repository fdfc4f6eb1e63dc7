import { kebabCase } from '../../base/common/text.js';
import { type Field, type Item, readFields, readItems } from '../../base/markdown/fields.js';
import { headerValue, requireKnownFormat } from '../../base/markdown/header.js';
import { readOutline, type Section, unmarked } from '../../base/markdown/outline.js';
import { listOf, splitList, splitOn } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { LIMITS } from '../../base/project/limits.js';
import type { DecisionRule, Nature, Taxonomy } from './model.js';
import { FIELD_KEYS, fieldsNamed, readNature } from './nature.js';

/** A taxonomy with the place of each of its parts, for messages and for edits in place. */
export interface ParsedTaxonomy extends Taxonomy {
  source: {
    sections: Section[];
    categories: { name: string; section: Section }[];
    /** By id. */
    natures: Map<string, { section: Section; fields: Field[] }>;
    tree?: Section;
    /** In the order of `decisionTree`. */
    rules: Item[];
  };
}

export const ARROW = /-{1,2}>|=>|[–—]>|[→⇒➔➜⟶]/;
const CATEGORY = /^category[*_]*\s*[:：–—-][*_]*\s*(.*)$/i;
const TREE = /^decision[\s-]*tree\b/i;
const CONVENTIONS = /^(project )?conventions:?$/i;
const PROTECTED = /^(protected( paths| files)?|do[ -]not[ -]touch):?$/i;

function readRule({ text }: Item): DecisionRule {
  const parts = text.split(ARROW);
  // Where slashes stand apart, one inside a word, as in CI/CD, belongs to the word.
  const condition = (parts[0] ?? '').trim();
  const terms = splitOn(condition, /\s\/\s/.test(condition) ? /[|,;，；、]|(?<=\s)\/(?=\s)/ : /[/／|,;，；、]/);
  const target = unmarked((parts.at(-1) ?? '').trim().replace(/\.$/, ''));
  return { terms, nature: kebabCase(target) };
}

/** `Excision (last resort)` still points at Excision. */
function resolveRule(rule: DecisionRule, natures: Nature[], { text }: Item): DecisionRule {
  if (natures.some(({ id }) => id === rule.nature)) return rule;
  const bare = kebabCase((text.split(ARROW).at(-1) ?? '').split(/\s[(—–]/)[0] ?? '');
  return { ...rule, nature: natures.find(({ id, executor }) => id === bare || executor === bare)?.id ?? rule.nature };
}

/** Throws a NatureError that names the line when the text cannot be read one way. */
export function parseTaxonomy(text: string, file: string = TAXONOMY_FILE): ParsedTaxonomy {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const source: ParsedTaxonomy['source'] = { sections, categories: [], natures: new Map(), rules: [] };
  const natures: Nature[] = [];
  const protectedPaths: string[] = [];
  let conventions: string[] | undefined;
  let category: { name: string; depth: number } | undefined;
  let natureDepth: number | undefined;

  for (const [index, section] of sections.entries()) {
    const { title, depth, line } = section;
    const fields = readFields(section.lines, FIELD_KEYS);
    const describesNature = (['definition', 'signals', 'risk'] as const).some(
      (name) => fieldsNamed(fields, name).length > 0,
    );
    if (category && depth <= category.depth && !describesNature) category = undefined;
    if (natureDepth !== undefined && depth <= natureDepth) natureDepth = undefined;
    const categoryName = CATEGORY.exec(title)?.[1];

    if (TREE.test(title)) {
      source.tree ??= section;
      const lines = section.lines.map((entry) => ({ ...entry, text: entry.code ?? entry.text }));
      const items = readItems(lines, (start) => ARROW.test(start.slice(1)));
      source.rules.push(...items.flatMap((item) => [item, ...item.children]).filter((item) => ARROW.test(item.text)));
    } else if (CONVENTIONS.test(title) && !describesNature && natureDepth === undefined) {
      const items = readItems(section.lines).flatMap((item) => [item, ...item.children]);
      conventions = [...(conventions ?? []), ...items.map((item) => item.text)];
    } else if (PROTECTED.test(title)) {
      protectedPaths.push(...readItems(section.lines, () => true).flatMap((item) => splitList(item.text)));
    } else if (categoryName !== undefined || depth === 0 || (depth === 1 && !fieldsNamed(fields, 'risk').length)) {
      const stray = fieldsNamed(fields, 'risk')[0] ?? fieldsNamed(fields, 'signals')[0];
      if (stray) {
        throw new NatureError('These fields belong to no nature.', 'Put a `### Name` heading above them.', {
          file,
          line: stray.line,
        });
      }
      protectedPaths.push(...fieldsNamed(fields, 'protectedPaths').flatMap(listOf));
      if (categoryName === undefined) continue;
      category = { name: unmarked(categoryName) || 'General', depth };
      source.categories.push({ name: category.name, section });
    } else if (describesNature || (category && depth === category.depth + 1 && natureDepth === undefined)) {
      const name = title.replace(/^\d+[.)]\s+/, '');
      const parent = sections.slice(0, index).findLast((above) => above.depth < depth && above.depth > 1);
      const nature = readNature({ name, category: category?.name ?? parent?.title ?? 'General', line }, fields, file);
      const twin = source.natures.get(nature.id)?.section.line;
      if (twin) {
        const cause = `"${name}" has the same id (${nature.id}) as the nature on line ${twin}.`;
        throw new NatureError(cause, 'Rename one of the duplicates, or merge them.', { file, line });
      }
      if (natures.push(nature) > LIMITS.natures) {
        throw new NatureError(
          `There are over ${LIMITS.natures} natures.`,
          'Merge some, or give each package its own taxonomy.',
          { file, line },
        );
      }
      source.natures.set(nature.id, { section, fields });
      natureDepth = depth;
    }
  }
  const decisionTree = source.rules.map((item) => resolveRule(readRule(item), natures, item));
  const [project, asOf] = [headerValue(text, 'Project'), headerValue(text, 'As of')];
  return { project, asOf, natures, decisionTree, conventions, protectedPaths, source };
}
