import { unique } from '../../base/common/collections.js';
import { textLinesOf } from './line-diff.js';
import type { MapTarget } from './model.js';
import { flatten } from './outline/model.js';
import { outlineOf } from './outline/outline.js';

/** One version of a map: its generated text, and the snapshot of the source that it describes, if that is known. */
export interface MapVersion {
  generated: string;
  snapshot?: string;
}

/** A file's declarations and routes, a module's files and subfolders, or the graph's modules. */
async function partNamesOf({ kind, source }: MapTarget, snapshot: string): Promise<string[]> {
  if (kind === 'graph') return textLinesOf(snapshot).filter((line) => !/ -> |^cycle of /.test(line));
  if (kind === 'module') {
    const paths = textLinesOf(snapshot).map((path) => (source === '.' ? path : path.slice(source.length + 1)));
    return unique([...paths, ...paths.map((path) => path.replace(/\/.*/s, '/'))]);
  }
  const { parts = [], routes = [], page } = (await outlineOf(source, snapshot)) ?? {};
  return [...flatten(parts), ...routes, ...(page?.emptyContainers ?? [])].map(({ name }) => name);
}

/** The section that lists the parts, without the counts and line numbers that any edit changes. */
function listIn(generated: string): string {
  const list = /^## (?:Structure|Files)\s[\s\S]*?(?=^## |^<!--|$(?![\s\S]))/m.exec(generated)?.[0];
  return (list ?? generated.match(/^ +m\d+\[.*/gm)?.join('\n') ?? '').replace(/\bm?\d+(-\d+)?\b/g, '');
}

const identifiersIn = (text: string): string[] => text.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];

/** Whether the map would gain or lose a part. Parts that are too small to be listed do not count. */
export async function listedPartsDiffer(target: MapTarget, before: MapVersion, after: MapVersion): Promise<boolean> {
  const [listedBefore, listedAfter] = [before, after].map(({ generated }) => new Set(identifiersIn(listIn(generated))));
  if (before.snapshot === undefined || after.snapshot === undefined)
    return String([...(listedBefore ?? [])].sort()) !== String([...(listedAfter ?? [])].sort());
  const [was, now] = [
    new Set(await partNamesOf(target, before.snapshot)),
    new Set(await partNamesOf(target, after.snapshot)),
  ];
  const listsAnyOnlyIn = (parts: Set<string>, other: Set<string>, listed?: Set<string>): boolean =>
    [...parts].some((name) => !other.has(name) && identifiersIn(name).every((word) => listed?.has(word)));
  return listsAnyOnlyIn(now, was, listedAfter) || listsAnyOnlyIn(was, now, listedBefore);
}
