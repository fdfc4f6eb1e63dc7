import { kebabCase } from '../../base/common/text.js';
import { type Field, keyOfLabel } from '../../base/markdown/fields.js';
import { unmarked } from '../../base/markdown/outline.js';
import { commandsOf, isNone, listOf, sentencesOf } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { type Nature, parseRisk } from './model.js';

/** Each property's label as it is written, then the other spellings that are read. */
export const FIELD_LABELS = {
  definition: ['Definition', 'Description'],
  signals: ['Signals', 'Signal', 'Keywords'],
  risk: ['Risk', 'Risk level'],
  executor: ['Executor', 'Skill'],
  fieldGuide: ['Field guide', 'Fieldguide'],
  howTo: ['How-to', 'Howto'],
  paths: ['Paths', 'Path'],
  adds: ['Adds'],
  evidence: ['Evidence'],
  constraints: ['Constraints', 'Constraint'],
  verify: ['Verify'],
  after: ['After'],
  protectedPaths: ['Protected', 'Protected paths', 'Do not touch'],
  origin: ['Origin'],
  recipe: ['Recipe'],
} as const;

export type FieldName = keyof typeof FIELD_LABELS;

export const FIELD_KEYS = Object.values(FIELD_LABELS).flatMap((labels) => labels.map(keyOfLabel));

export const fieldsNamed = (fields: Field[], name: FieldName): Field[] =>
  fields.filter(({ key }) => FIELD_LABELS[name].some((label) => keyOfLabel(label) === key));

/** The target of a Markdown link, or the text without its marks and quotes. */
const reference = (value: string): string =>
  /^\[[^\]]*\]\(([^)]+)\)/.exec(value)?.[1] ?? unmarked(value).replace(/^["'“‘](.*)["'”’]$/, '$1');

/** `x`, `/x`, `x.md` and `.claude/skills/x/SKILL.md` all name the skill `x`. */
function skillName(value: string): string {
  const path = reference(value.replace(/\s\([^()]*\)$/, ''))
    .replace(/[\\/]SKILL\.md$/i, '')
    .replace(/\.md$/i, '');
  const name = path.split(/[\\/]/).at(-1) ?? '';
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_:.-]*$/u.test(name) ? name : kebabCase(name);
}

export interface NatureHeading {
  name: string;
  category: string;
  line: number;
}

export function readNature(
  { name, category, line }: NatureHeading,
  fields: Field[],
  file: string = TAXONOMY_FILE,
): Nature {
  const refuse = (cause: string, remedy: string, at: number = line): never => {
    throw new NatureError(cause, remedy, { file, line: at });
  };
  const single = (field: FieldName): string => {
    const [first, second] = fieldsNamed(fields, field);
    if (second && second.value !== first?.value) {
      const remedy = 'Keep one of them, or put a `### Name` heading above the second nature.';
      refuse(`"${name}" has two ${FIELD_LABELS[field][0]} lines.`, remedy, second.line);
    }
    return first ? [first.value, ...first.children.map(({ text }) => text)].join(' ').trim() : '';
  };
  const optional = (field: FieldName): string | undefined =>
    isNone(unmarked(single(field))) ? undefined : single(field);
  const all = (field: FieldName, read: (from: Field) => string[] = listOf): string[] => [
    ...new Set(fieldsNamed(fields, field).flatMap(read)),
  ];

  const id = kebabCase(name);
  if (!id) refuse('This nature has no name.', 'Write its name, in letters or digits, after `###`.');
  const definition = single('definition');
  if (!definition)
    refuse(`"${name}" has no Definition.`, 'Add a line such as `- Definition: Add a column to a table`.');
  const riskField = fieldsNamed(fields, 'risk')[0];
  const { risk, reason } =
    parseRisk(single('risk')) ??
    refuse(
      riskField ? `The Risk of "${name}" is "${riskField.value}", which is not one level.` : `"${name}" has no Risk.`,
      'Write `- Risk: LOW`, `MEDIUM` or `HIGH`, then a dash and the reason.',
      riskField?.line,
    );
  const fieldGuide = optional('fieldGuide');
  return {
    id,
    name,
    category,
    definition,
    signals: all('signals'),
    risk,
    riskReason: reason,
    executor: skillName(optional('executor') ?? '') || id,
    fieldGuide: fieldGuide && reference(fieldGuide).replaceAll('\\', '/').replace(/^\.\//, ''),
    howTo: reference(single('howTo')) || undefined,
    paths: all('paths'),
    adds: all('adds'),
    evidence: all('evidence', (field) => sentencesOf(field).flatMap((text) => text.match(/\b[0-9a-f]{7,64}\b/g) ?? [])),
    constraints: all('constraints', sentencesOf),
    verify: all('verify', commandsOf),
    after: all('after').map(kebabCase),
    protectedPaths: all('protectedPaths'),
    origin: optional('origin'),
    recipe: fieldsNamed(fields, 'recipe').length > 0 ? fieldsNamed(fields, 'recipe').flatMap(sentencesOf) : undefined,
  };
}
