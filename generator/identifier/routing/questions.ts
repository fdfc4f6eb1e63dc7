import { oneLine } from '../../base/common/text.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import type { Identification } from './model.js';

const MOST_CATEGORIES = 5;
const SIGNALS_SHOWN = 3;
const DEFINITION_CHARACTERS = 110;

const either = (options: string[]): string =>
  options.length > 1 ? `${options.slice(0, -1).join(', ')} or ${options.at(-1)}` : (options[0] ?? '');

const bySignals = ({ name, signals, definition }: Nature): string =>
  `${name} (${signals.slice(0, SIGNALS_SHOWN).join(', ') || oneLine(definition, DEFINITION_CHARACTERS)})`;

/** For a request that says too little: one question for each category, with the symptoms of its natures. */
export function diagnosticQuestions(natures: Nature[]): string[] {
  const categories = [...new Set(natures.map(({ category }) => category))];
  const groups = categories.slice(0, MOST_CATEGORIES).map((category, i) => {
    const named = i === MOST_CATEGORIES - 1 ? categories.slice(i) : [category];
    const options = natures.filter((nature) => named.includes(nature.category)).map(bySignals);
    return `Is it about ${either(named)}: ${either(options)}?`;
  });
  return ['What do you see now, and what should happen instead?', ...groups];
}

/** For a request between a few natures, each under its category. */
export function choiceQuestion(rivals: Nature[]): string {
  const options = rivals.map(
    ({ category, name, definition }) =>
      `${category} > ${name} (${oneLine(definition, DEFINITION_CHARACTERS).replace(/\.$/, '')})`,
  );
  return rivals.length > 1 ? `Which fits: ${either(options)}?` : `Is this ${options[0]}?`;
}

export function unmatchedQuestions(natures: Nature[]): string[] {
  const known =
    natures.length > 0 ? [`Is it one of these in other words: ${either(natures.map(({ name }) => name))}?`] : [];
  return [...known, 'Is it a one-off, or a kind of change that will recur and should become a nature?'];
}

export const unplacedQuestion = (part: string): string =>
  `“${part}” fits no nature. Is it part of a step, or a change of its own?`;

export function missingQuestion({ kind, name, similar }: Identification['missing'][number]): string {
  return `There is no ${kind} ${name} in this project. Is it new, or do you mean ${similar ?? 'another'}?`;
}
