import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { MAPS_DIR, PLAN_FILE, SKILLS_DIR, STATE_DIR, TAXONOMY_FILE } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { configDir } from '../../base/project/skill-names.js';
import { readStamp } from '../../base/project/stamp.js';
import type { Disk } from './disk.js';
import { applyRules } from './findings.js';
import type { LintFinding } from './model.js';
import { ARTIFACT_RULES } from './rules/index.js';
import { LIBRARY_RULE } from './rules/maps-and-plan.js';

/** The taxonomy, plan and maps of one folder: the project, or a package with a taxonomy of its own. */
export function artifactFiles(disk: Disk, folder: string): string[] {
  const documents = [TAXONOMY_FILE, PLAN_FILE].map((name) => posix.join(folder, name));
  return [...documents.filter((file) => disk.kindOf(file) !== 'missing'), ...disk.below(posix.join(folder, MAPS_DIR))];
}

/** An `execution-plan.md` by itself is most likely somebody else's. */
export function hasArtifacts(disk: Disk, folder: string): boolean {
  const at = (path: string): string => posix.join(folder, path);
  return (
    [TAXONOMY_FILE, MAPS_DIR, STATE_DIR].some((name) => disk.kindOf(at(name)) !== 'missing') ||
    disk.children(at(SKILLS_DIR)).some((skill) => readStamp(disk.textOf(`${skill}/SKILL.md`))?.nature)
  );
}

export async function checkArtifacts(project: Project, folder: string): Promise<LintFinding[]> {
  // Only a project that uses this product pays for loading its readers.
  const { readArtifacts } = await import('./read/artifacts.js');
  const artifacts = readArtifacts({ ...project, root: join(project.root, folder), readOnly: true });
  const findings = await applyRules(ARTIFACT_RULES, artifacts, TAXONOMY_FILE);
  return findings.map((finding) => ({ ...finding, file: posix.join(folder, finding.file) }));
}

export async function checkLibraryIfAny(project: Project): Promise<LintFinding[]> {
  return existsSync(join(configDir(), 'nature-library')) ? applyRules([LIBRARY_RULE], project, '.') : [];
}
