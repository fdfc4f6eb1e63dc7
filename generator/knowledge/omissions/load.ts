import { listFiles } from '../../base/git/files.js';
import { ignoredAmong } from '../../base/git/work-tree.js';
import { isArtifact } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { loadHistory } from '../evidence/history.js';
import type { BrokenImport } from '../graph/removed.js';
import { parseRecipe } from '../recipes/format.js';
import type { Recipe } from '../recipes/model.js';
import type { Nature } from '../taxonomy/model.js';
import { auditFamilies } from './audit.js';
import { type Evidence, findOmissions, type Omissions } from './find.js';
import type { ChangedFile } from './model.js';
import { LARGEST_READ_BYTES, loadNameIndex, treeWith } from './name-index.js';
import { readIgnoreRules, silencing } from './silence.js';

export interface ReviewOptions {
  /** The full hash of the commit that the change starts from, by default the checked-out one. Later ones are no evidence. */
  base?: string;
  /** The taxonomy's natures, for their recipes. */
  natures?: Nature[];
  protectedPaths?: string[];
  /** Rules that silence warnings for this change, beside those of the project's ignore file. */
  ignore?: string[];
  /** Files to see otherwise than the work tree has them, though they are no part of the change. */
  overrides?: ChangedFile[];
}

async function loadEvidence(
  project: Project,
  laidOver: ChangedFile[],
  base?: string,
): Promise<Pick<Evidence, 'tree' | 'commits'>> {
  const [index, { commits }] = await Promise.all([
    listFiles(project).then((paths) => loadNameIndex(project, paths)),
    loadHistory(project, base),
  ]);
  const read = (path: string): string | undefined => readSource(project.root, path, LARGEST_READ_BYTES).text;
  return {
    tree: treeWith(
      index,
      read,
      laidOver.filter(({ path }) => !isArtifact(path)),
    ),
    commits,
  };
}

/** The graph knows only the work tree, so it is not believed about a file that is seen otherwise. */
async function brokenImports(
  project: Project,
  files: ChangedFile[],
  overrides: ChangedFile[],
): Promise<BrokenImport[]> {
  const deleted = files.flatMap(({ path, status, before }) => (status === 'D' ? { path, text: before } : []));
  if (deleted.length === 0) return [];
  const { findBrokenImports } = await import('../graph/removed.js');
  return (await findBrokenImports(project, deleted)).filter(
    ({ path }) => !overrides.some((file) => file.path === path),
  );
}

const recipesOf = (natures: Nature[]): Recipe[] => natures.flatMap(({ recipe }) => parseRecipe(recipe) ?? []);

/** What a change forgot. All files that it does not name are read from the work tree. Needs neither git nor a taxonomy. */
export async function reviewChange(
  project: Project,
  files: ChangedFile[],
  { base, natures = [], protectedPaths = [], ignore = [], overrides = [] }: ReviewOptions = {},
): Promise<Omissions> {
  const silences = silencing([...readIgnoreRules(project), ...ignore]);
  if (files.length === 0) return { warnings: [], silenced: [] };
  const broken = await brokenImports(project, files, overrides);
  const { warnings, silenced } = findOmissions(files, {
    ...(await loadEvidence(project, [...overrides, ...files], base)),
    importersOf: (deleted) => broken.flatMap(({ path, removed }) => (removed === deleted ? path : [])),
    recipes: recipesOf(natures),
    protectedPaths,
    silences,
  });
  // A file that git ignores is built or written on each machine, so it is not missing.
  const absent = warnings.filter(({ kind }) => kind === 'missing-file').map(({ path }) => path);
  const ignored = await ignoredAmong(project, absent);
  return { warnings: warnings.filter(({ path }) => !ignored.includes(path)), silenced };
}

/** The members that are missing from a place where nearly all their siblings are, in the project as it stands. */
export async function auditProject(
  project: Project,
  { natures = [], ignore = [] }: Pick<ReviewOptions, 'natures' | 'ignore'> = {},
): Promise<Omissions> {
  const silences = silencing([...readIgnoreRules(project), ...ignore]);
  const { tree, commits } = await loadEvidence(project, []);
  const gaps = auditFamilies(recipesOf(natures), { files: tree.paths, commits, read: tree.read }, tree);
  return { warnings: gaps.filter((gap) => !silences(gap)), silenced: gaps.filter(silences) };
}
