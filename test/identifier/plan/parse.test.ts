import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode } from '../../../generator/base/project/encoding.js';
import { NatureError } from '../../../generator/base/project/errors.js';
import { addAmendment, insertStep, moveStep, updateStep } from '../../../generator/identifier/plan/edit.js';
import { formatPlan, planProse } from '../../../generator/identifier/plan/format.js';
import { NO_REPORT } from '../../../generator/identifier/plan/model.js';
import { MAX_STEPS, parsePlan } from '../../../generator/identifier/plan/parse.js';
import { readPlan, savePlan } from '../../../generator/identifier/plan/store.js';
import { makeFolder } from '../../support/project.js';

const CLEAN = `# Execution Plan
<!-- Format: 1 -->

- Plan: 1a2b3c4d
- Request: Tidy the café page, then fill the charts

## Step 1: Excision
- State: in progress
- Nature: excision
- Executor: /excision
- Risk: MEDIUM
- Goal: Remove the sidebar from the page
- Files: \`page.html\`, \`css/site.css\` (new)
- Constraints:
  - Keep the top bar
  - Leave the fonts, and the colours
- Done when: No aside is left
- Checks: \`npm test\`

## Step 2: 数据
- State: pending
- Nature: 数据
- Files: \`page.html\`
`;

const meaning = ({ id, request, steps }) => ({ id, request, steps });
const refusal = (text) => {
  try {
    parsePlan(text);
  } catch (error) {
    expect(error).toBeInstanceOf(NatureError);
    return `${error.place.line}: ${error.message}`;
  }
};

test('reads each field of a step', () => {
  expect(parsePlan(CLEAN).steps[0]).toEqual({
    ...NO_REPORT,
    number: 1,
    state: 'in-progress',
    nature: 'excision',
    executor: 'excision',
    risk: 'MEDIUM',
    goal: 'Remove the sidebar from the page',
    files: ['page.html', 'css/site.css'],
    newFiles: ['css/site.css'],
    constraints: ['Keep the top bar', 'Leave the fonts, and the colours'],
    doneWhen: 'No aside is left',
    checks: ['npm test'],
    precedents: [],
  });
});

