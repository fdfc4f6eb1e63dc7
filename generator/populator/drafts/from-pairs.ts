import { tally } from '../../base/common/collections.js';
import { counted, oneLine } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import type { Pair } from '../../knowledge/evidence/pairs.js';
import { type FileRole, roleOf } from '../../knowledge/evidence/roles.js';
import { plainWordsOf } from '../../knowledge/evidence/words.js';
import type { PartialNature } from './without-history.js';

const LISTED = { pairs: 2, paths: 6, words: 4 };
/** A pair counts as a removal or an addition when one side has this many times the lines of the other. */
const LOPSIDED = 4;
const LARGE_CHANGE_LINES = 100;
const SYNTAX =
  /\d|^(class|const|function|return|import|export|self|true|false|null|none|span|href|else|public|void|string)$/;

const SUBJECTS: Partial<Record<FileRole, string>> = {
  template: 'Markup',
  style: 'Style',
  docs: 'Documentation',
  config: 'Configuration',
  manifest: 'Dependency',
  translation: 'Translation',
  schema: 'Schema',
  test: 'Test',
};
const SHAPES = {
  Removal: { verb: 'Take parts out of', signals: ['remove', 'delete'] },
  Addition: { verb: 'Add to', signals: [] },
  Rework: { verb: 'Rewrite parts of', signals: [] },
};

function shapeOf({ removed, added }: Pair): keyof typeof SHAPES {
  if (removed.length >= LOPSIDED * added.length) return 'Removal';
  return added.length >= LOPSIDED * removed.length ? 'Addition' : 'Rework';
}

/** The words that the pairs brought in or took out, and not those that merely stood on a changed line. */
function changedWords(pairs: Pair[]): string[] {
  const words = pairs.flatMap(({ removed, added }) => {
    const [was, is] = [plainWordsOf(removed.join('\n')), plainWordsOf(added.join('\n'))];
    const before = new Set(was);
    const both = new Set(is.filter((word) => before.has(word)));
    return [...was, ...is].filter((word) => !both.has(word) && word.length > 3 && !SYNTAX.test(word));
  });
  return tally(words)
    .slice(0, LISTED.words)
    .map(({ name }) => name);
}

/** One nature for each kind of file and shape of change among the before/after pairs. */
export function naturesOfPairs(pairs: Pair[]): PartialNature[] {
  const nameOf = (pair: Pair): string => `${SUBJECTS[roleOf(pair.after)] ?? 'Code'} ${shapeOf(pair)}`;
  return tally(pairs.map(nameOf)).map(({ name }) => {
    const group = pairs.filter((pair) => nameOf(pair) === name);
    const { verb, signals } = SHAPES[shapeOf(group[0] as Pair)];
    const examples = group
      .slice(0, LISTED.pairs)
      .map(({ before, after }) => `from ${asText(before)} to ${asText(after)}`);
    const largest = Math.max(...group.map(({ removed, added }) => removed.length + added.length));
    return {
      name,
      category: name.split(' ')[0] ?? name,
      definition: oneLine(`${verb} a file, as was done ${examples.join(' and ')}`),
      signals: [...signals, ...changedWords(group)],
      risk: largest > LARGE_CHANGE_LINES ? 'MEDIUM' : 'LOW',
      riskReason: `${counted(group.length, 'before/after pair')}, with at most ${counted(largest, 'line')} changed`,
      paths: [...new Set(group.map(({ after }) => after))].slice(0, LISTED.paths),
    };
  });
}
