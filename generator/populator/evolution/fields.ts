import { kebabCase, oneLine } from '../../base/common/text.js';
import { isNone } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { projectPath, resolveInside } from '../../base/project/paths.js';
import { isCommitCount, reasonsOf } from '../../knowledge/discovery/risk.js';
import { parseRecipe } from '../../knowledge/recipes/format.js';
import { LIST_FIELDS, type ListField } from '../../knowledge/taxonomy/edit-fields.js';
import { blankNature, type Nature, parseRisk } from '../../knowledge/taxonomy/model.js';
import type { Revision } from './revision.js';

/** What a user asks to change in a nature, as typed. */
export interface FieldChanges {
  definition?: string;
  category?: string;
  risk?: string;
  reason?: string;
  executor?: string;
  fieldGuide?: string;
  howTo?: string;
  recipe?: string[];
  add: Partial<Record<ListField, string[]>>;
  remove: Partial<Record<ListField, string[]>>;
  clear: ListField[];
}

const WITHOUT_HISTORY = /^(no history shows|\d+ before\/after)/;

/** The parts of a risk's reason that are not counts of one set of commits, and so hold for other changes too. */
export const uncountedReasons = (nature: Nature): string[] =>
  reasonsOf(nature).filter((part) => !isCommitCount(part) && !WITHOUT_HISTORY.test(part));

/** A part keeps what holds for any change of the whole. What tells the two apart is for the caller to give. */
export function partOf(whole: Nature, name: string): Nature {
  const { category, risk, fieldGuide, constraints, verify, after, protectedPaths } = whole;
  // The whole's counts stand in until the part's own are made.
  const riskReason = [...reasonsOf(whole).filter(isCommitCount), ...uncountedReasons(whole)].join('; ');
  return { ...blankNature(name), category, risk, riskReason, fieldGuide, constraints, verify, after, protectedPaths };
}

function riskOf(nature: Nature, changes: FieldChanges): Pick<Nature, 'risk' | 'riskReason'> {
  const parsed = changes.risk === undefined ? { risk: nature.risk, reason: '' } : parseRisk(changes.risk);
  if (!parsed) throw new NatureError(`"${changes.risk}" is not a risk.`, 'Give --risk LOW, MEDIUM or HIGH.');
  // The reason for one level does not explain another.
  const kept = parsed.risk === nature.risk ? nature.riskReason : '';
  return { risk: parsed.risk, riskReason: oneLine(changes.reason ?? (parsed.reason || kept)) };
}

function sameEntry(list: ListField, known: string, typed: string): boolean {
  if (list === 'evidence') return known.startsWith(typed) || typed.startsWith(known);
  if (list === 'after') return known === kebabCase(typed);
  return list === 'signals' ? known.toLowerCase() === typed.toLowerCase() : known === typed;
}

function entryOf(revision: Revision, list: ListField, typed: string): string {
  if (list === 'after') return revision.nature(typed).id;
  if (!['paths', 'adds', 'protectedPaths'].includes(list)) return oneLine(typed);
  const path = oneLine(typed).replace(/^\.\//, '');
  if (!/^([\\/~]|[a-z]:[\\/])|(^|\/)\.\.(\/|$)/i.test(path)) return path;
  throw new NatureError(`${typed} is not relative to the project's root.`, 'Give a glob such as src/**/*.ts.');
}

function listOf(revision: Revision, nature: Nature, list: ListField, changes: FieldChanges): string[] {
  let entries = changes.clear.includes(list) ? [] : nature[list];
  for (const typed of changes.remove[list] ?? []) {
    const found = nature[list].find((known) => sameEntry(list, known, oneLine(typed)));
    if (!found) {
      const remedy = `\`nature taxonomy show ${nature.id}\` lists what it has.`;
      throw new NatureError(`${nature.id} has no "${typed}" to remove.`, remedy);
    }
    entries = entries.filter((known) => known !== found);
  }
  for (const entry of (changes.add[list] ?? []).map((typed) => entryOf(revision, list, typed))) {
    if (!entries.some((known) => sameEntry(list, known, entry))) entries = [...entries, entry];
  }
  return entries;
}

function guideOf({ project }: Revision, typed: string): string | undefined {
  if (/^(none)?$/i.test(typed)) return undefined;
  const path = projectPath(project, typed);
  resolveInside(project.root, path);
  return path;
}

function recipeOf(typed: string[]): string[] {
  const lines = typed.map((line) => oneLine(line)).filter((line) => !isNone(line));
  if (lines.length === 0 || parseRecipe(lines)) return lines;
  throw new NatureError(
    'The recipe names no place inside the project.',
    "Give --recipe once for the title and once for each place, as in --recipe 'Add a rule NAME.' --recipe 'create rules/NAME.js'.",
  );
}

export function withChanges(revision: Revision, nature: Nature, changes: FieldChanges): Nature {
  const changed: Nature = {
    ...nature,
    ...riskOf(nature, changes),
    definition: oneLine(changes.definition ?? nature.definition),
    category: oneLine(changes.category ?? nature.category),
    executor: changes.executor?.replace(/^\/|\.md$/g, '') ?? nature.executor,
    howTo: changes.howTo === undefined ? nature.howTo : oneLine(changes.howTo) || 'none',
    recipe: changes.recipe ? recipeOf(changes.recipe) : nature.recipe,
    fieldGuide: changes.fieldGuide === undefined ? nature.fieldGuide : guideOf(revision, changes.fieldGuide),
  };
  for (const list of LIST_FIELDS) changed[list] = listOf(revision, nature, list, changes);
  return changed;
}
