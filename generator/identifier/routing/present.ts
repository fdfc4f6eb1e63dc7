import { oneLine, shortHash } from '../../base/common/text.js';
import { describeBasis } from '../../knowledge/prediction/basis.js';
import type { Identification, RankedNature } from './model.js';
import { placeLines } from './recipes/place.js';
import type { PlacedIdentification } from './recipes/places.js';

const LINE_CHARACTERS = 200;
/** Below this, a nature is not worth a line. */
const LEAST_CONFIDENCE = 0.1;
const SHOWN = { natures: 3, precedents: 3 };

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];

const natureLine = ({ id, name, category, confidence, reason }: RankedNature): string =>
  oneLine(`${category} > ${name} [${id}] ${Math.round(confidence * 100)}%: ${reason}`, LINE_CHARACTERS);

function nextStep({ status, steps, questions }: Identification): string {
  if (status === 'unmatched')
    return 'make the change directly, or name a nature with --nature ID, or add one with `nature taxonomy add`';
  if (status === 'ambiguous') return 'answer the questions in a fuller request, or name the nature with --nature ID';
  const run = steps.map(({ executor }) => `/${executor}`).join(', then ');
  return `${questions.length > 0 ? 'settle the questions, then ' : ''}\`nature plan new\` with this request, then ${run}`;
}

export function identificationLines(answer: PlacedIdentification): string[] {
  const { status, reason, steps, files, questions, excluded } = answer;
  const fileLines = files.map(
    ({ path, basis }) => `${path}: ${oneLine(basis.slice(0, 1).map(describeBasis).join(), LINE_CHARACTERS)}`,
  );
  if (answer.trivial)
    return [
      `Trivial: ${reason}.`,
      ...section('Likely files', fileLines.slice(0, 3)),
      ...section('Questions', questions),
    ];
  // What is ranked for a request that is vague or foreign is only the project's habit.
  if (steps.length === 0)
    return [`Status: ${status} (${reason})`, ...section('Questions', questions), `Next: ${nextStep(answer)}.`];
  const natures = answer.natures.filter(
    ({ confidence }, i) => i < steps.length || (i < SHOWN.natures && confidence >= LEAST_CONFIDENCE),
  );
  const stepLines = steps.flatMap(({ nature, executor, risk, goal, files: own }, i) => [
    `${i + 1}. ${nature} (/${executor}, ${risk}): ${goal}`,
    ...(own.length > 0 ? [`   ${own.join(', ')}`] : []),
  ]);
  const ruledOut = [...excluded.natures, ...excluded.files];
  return [
    `Status: ${status}${status === 'single' ? '' : ` (${reason})`}`,
    ...section('Natures', natures.map(natureLine)),
    ...section(status === 'ambiguous' ? 'Best guess' : 'Steps', stepLines),
    `Scope: ${answer.scope}`,
    `Risk: ${answer.risk} (${answer.riskReason})`,
    ...section('Constraints', [
      ...answer.constraints,
      ...(ruledOut.length > 0 ? [oneLine(`ruled out: ${ruledOut.join(', ')}`, LINE_CHARACTERS)] : []),
    ]),
    ...(answer.hasRecipe ? section('Places', placeLines(answer.places)) : section('Likely files', fileLines)),
    ...section(
      'Precedents',
      answer.precedents
        .slice(0, SHOWN.precedents)
        .map(({ hash, subject }) => `${shortHash(hash)} ${oneLine(subject, LINE_CHARACTERS)}`),
    ),
    ...section(
      'Maps to read',
      answer.maps.map(({ map, state }) => `${map} (${state})`),
    ),
    ...section('Questions', questions),
    `Next: ${nextStep(answer)}.`,
  ];
}
