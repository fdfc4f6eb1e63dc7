import { addToGroup } from '../../base/common/collections.js';
import type { Project } from '../../base/project/root.js';
import { artifactFiles, checkArtifacts, checkLibraryIfAny, hasArtifacts } from './check-artifacts.js';
import { checkFile } from './check-file.js';
import { isWithin } from './find/declared.js';
import { type Survey, survey } from './find/survey.js';
import { applyRules, inOrder } from './findings.js';
import type { Finding, Home } from './model.js';
import { PLACEMENT_RULES } from './rules/index.js';
import { FAMILY_RULES, type Family } from './rules/references.js';
import { withoutSilenced } from './silence.js';

export interface LintOptions {
  /** Files and folders, relative to the project's root. */
  paths?: string[];
  /** Ids of rules to leave out. */
  ignore?: string[];
}

export interface LintResult {
  /** The files that were checked. */
  files: string[];
  findings: Finding[];
}

async function checkHostFiles({ disk, layouts, targets }: Survey): Promise<Finding[]> {
  const found: Finding[][] = [];
  const families = new Map<Home, Family>();
  for (const target of targets) {
    const { findings, component } = await checkFile(target, disk);
    found.push(findings);
    if (component) addToGroup(families, target.home, component);
  }
  const loaded = new Set(targets.map(({ file }) => file));
  for (const layout of layouts) found.push(await applyRules(PLACEMENT_RULES, { ...layout, loaded }, layout.folder));
  for (const [home, family] of families) found.push(await applyRules(FAMILY_RULES, family, home.root));
  return found.flat();
}

/** Reads only: nothing is written, not even cache. */
export async function lintProject(
  project: Project,
  { paths = ['.'], ignore = [] }: LintOptions = {},
): Promise<LintResult> {
  const surveyed = await survey(project, paths);
  const { disk, roots, targets } = surveyed;
  const found = [await checkHostFiles(surveyed), await checkLibraryIfAny(project)];
  for (const root of roots.filter((folder) => hasArtifacts(disk, folder)))
    found.push(await checkArtifacts(project, root));

  const isAsked = (file: string): boolean => paths.some((path) => path === '.' || isWithin(path, file));
  const files = [...targets.map(({ file }) => file), ...roots.flatMap((root) => artifactFiles(disk, root))];
  const findings = found.flat().filter(({ file, rule }) => isAsked(file) && !ignore.includes(rule));
  return { files: files.filter(isAsked), findings: inOrder(withoutSilenced(findings, disk)) };
}
