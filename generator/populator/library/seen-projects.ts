import glob from 'fast-glob';
import { z } from 'zod';
import { compareText } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { applyEdits, insertLines } from '../../base/markdown/edit.js';
import { NatureError } from '../../base/project/errors.js';
import { FORMAT_VERSION } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { writeDocument, writeInside } from '../../base/project/write.js';
import { parseTaxonomy } from '../../knowledge/taxonomy/parse.js';
import { natureSchema } from '../../knowledge/taxonomy/schema.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import { groupByMeaning, type Member } from './groups.js';
import { type Identity, identityOf, sameProject } from './identity.js';
import { wordHashesOf } from './meaning.js';
import { portablesOf } from './portable.js';
import { hasAgreed, libraryDir, REGISTRY_FILE, type Registry, readRegistry, withLibraryLock } from './store.js';

/** The natures that one project was last seen to have. Each project has a file, which it can always write again. */
export interface SeenProject extends Identity {
  natures: Member[];
}

const SEEN_DIR = 'seen';
const MOST_MARKS = 24;

const seenProjectSchema = z.object({
  format: z.literal(FORMAT_VERSION),
  root: z.string().optional(),
  marks: z.array(z.string()),
  natures: z.array(
    z.object({ words: z.record(z.string(), z.number()), role: z.string().optional(), origin: z.string().optional() }),
  ),
});

function readSeenProjects(): (SeenProject & { path: string })[] {
  const cwd = libraryDir();
  const paths = glob.sync(`${SEEN_DIR}/*.json`, { cwd, suppressErrors: true }).sort(compareText);
  return paths.flatMap((path) => {
    try {
      return [{ ...seenProjectSchema.parse(JSON.parse(readSource(cwd, path).text ?? '')), path }];
    } catch {
      // A damaged file counts for nothing until its project writes it again.
      return [];
    }
  });
}

/** Undefined for a project without a taxonomy. */
export async function describeProject(project: Project): Promise<SeenProject | undefined> {
  const taxonomy = readTaxonomy(project);
  if (!taxonomy) return undefined;
  const natures = portablesOf(project, taxonomy, await listFiles(project));
  const valid = natures.filter(({ nature }) => natureSchema.safeParse(nature).success);
  return {
    ...(await identityOf(project, taxonomy)),
    natures: valid.map((own) => ({ ...wordHashesOf(own.nature, own.role), own })),
  };
}

/** One for each project, `current` first and in the place of any earlier record of it. */
export function allSeenProjects(current?: SeenProject): SeenProject[] {
  const all = [...(current ? [current] : []), ...readSeenProjects()];
  return all.filter((seen, i) => all.findIndex((other) => sameProject(seen, other)) === i);
}

/** Call it inside `withLibraryLock`. */
export function saveSeenProject(current: SeenProject): void {
  const earlier = readSeenProjects().find((seen) => sameProject(seen, current));
  const root = current.root ?? earlier?.root;
  const marks = [...new Set([...current.marks, ...(earlier?.marks ?? [])])].slice(0, MOST_MARKS);
  const natures = current.natures.map(({ words, role, origin }) => ({ words, role, origin }));
  const record = { format: FORMAT_VERSION, root, marks, natures };
  writeInside(libraryDir(), earlier?.path ?? `${SEEN_DIR}/${root ?? marks[0]}.json`, `${JSON.stringify(record)}\n`);
}

/** Writes the registry's `text` with each nature's count of projects brought up to date. Call it inside `withLibraryLock`. */
export function saveRegistry({ text, document }: Pick<Registry, 'text' | 'document'>): void {
  const { natures, source } = parseTaxonomy(text);
  const edits = groupByMeaning(natures, allSeenProjects()).flatMap(({ entry, members }) => {
    const fields = (entry && source.natures.get(entry.id)?.fields) ?? [];
    const [count, last] = [fields.find(({ key }) => key === 'projects'), fields.at(-1)];
    if (count?.value) return [{ start: count.valueStart, end: count.valueEnd, text: String(members.length) }];
    return last && !count ? [insertLines(text, last.end, `${last.marker}Projects: ${members.length}\n`)] : [];
  });
  writeDocument(libraryDir(), REGISTRY_FILE, applyEdits(text, edits), document);
}

export function recordProject(seen: SeenProject | undefined): Promise<void> {
  return withLibraryLock(() => {
    const registry = readRegistry();
    if (seen) saveSeenProject(seen);
    saveRegistry(registry);
  });
}

/** Keeps the library's counts current, once the user has agreed to it. Trouble there never stops work in a project. */
export async function noteProject(project: Project): Promise<void> {
  if (project.readOnly || !hasAgreed()) return;
  try {
    await recordProject(await describeProject(project));
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
  }
}