const FORMS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no final line end': (text) => text.trimEnd(),
  'star bullets': (text) => text.replace(/^( *)- /gm, '$1* '),
  'no bullets': (text) => text.replace(/^- /gm, ''),
  'bold labels': (text) => text.replace(/^- ([\w ]+):/gm, '- **$1:**'),
  'lower-case labels': (text) => text.replace(/^(- [\w ]+:|## Step)/gm, (label) => label.toLowerCase()),
  'short words': (text) => text.replace('MEDIUM', 'MED').replace('in progress', '**In-Progress** (since Monday)'),
  'bare paths': (text) => text.replaceAll('`', ''),
  'curly quotes': (text) => text.replace(/`([\w./]+)`/g, '“$1”'),
  'Windows paths': (text) => text.replace('css/site', '.\\css\\site'),
  'files as a list': (text) => text.replace(' `page.html`, ', '\n  - page.html (the aside only)\n  - '),
  'wrapped lines': (text) => text.replace('sidebar from', 'sidebar\n  from').replace('page, then', 'page,\nthen'),
  'a title above': (text) => `Notes of the week\n\n# My plan\n\n${text}`,
  'deeper headings': (text) => text.replace('## Step 1', '## Steps\n\n## Step 1').replaceAll('## Step ', '### Step '),
  'wrong numbers': (text) => text.replace('Step 2:', 'Step 7 —'),
  'the nature in the heading alone': (text) => text.replace(/^- Nature.*\n/gm, ''),
  'notes of one’s own': (text) => text.replace('\n## Step 2', '- Owner: me\n\n### 1. Why\nProse.\n\n## Step 2'),
};

describe.each(Object.entries(FORMS))('a plan with %s', (_name, form) => {
  test('reads as the clean one', () => {
    expect(meaning(parsePlan(form(CLEAN)))).toEqual(meaning(parsePlan(CLEAN)));
  });

  test('is edited to the same meaning', () => {
    const edit = (text) => {
      const files = ['page.html', 'css/site.css', 'b.js'];
      const updated = updateStep(text, 1, { state: 'done', files, handoff: 'Gone', constraints: ['One'], checks: [] });
      return addAmendment(moveStep(updateStep(updated, 2, { goal: 'Fill' }), 2, 1), 'Moved', 'why not');
    };
    expect(meaning(parsePlan(edit(form(CLEAN))))).toEqual(meaning(parsePlan(edit(CLEAN))));
  });
});

test.each([
  ['utf8', true],
  ['utf16le', true],
  ['utf16be', true],
  ['windows1252', false],
])('a plan saved as %s keeps every other byte through an edit', (encoding, bom) => {
  const text = `${CLEAN.replaceAll('数据', 'data')}<!-- mine -->\n- Owner: Zoë\n`.replaceAll('\n', '\r\n');
  const folder = makeFolder({ 'execution-plan.md': encode({ text, encoding, bom }) });
  const plan = readPlan(folder.open());
  expect(plan.request).toContain('café');
  savePlan(folder.open(), updateStep(plan.document.text, 1, { state: 'done' }), plan);
  expect(readPlan(folder.open()).document).toEqual({ text: text.replace('in progress', 'done'), encoding, bom });
});

test('names the cause and the line of what cannot be read one way', () => {
  expect(refusal(CLEAN.replace('in progress', 'maybe'))).toBe('8: The State of step 1 is "maybe".');
  expect(refusal(CLEAN.replace('MEDIUM', 'LOW/HIGH'))).toBe('11: The Risk of step 1 is "LOW/HIGH".');
  expect(refusal(CLEAN.replace('## Step 2: 数据\n', ''))).toBe('21: Step 1 has two Nature lines.');
  expect(refusal(CLEAN.replace('## Step 1: Excision\n', ''))).toBe('8: These fields belong to no step.');
  expect(refusal(CLEAN.replace('- State: pending', '<<<<<<< HEAD'))).toBe('21: A merge conflict is left in the file.');
  expect(refusal(CLEAN.replace('Format: 1', 'Format: 2'))).toMatch(/^2: The file has format 2/);
  expect(refusal(`## Step 1: a\n- Files: ${Array.from({ length: 2001 }, (_, i) => i)}`)).toBe(
    '1: The plan names over 2000 files.',
  );
  expect(refusal('')).toBe('1: The plan has no steps.');
  expect(refusal('## Step 1: a\n'.repeat(MAX_STEPS + 1))).toBe('101: There are over 100 steps.');
});

test('a plan past the size limit is refused, on reading and before writing', () => {
  const folder = makeFolder({ 'execution-plan.md': CLEAN });
  const huge = CLEAN + 'x'.repeat(1024 * 1024);
  expect(() => savePlan(folder.open(), huge, readPlan(folder.open()))).toThrow(/the limit is/);
  expect(folder.read('execution-plan.md')).toBe(CLEAN);
  folder.write({ 'execution-plan.md': huge });
  expect(() => readPlan(folder.open())).toThrow(/the limit is/);
});

const PIECES = [
  'word',
  'é',
  '字',
  ' ',
  ',',
  ':',
  '`',
  '"',
  '*',
  '#',
  '- ',
  '<!--',
  '-->',
  '\n',
  '## Step 9',
  '(',
  '$1',
];
const scraps = (pieces, maxLength = 8) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const sentence = scraps(PIECES).map((text) => planProse(`x${text}`));
const path = scraps(['a', 'é', ' ', ',', '/b', '[id]', '(main)', '*', "'", '#', '`']).map((text) => `p${text}.ts`);
const stepArbitrary = fc
  .record({
    state: fc.constantFrom('pending', 'in-progress', 'done', 'skipped'),
    nature: fc.constantFrom('excision', 'schema-change', '翻译'),
    risk: fc.constantFrom('LOW', 'HIGH'),
    goal: sentence,
    files: fc.uniqueArray(path, { maxLength: 5 }),
    constraints: fc.uniqueArray(sentence, { maxLength: 3 }),
    doneWhen: sentence,
    checks: fc.uniqueArray(sentence, { maxLength: 2 }),
    handoff: sentence,
  })
  .map((step) => ({ ...NO_REPORT, ...step, executor: 'run', newFiles: step.files.slice(1, 2), precedents: [] }));
const numbered = (steps) => steps.map((step, i) => ({ ...step, number: i + 1 }));
const planArbitrary = fc.record({
  id: fc.constant('abc'),
  request: sentence,
  steps: fc.array(stepArbitrary, { minLength: 1, maxLength: 3 }).map(numbered),
});
const SEEDED = { seed: 5, numRuns: 60 };

test('any plan reads back as it was written, and writing it again changes nothing', () => {
  const holds = (plan) => {
    const text = formatPlan(plan, () => 'Title');
    const read = parsePlan(text);
    expect(meaning(read)).toEqual(plan);
    expect(read.steps.reduce((edited, step) => updateStep(edited, step.number, step), text)).toBe(text);
  };
  fc.assert(fc.property(planArbitrary, holds), SEEDED);
});

test('an edit in place gives the step that was asked for, and leaves the others', () => {
  const holds = (plan, other) => {
    const text = formatPlan(plan, () => 'Title');
    expect(parsePlan(updateStep(text, 1, other)).steps).toEqual(numbered([other, ...plan.steps.slice(1)]));
    expect(parsePlan(insertStep(text, { ...other, number: 1 }, 'New')).steps).toEqual(numbered([other, ...plan.steps]));
  };
  fc.assert(fc.property(planArbitrary, stepArbitrary, holds), SEEDED);
});

test('any text is refused with a line, or is read and can be edited; both happen often', () => {
  const seen = { refused: 0, read: 0 };
  const lines = [...CLEAN.split(/(?<=\n)/), '- Files:', '- State:', '```\n', '\r\n', '\t', ...PIECES];
  const holds = (text) => {
    const refused = refusal(text);
    seen[refused ? 'refused' : 'read']++;
    if (refused) return void expect(refused).toMatch(/^\d+: \S/);
    const plan = parsePlan(text);
    const changes = { state: 'done', handoff: 'Said', files: ['a.ts'], newFiles: [] };
    expect(parsePlan(updateStep(text, 1, changes)).steps).toEqual([
      { ...plan.steps[0], ...changes },
      ...plan.steps.slice(1),
    ]);
  };
  fc.assert(fc.property(scraps(lines, 30), holds), { ...SEEDED, numRuns: 600 });
  expect(Math.min(seen.refused, seen.read)).toBeGreaterThan(60);
});
