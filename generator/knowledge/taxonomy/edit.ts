import { kebabCase } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { LIST_FIELDS, meaningOf, replaceInAfter, setField } from './edit-fields.js';
import { carryRemarks, cutSection, insertSection, retitleSection, sameCategory } from './edit-sections.js';
import { addRule, dropTerm, foldRules, removeRules, retargetRules } from './edit-tree.js';
import { formatNature } from './format.js';
import { highestRisk, type Nature } from './model.js';
import { FIELD_LABELS, type FieldName } from './nature.js';
import { parseTaxonomy } from './parse.js';
import { checkNature } from './schema.js';
import { requireNature } from './store.js';

// Each function takes the taxonomy's text and returns it with only the lines concerned changed.

const FIELDS = Object.keys(FIELD_LABELS) as FieldName[];

const meaning = (natures: Nature[]): string =>
  natures
    .map((nature) => [nature.name, kebabCase(nature.category), ...FIELDS.map((name) => meaningOf(nature, name))])
    .map((parts) => JSON.stringify(parts))
    .sort()
    .join('\n');

/** The last gate before a write: the edited text must say what was meant, and nothing else. */
function verified(text: string, expected: Nature[], subject: Nature): string {
  if (meaning(parseTaxonomy(text).natures) === meaning(expected)) return text;
  throw new NatureError(
    `After this edit, "${subject.name}" or a nature near it would not read back as it should.`,
    'Use plainer words for the name and fields, or edit the file by hand. Nothing was changed.',
    { file: TAXONOMY_FILE },
  );
}

function requireUnused(natures: Nature[], { id }: Nature): void {
  const twin = natures.find((nature) => nature.id === id);
  if (twin)
    throw new NatureError(`There is already a nature "${twin.name}".`, 'Choose another name, or merge the two.');
}

/** Whether `id` has to wait, directly or through others, for one of `goals`. */
function waitsFor(natures: Nature[], id: string, goals: string[]): boolean {
  const reached = new Set([id]);
  for (const next of reached) {
    for (const earlier of natures.find((nature) => nature.id === next)?.after ?? []) reached.add(earlier);
  }
  return goals.some((goal) => reached.has(goal));
}

export function addNature(text: string, nature: Nature): string {
  const { natures } = parseTaxonomy(text);
  requireUnused(natures, checkNature(nature));
  const edited = insertSection(text, nature.category, formatNature(nature, natures));
  return verified(addRule(edited, nature), [...natures, nature], nature);
}

/** Gives the nature with `wanted`'s id the fields and the category of `wanted`. */
export function updateNature(text: string, wanted: Nature): string {
  const { natures } = parseTaxonomy(text);
  const old = requireNature({ natures }, checkNature(wanted).id);
  const circular = wanted.after.find((id) => !old.after.includes(id) && waitsFor(natures, id, [old.id]));
  if (circular) {
    const remedy = `Take ${old.id} out of the other's After first, with --remove-after.`;
    throw new NatureError(`${old.id} cannot come after ${circular}: that would be a cycle.`, remedy);
  }
  const changed = FIELDS.filter((name) => meaningOf(old, name) !== meaningOf(wanted, name));
  let edited = changed.reduce((sofar, name) => setField(sofar, wanted, name), text);
  const kept = wanted.signals.map((signal) => signal.toLowerCase());
  for (const signal of old.signals) if (!kept.includes(signal.toLowerCase())) edited = dropTerm(edited, wanted, signal);
  if (old.signals.length === 0 && !parseTaxonomy(edited).decisionTree.some((rule) => rule.nature === old.id)) {
    edited = addRule(edited, wanted);
  }
  if (!sameCategory(old.category, wanted.category)) {
    const { rest, lines } = cutSection(edited, old.id);
    edited = insertSection(rest, wanted.category, lines);
  }
  return verified(edited, natures.with(natures.indexOf(old), wanted), wanted);
}

/** Points every After that names `from` at `to`. */
function redirectAfter(text: string, from: string, to: Nature): string {
  return parseTaxonomy(text)
    .natures.filter(({ after }) => after.includes(from))
    .reduce((edited, { id }) => replaceInAfter(edited, id, from, to), text);
}

/** `renamed` is the nature under its new name and id, with the executor and field guide that it is to have. */
export function renameNature(text: string, id: string, renamed: Nature): string {
  const { natures } = parseTaxonomy(text);
  const old = requireNature({ natures }, id);
  const others = natures.filter((nature) => nature !== old);
  requireUnused(others, checkNature(renamed));
  const retitled = retitleSection(retargetRules(text, old, renamed), old, renamed.name);
  const edited = redirectAfter(updateNature(retitled, renamed), id, renamed);
  const follow = (nature: Nature): Nature => ({
    ...nature,
    after: nature.after.map((earlier) => (earlier === id ? renamed.id : earlier)),
  });
  return verified(edited, [...others, renamed].map(follow), renamed);
}

export function removeNature(text: string, id: string): string {
  const { natures } = parseTaxonomy(text);
  const old = requireNature({ natures }, id);
  const others = natures
    .filter((nature) => nature !== old)
    .map((nature) => ({ ...nature, after: nature.after.filter((earlier) => earlier !== id) }));
  const waiting = natures.filter(({ after }) => after.includes(id)).map((nature) => nature.id);
  const { rest } = cutSection(removeRules(text, id), id);
  const edited = others
    .filter((nature) => waiting.includes(nature.id))
    .reduce((sofar, nature) => setField(sofar, nature, 'after'), rest);
  return verified(edited, others, old);
}

/** `into` gains the lists, remarks and rules of `from`, and the higher of the two risks. */
export function mergeNature(text: string, from: string, into: string): string {
  const { natures } = parseTaxonomy(text);
  const [source, target] = [requireNature({ natures }, from), requireNature({ natures }, into)];
  const { risk, riskReason } = highestRisk([source.risk, target.risk]) === target.risk ? target : source;
  const [recipe, howTo] = [
    target.recipe?.length ? target.recipe : (source.recipe ?? target.recipe),
    target.howTo ?? source.howTo,
  ];
  const pooled = { ...target, risk, riskReason, recipe, howTo };
  for (const list of LIST_FIELDS) pooled[list] = [...new Set([...target[list], ...source[list]])];
  // What had to come between the two can no longer come before both.
  pooled.after = pooled.after.filter((id) => !waitsFor(natures, id, [from, into]));
  const edited = updateNature(retargetRules(carryRemarks(text, from, into), source, target), pooled);
  return removeNature(redirectAfter(foldRules(edited, pooled), from, target), from);
}

/** Adds `part`, which takes from `id` the signals, paths and evidence that it lists. Who waited for one waits for both. */
export function splitNature(text: string, id: string, part: Nature): string {
  const { natures } = parseTaxonomy(text);
  const rest = { ...requireNature({ natures }, id) };
  for (const list of ['signals', 'paths', 'adds', 'evidence'] as const) {
    rest[list] = rest[list].filter((entry) => !part[list].some((taken) => taken.toLowerCase() === entry.toLowerCase()));
  }
  return natures
    .filter((nature) => nature.after.includes(id) && !part.after.some((first) => waitsFor(natures, first, [nature.id])))
    .reduce(
      (edited, nature) => setField(edited, { ...nature, after: [...nature.after, part.id] }, 'after'),
      addNature(updateNature(text, rest), part),
    );
}
