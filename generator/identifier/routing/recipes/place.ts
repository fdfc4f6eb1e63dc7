// A place as `identify` and the brief give it.
import type { ResolvedPlace } from '../../../knowledge/recipes/resolve.js';

export interface Place {
  path: string;
  action: 'create' | 'edit';
  /** In the file as it is now. Null for a new file, and where nothing shows the line. */
  line: number | null;
  example: string | null;
  optional: boolean;
  /** Where in the file it goes, in words. */
  note?: string;
  /** The further lines of a file that has several lists. */
  moreLines?: number[];
  generatedBy?: string;
  /** The pattern that it is one of, for translations. */
  oneOf?: string;
}

export function placeOf({ path, place, line, example, insertions, copyOf }: ResolvedPlace): Place {
  const [first, ...more] = insertions;
  return {
    path,
    action: place.action,
    line: line ?? null,
    example: example ?? copyOf?.path ?? null,
    optional: place.optional,
    note: first?.where.replace('in its category, such as ', '') || (first ? undefined : place.note),
    moreLines: more.length > 0 ? more.map((insertion) => insertion.line) : undefined,
    generatedBy: place.generatedBy,
    oneOf: place.every ? place.path : undefined,
  };
}

/** One line for each place, and one for all the translations of a file. */
export function placeLines(places: Place[]): string[] {
  const shown = places.filter(({ oneOf }, i) => !oneOf || places[i - 1]?.oneOf !== oneOf);
  return shown.map(({ path, action, line, example, optional, note, moreLines = [], generatedBy, oneOf }) => {
    const at = line === null ? path : `${path}:${[line, ...moreLines].join(',')}`;
    const copied = action === 'create' && example && `like ${example}`;
    const generated = generatedBy !== undefined && `generated${generatedBy && ` by \`${generatedBy}\``}`;
    const detail = generated || copied || [example, note && `(${note})`].filter(Boolean).join(' ');
    return `${optional ? 'sometimes ' : ''}${action} ${at}${oneOf ? ` and every other ${oneOf}` : ''}${detail && ` — ${detail}`}`;
  });
}
