import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';
import { withLineEndsOf } from '../../base/common/text.js';
import { FORMAT_VERSION } from '../../base/project/layout.js';
import { linePrint, readStamp, stampLine } from '../../base/project/stamp.js';

/** A place where both sides changed the same lines. The user's stayed. */
export interface Conflict {
  /** Where `yours` begins in the merged text. */
  line: number;
  yours: string[];
  proposed: string[];
}

/** One side puts `lines` in the place of the base's lines from `start` up to `end`. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
  side: 'yours' | 'proposed';
}

function hunksOf(base: string[], lines: string[], side: Hunk['side']): Hunk[] {
  const hunks: Hunk[] = [];
  let [inBase, inLines] = [0, 0];
  let open: Hunk | undefined;
  for (const { added, removed, count } of diffArrays(base, lines.map(linePrint))) {
    if (added || removed) {
      if (!open) hunks.push({ start: inBase, end: inBase, lines: [], side });
      open = hunks.at(-1);
      if (open && added) open.lines.push(...lines.slice(inLines, inLines + count));
      else if (open) open.end += count;
    } else open = undefined;
    if (!added) inBase += count;
    if (!removed) inLines += count;
  }
  // Lines rewritten one for one are separate changes, so that one contested line does not hold up its neighbours.
  return hunks.flatMap((hunk) =>
    hunk.lines.length === hunk.end - hunk.start
      ? hunk.lines.map((line, i) => ({ start: hunk.start + i, end: hunk.start + i + 1, lines: [line], side }))
      : [hunk],
  );
}

/** Changes that share a line of the base. An insertion shares none, unless it is the other side's too. */
function overlappingGroups(hunks: Hunk[]): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of hunks.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const group = groups.at(-1);
    if (group?.some(({ start, end }) => hunk.start < end || (start === end && hunk.end === end))) group.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

/** `base` holds only each line's print. Wherever its text is needed, one side or the other still has it. */
export function mergeLines(
  base: string[],
  yours: string[],
  proposed: string[],
): { lines: string[]; conflicts: Conflict[] } {
  const sides = { yours, proposed };
  /** How far each side's line numbers have run ahead of the base's. */
  const shift = { yours: 0, proposed: 0 };
  const lines: string[] = [];
  const conflicts: Conflict[] = [];
  let at = 0;
  for (const group of overlappingGroups([...hunksOf(base, yours, 'yours'), ...hunksOf(base, proposed, 'proposed')])) {
    const [start, end] = [Math.min(...group.map((hunk) => hunk.start)), Math.max(...group.map((hunk) => hunk.end))];
    lines.push(...yours.slice(at + shift.yours, start + shift.yours));
    const versionOf = (side: Hunk['side']): string[] => {
      const from = start + shift[side];
      for (const hunk of group) if (hunk.side === side) shift[side] += hunk.lines.length - (hunk.end - hunk.start);
      return sides[side].slice(from, end + shift[side]);
    };
    const [mine, theirs] = [versionOf('yours'), versionOf('proposed')];
    const [edited, updated] = (['yours', 'proposed'] as const).map((side) => group.filter((h) => h.side === side));
    const inserted = edited?.every((hunk) => hunk.start === hunk.end);
    if (!updated?.length || isDeepStrictEqual(mine, theirs)) lines.push(...mine);
    // Lines that the user only added stay, below the new version of what was around them.
    else if (inserted) lines.push(...theirs, ...linesNotIn(edited ?? [], theirs));
    else {
      conflicts.push({ line: lines.length + 1, yours: mine, proposed: theirs });
      lines.push(...mine);
    }
    at = end;
  }
  return { lines: [...lines, ...yours.slice(at + shift.yours)], conflicts };
}

const linesNotIn = (hunks: Hunk[], present: string[]): string[] =>
  hunks.flatMap(({ lines }) => lines).filter((line) => !line.trim() || !present.includes(line));

export const linesOf = (text: string): string[] => text.trimEnd().split('\n');

/** A generated file brought up to `body` with the user's edits kept. `body` becomes its base, so they still show as edits. */
export function mergeGenerated(text: string, body: string, nature: string): { text: string; conflicts: Conflict[] } {
  const stamp = readStamp(text);
  if (!stamp || stamp.format > FORMAT_VERSION) return { text, conflicts: [] };
  const { lines, conflicts } = mergeLines(stamp.baseLines, linesOf(stamp.body), linesOf(body));
  return { text: withLineEndsOf(text, `${lines.join('\n')}\n\n${stampLine(body, nature)}`), conflicts };
}
