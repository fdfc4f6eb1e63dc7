import { oneLine } from './text.js';

const NAMES_SHOWN = 12;
const NAME_CHARACTERS = 200;

/** `a, b and 3 more`: the first `limit` names on one line, and how many were left out. */
export function someOf(names: string[], limit: number = NAMES_SHOWN, separator: string = ', '): string {
  const shown = names.slice(0, limit).map((name) => oneLine(name, NAME_CHARACTERS));
  return shown.join(separator) + (names.length > limit ? ` and ${names.length - limit} more` : '');
}

/** The first `limit` lines. If any are left out, `lastLine` makes one more line of the words `and 3 more`. */
export function someLines(
  lines: string[],
  limit: number,
  lastLine: (more: string) => string = (more) => more,
): string[] {
  return lines.length > limit ? [...lines.slice(0, limit), lastLine(`and ${lines.length - limit} more`)] : lines;
}

/**
 * What `render` gives at the greatest level of detail, from 0 to `most`, that `fits`; at level 0 if none does.
 * More detail must never make the result smaller.
 */
export function mostThatFits<T>(most: number, render: (detail: number) => T, fits: (result: T) => boolean): T {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(render(middle))) low = middle;
    else high = middle - 1;
  }
  return render(low);
}
