import type { Command } from 'commander';
import { oneLine } from '../base/common/text.js';
import { NatureError } from '../base/project/errors.js';
import { revise } from '../populator/evolution/apply.js';
import { rememberRemovedGotcha } from '../populator/evolution/decisions.js';
import { removeGotcha } from '../populator/evolution/guides.js';
import { learnGotcha, learnRequest } from '../populator/evolution/learn.js';
import { extend } from '../populator/evolution/operations.js';
import { appliedLines } from '../populator/evolution/present.js';
import { print, projectOf, repeated } from './context.js';

interface Lesson {
  nature: string;
  signals: string[];
  fieldGuide?: string;
  removedGotchas: string[];
  /** Whether the request now goes to the nature. */
  routed?: boolean;
}

function lessonLines({ nature, signals, fieldGuide, removedGotchas, routed }: Lesson): (string | false | undefined)[] {
  return [
    ...removedGotchas.map((entry) => `Removed: ${oneLine(entry)}`),
    fieldGuide && `The gotcha is in ${fieldGuide}, which the next brief for ${nature} shows.`,
    signals.length > 0 && `Signals for ${nature}: ${signals.map((signal) => `"${signal}"`).join(', ')}.`,
    routed && `The request ${signals.length > 0 ? 'now' : 'already'} goes to ${nature}.`,
    routed === false &&
      `The request still does not go to ${nature} alone. If it has several parts, teach one at a time; else give words with --signal.`,
  ];
}

export function define(command: Command): void {
  command
    .argument('<nature>', 'the nature that the lesson is about')
    .option('--gotcha <text>', 'what to watch out for; it goes into the field guide (repeatable)', repeated)
    .option('--remove-gotcha <words>', 'take the gotcha with these words out of the field guide (repeatable)', repeated)
    .option('--request <text>', 'a request that should have been given this nature')
    .option('--signal <words>', 'words that mark such a request (repeatable)', repeated)
    .action(
      async (
        typed: string,
        options: { gotcha?: string[]; removeGotcha?: string[]; request?: string; signal?: string[] },
      ) => {
        const { gotcha = [], removeGotcha: outdated = [], request, signal = [] } = options;
        if (gotcha.length + outdated.length + signal.length === 0 && !request) {
          throw new NatureError(
            'There is nothing to learn.',
            'Give --gotcha TEXT, --remove-gotcha WORDS, --request TEXT or --signal WORDS.',
          );
        }
        const lesson: Lesson = { nature: typed, removedGotchas: [], signals: signal.map((words) => oneLine(words)) };
        const applied = await revise(projectOf(command), async (revision) => {
          const { id } = revision.nature(typed);
          lesson.nature = id;
          for (const words of outdated) {
            const entry = removeGotcha(revision, id, words);
            rememberRemovedGotcha(revision, id, entry);
            lesson.removedGotchas.push(entry);
          }
          for (const text of gotcha) lesson.fieldGuide = learnGotcha(revision, id, text);
          if (request) Object.assign(lesson, await learnRequest(revision, id, request, lesson.signals));
          else extend(revision, id, 'signals', lesson.signals);
        });
        if (lesson.routed === false) process.exitCode = 1;
        print(command, { ...lesson, ...applied }, () => [...lessonLines(lesson), ...appliedLines(applied)]);
      },
    );
}
