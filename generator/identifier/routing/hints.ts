import { inScope } from '../../base/common/globs.js';
import { plainWordsOf } from '../../knowledge/evidence/words.js';
import type { LikelyFile } from '../../knowledge/prediction/files.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { signalStem } from './signals.js';
import { isNamed } from './step-files.js';
import { specificWords } from './vocabulary.js';

/** Evidence for a nature that is weaker than one of its signals. */
export interface Hint {
  points: number;
  reason: string;
}

/** One shared word is too little to be sure of; two are enough. */
const POINTS = { name: 0.6, definition: 0.4, namedFile: 1 };

/** Finds, for natures that history says nothing of, what a request shares with their names, definitions and paths. */
export function hintFinder(
  natures: Nature[],
): (text: string, files: (Partial<LikelyFile> & { path: string })[]) => Map<string, Hint> {
  const described = natures.map(({ id, name, definition, paths, adds }) => ({
    id,
    inName: specificWords(name).map(signalStem),
    inDefinition: specificWords(definition).map(signalStem),
    covers: inScope([...paths, ...adds]),
  }));
  return (text, files) => {
    const words = described.length > 0 ? [...new Set(plainWordsOf(text))] : [];
    const hints = new Map<string, Hint>();
    for (const { id, inName, inDefinition, covers } of described) {
      const shared = words.filter(
        (word) => inName.includes(signalStem(word)) || inDefinition.includes(signalStem(word)),
      );
      const file = files.find((likely) => isNamed(likely) && covers(likely.path));
      const points = shared.reduce(
        (total, word) => total + (inName.includes(signalStem(word)) ? POINTS.name : POINTS.definition),
        file ? POINTS.namedFile : 0,
      );
      const reason = file
        ? `${file.path} is among its paths`
        : `its name or definition has ${shared.map((word) => `"${word}"`).join(', ')}`;
      if (points > 0) hints.set(id, { points, reason });
    }
    return hints;
  };
}
