// Finds the members that are missing from a place where nearly all their siblings are, in the project as it stands.
import { tally, unique } from '../../base/common/collections.js';
import { folderOf, nameOf } from '../../base/common/paths.js';
import { isCode, roleOf } from '../evidence/roles.js';
import { isInCodeLanguage } from '../graph/languages.js';
import { ownPattern } from '../recipes/current.js';
import { findFamilies, MEMBER_ROLES } from '../recipes/members.js';
import { NAME, type ProjectView, type Recipe } from '../recipes/model.js';
import { hasName } from '../recipes/patterns.js';
import { familyAt } from './families.js';
import { gapsIn } from './gaps.js';
import type { Tree, Warning } from './model.js';

const FEWEST_WITHOUT_HISTORY = 6;

/** Patterns for the folders that hold many files of one type, or many folders with the same file. */
function plainPatterns({ files }: ProjectView): string[] {
  const patterns = files
    .filter((path) => isInCodeLanguage(path) && isCode(path) && folderOf(path))
    .flatMap((path) => {
      const [folder, name] = [folderOf(path), nameOf(path)];
      const beside = `${folder}/${name.replace(/^[^.]+/, NAME)}`;
      return folderOf(folder) ? [beside, `${folderOf(folder)}/${NAME}/${name}`] : beside;
    });
  return tally(patterns).flatMap(({ name, count }) => (count >= FEWEST_WITHOUT_HISTORY && hasName(name) ? name : []));
}

/** Not images, samples or folders of translated documents, whose likeness is no duty. */
const isAuditedFamily = (pattern: string): boolean => isInCodeLanguage(pattern) || /NAME\.(mdx?|rst)$/.test(pattern);

/** `written` are the taxonomy's recipes. */
export function auditFamilies(written: Recipe[], view: ProjectView, tree: Tree): Warning[] {
  const rankOf = (pattern: string): number => MEMBER_ROLES.indexOf(roleOf(pattern.replaceAll(NAME, 'en')));
  const patterns = unique([
    ...written.flatMap((recipe) => ownPattern(recipe) ?? []),
    ...findFamilies(view)
      .filter(isAuditedFamily)
      .sort((a, b) => rankOf(a) - rankOf(b)),
    ...plainPatterns(view),
  ]);
  const covered = new Set<string>();
  const gaps = new Map<string, Warning>();
  for (const pattern of patterns) {
    // The doc pages of the widgets are no family of their own, and nor are the other files in a widget's folder.
    const folder = pattern.includes(`${NAME}/`) ? (pattern.split(NAME)[0] ?? '') : pattern;
    if (covered.has(pattern) || covered.has(folder)) continue;
    const family = familyAt(pattern, written, view, tree);
    for (const path of [folder, ...family.recipe.places.map((place) => place.path)]) covered.add(path);
    for (const gap of gapsIn(family, view, tree)) gaps.set(`${gap.path}\0${gap.cause}`, gap);
  }
  return [...gaps.values()];
}
