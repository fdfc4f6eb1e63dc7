// Makes a new member's files from a sibling's, with the name replaced.
import { statSync } from 'node:fs';
import { someOf } from '../../base/common/fit.js';
import { toLf, withLineEndsOf } from '../../base/common/text.js';
import { readBlobs } from '../../base/git/blobs.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument, sourceText } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import type { RecipeUse } from '../../identifier/routing/recipes/use.js';
import { roleOf } from '../../knowledge/evidence/roles.js';
import { pathThenOf } from '../../knowledge/recipes/entries.js';
import { foldName, mentionFinder, replaceMentions } from '../../knowledge/recipes/mentions.js';
import { matchesPattern, siblingsAt, withoutName } from '../../knowledge/recipes/patterns.js';
import type { ResolvedPlace } from '../../knowledge/recipes/resolve.js';
import { type NewName, respell } from '../../knowledge/recipes/spelling.js';
import type { Planned } from './model.js';

const COMPARED_SIBLINGS = 5;
const RANGES_SHOWN = 8;
/** Details that are this close are named as one range. */
const RANGE_GAP = 3;
const NOTE_BYTES = 4096;

interface SiblingText {
  name: string;
  lines: string[];
}

/** A line that other siblings have word for word only happens to hold the name, as a link to github.com may. */
function renamed(path: string, { name: old, lines }: SiblingText, others: SiblingText[], name: NewName): string[] {
  const shared = new Set(others.flatMap((other) => other.lines));
  const find = mentionFinder([old]);
  const usages = others.flatMap((other) => {
    const findOwn = mentionFinder([other.name]);
    return other.lines.flatMap((line) => findOwn(line).map((mention) => ({ line, mention, spelled: other.name })));
  });
  return lines.map((line) =>
    shared.has(line)
      ? line
      : replaceMentions(line, find(line), (mention) => respell({ line, mention, spelled: old }, usages, name, path)),
  );
}

/** The ranges of lines, counted from 1, that no other sibling has: they are what this one does. */
function ownRanges({ name, lines }: SiblingText, others: SiblingText[]): [number, number][] {
  const shared = new Set(others.flatMap((other) => other.lines.map((line) => withoutName(line, other.name).trim())));
  const ranges: [number, number][] = [];
  lines.forEach((line, i) => {
    if (!/[\p{L}\d]/u.test(line) || shared.has(withoutName(line, name).trim()) || shared.has(line.trim())) return;
    const last = ranges.at(-1);
    if (last && i + 1 - last[1] <= RANGE_GAP) last[1] = i + 1;
    else ranges.push([i + 1, i + 1]);
  });
  return ranges;
}

function copySibling(
  project: Project,
  { path, place, copyOf }: ResolvedPlace,
  { recipe, view }: RecipeUse,
  name: NewName,
): Planned | undefined {
  // The view reads no secret, binary or huge file, so none of those is copied.
  const document = copyOf && view.read(copyOf.path) !== undefined && readDocument(project.root, copyOf.path);
  if (!copyOf || !document) return undefined;
  const found = siblingsAt(place.path, view.files);
  const others = [...new Set([...recipe.siblings.recent, ...recipe.siblings.names])]
    .flatMap((other) => found.get(foldName(other)) ?? [])
    .filter((other) => other.path !== copyOf.path)
    .slice(0, COMPARED_SIBLINGS)
    .map((other) => ({ name: other.name, lines: view.read(other.path)?.split('\n') ?? [] }));
  const model = { name: copyOf.name, lines: toLf(document.text).split('\n') };
  const text = withLineEndsOf(document.text, renamed(path, model, others, name).join('\n'));
  const executable = (statSync(resolveInside(project.root, copyOf.path)).mode & 0o100) !== 0;
  const ranges = ownRanges(model, others);
  const shown = someOf(
    ranges.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)),
    RANGES_SHOWN,
  );
  const todo = ranges.slice(0, 1).map(([line]) => ({
    path,
    line,
    reason: `replace what was copied from ${copyOf.name}${/^\d+$/.test(shown) ? '' : `: lines ${shown}`}`,
  }));
  return { file: { path, after: { ...document, text }, executable }, todo };
}

/** A changeset is deleted at the next release, so its model comes from the commit that added a sibling. */
async function copyReleaseNote(
  project: Project,
  { path, place }: ResolvedPlace,
  { recipe }: RecipeUse,
  name: NewName,
): Promise<Planned | undefined> {
  const notes = recipe.instances.slice(0, COMPARED_SIBLINGS).flatMap(({ name: old, commit }) => {
    const added = commit.files.filter((file) => file.status === 'A' && matchesPattern(place.path, file.path));
    return added.map((file) => ({ old, blob: `${commit.hash}:./${pathThenOf(file)}` }));
  });
  const blobs = await readBlobs(
    project,
    notes.map(({ blob }) => blob),
    NOTE_BYTES,
  );
  const texts = notes.map(({ old }, i) => ({
    name: old,
    lines: sourceText(blobs[i] ?? Buffer.alloc(0))?.split('\n') ?? [],
  }));
  const model = texts.find(({ name: old, lines }) => lines.some((line) => withoutName(line, old) !== line));
  if (!model) return undefined;
  const others = texts.filter((other) => other !== model);
  const after = { text: renamed(path, model, others, name).join('\n'), encoding: 'utf8' as const, bom: false };
  const todo = ownRanges(model, others)
    .slice(0, 1)
    .map(([line]) => ({ path, line, reason: `check the wording, which was written for ${model.name}` }));
  return { file: { path, after }, todo };
}

export async function planNewFile(
  project: Project,
  resolved: ResolvedPlace,
  use: RecipeUse,
  name: NewName,
): Promise<Planned> {
  const { path, place, copyOf } = resolved;
  const isNote = roleOf(path) === 'changelog' && !path.includes('*');
  const planned =
    copySibling(project, resolved, use, name) ??
    (isNote ? await copyReleaseNote(project, resolved, use, name) : undefined);
  const like = copyOf?.path ?? use.view.files.findLast((file) => matchesPattern(place.path, file));
  return planned ?? { todo: [{ path, line: null, reason: `create this file${like ? `, like ${like}` : ''}` }] };
}
