import { digest } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { isNone } from '../../base/markdown/values.js';
import { cached } from '../../base/project/cache.js';
import { statPrint } from '../../base/project/fingerprints.js';
import { once, type Project } from '../../base/project/root.js';
import type { Nature, Taxonomy } from '../taxonomy/model.js';
import { checkSources, type ProjectChecks, readProjectChecks } from './checks.js';
import { readConventions } from './conventions.js';
import { fittingChecks } from './fitting-checks.js';
import { readGotchas } from './gotchas.js';
import { loadHistory } from './history.js';
import { type HowTo, howToFor, linkTo, locateHowTo, readHowTos } from './how-tos.js';
import { narrowChecks } from './narrow-checks.js';

/** What the project itself says about making and checking one change. */
export interface Guidance {
  /** Commands that run just the tests among the change's files. They are quick, so they go first. */
  narrowChecks: string[];
  /** The nature's Verify, or else the project's checks that judge these files. */
  checks: string[];
  /** The section of the project's own guide. Without lines, it is the whole file or page. */
  howTo?: { path: string; title?: string; line?: number; lastLine?: number };
  /** The rules for every change here, each a line of Markdown. */
  conventions: string[];
}

/** The checks and the guides' sections, read again only when one of their files has changed. */
export function loadInstructions(project: Project): Promise<ProjectChecks & { howTos: HowTo[] }> {
  return once(project, 'instructions', async () => {
    const { root } = project;
    const files = await listFiles(project);
    const read = (): ProjectChecks & { howTos: HowTo[] } => ({
      ...readProjectChecks(root, files),
      howTos: readHowTos(root, files),
    });
    const sources = checkSources(files);
    const prints = sources.map((path) => statPrint(root, path));
    return prints.includes(undefined)
      ? read()
      : cached(project, 'instructions', digest(JSON.stringify([sources, prints])), read);
  });
}

/** The taxonomy's Conventions. One that has no such section gets those that the history up to `revision` shows. */
function loadConventions(project: Project, taxonomy: Taxonomy, revision?: string): Promise<string[]> {
  return once(project, `conventions ${revision} ${taxonomy.conventions}`, async () => {
    if (taxonomy.conventions) return taxonomy.conventions;
    const [files, { commits }] = await Promise.all([listFiles(project), loadHistory(project, revision)]);
    return readConventions(project.root, files, commits, readGotchas(project.root, files));
  });
}

/** `paths` are the files of the change, with the tests that it extends. What the taxonomy says goes before what is found. */
export async function guidanceFor(
  project: Project,
  taxonomy: Taxonomy,
  nature: Nature,
  paths: string[],
  revision?: string,
): Promise<Guidance> {
  const [files, { checks, runners, howTos }] = await Promise.all([listFiles(project), loadInstructions(project)]);
  const found = nature.howTo === undefined ? howToFor(nature, howTos) : undefined;
  const link = nature.howTo ?? (found && linkTo(found));
  return {
    narrowChecks: narrowChecks(project.root, runners, paths, files),
    checks: nature.verify.length > 0 ? nature.verify : fittingChecks(checks, paths, files),
    howTo: link && !isNone(link) ? locateHowTo(project.root, link) : undefined,
    conventions: await loadConventions(project, taxonomy, revision),
  };
}
