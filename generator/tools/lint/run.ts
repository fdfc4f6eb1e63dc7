import { addToGroup } from '../../base/common/collections.js';
import type { Project } from '../../base/project/root.js';
import { artifactFiles, checkArtifacts, checkLibraryIfAny, hasArtifacts } from './check-artifacts.js';
import { checkFile } from './check-file.js';
import { isAtOrBelow } from './find/declared.js';
import { type Inventory, takeInventory } from './find/inventory.js';
import { applyRules, inOrder } from './findings.js';
import type { Home, LintFinding } from './model.js';
import { PLACEMENT_RULES } from './rules/index.js';
import { type ComponentGroup, GROUP_RULES } from './rules/references.js';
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
  findings: LintFinding[];
}

async function checkHostFiles({ disk, layouts, targets }: Inventory): Promise<LintFinding[]> {
  const found: LintFinding[][] = [];
  const groups = new Map<Home, ComponentGroup>();
  for (const target of targets) {
    const { findings, component } = await checkFile(target, disk);
    found.push(findings);
    if (component) addToGroup(groups, target.home, component);
  }
  const loaded = new Set(targets.map(({ file }) => file));
  for (const layout of layouts) found.push(await applyRules(PLACEMENT_RULES, { ...layout, loaded }, layout.folder));
  for (const [home, group] of groups) found.push(await applyRules(GROUP_RULES, group, home.root));
  return found.flat();
}

/** Reads only: nothing is written, not even cache. */
export async function lintProject(
  project: Project,
  { paths = ['.'], ignore = [] }: LintOptions = {},
): Promise<LintResult> {
  const inventory = await takeInventory(project, paths);
  const { disk, roots, targets } = inventory;
  const found = [await checkHostFiles(inventory), await checkLibraryIfAny(project)];
  for (const root of roots.filter((folder) => hasArtifacts(disk, folder)))
    found.push(await checkArtifacts(project, root));

  const isAsked = (file: string): boolean => paths.some((path) => path === '.' || isAtOrBelow(path, file));
  const files = [...targets.map(({ file }) => file), ...roots.flatMap((root) => artifactFiles(disk, root))];
  const findings = found.flat().filter(({ file, rule }) => isAsked(file) && !ignore.includes(rule));
  return { files: files.filter(isAsked), findings: inOrder(withoutSilenced(findings, disk)) };
}
