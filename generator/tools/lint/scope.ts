import { lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { NatureError } from '../../base/project/errors.js';
import { isWithin, toPosix } from '../../base/project/paths.js';
import { openProject, type Project } from '../../base/project/root.js';

/** Some paths of one project. */
export interface ProjectPaths {
  project: Project;
  paths: string[];
}

function absolutePathOf({ cwd, root }: Project, typed: string): string {
  const path = [resolve(cwd, typed), resolve(root, typed)].find((candidate) =>
    lstatSync(candidate, { throwIfNoEntry: false }),
  );
  if (!path)
    throw new NatureError(`${typed} does not exist.`, 'Give a file or folder to check, or none for the whole project.');
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? realpathSync.native(path)
    : join(realpathSync.native(dirname(path)), basename(path));
}

/** The end of a path that lies inside a project's or plugin's own folders, such as `/.claude/skills` or `/agents/name`. */
const PART =
  /\/\.claude(-plugin)?(\/(skills|commands|agents|hooks|nature-library)(\/.*)?)?$|\/(skills|commands|agents|hooks)(\/[^/]+)?$/;

/** Where neither git nor a taxonomy marks a root above the path, it is the folder that Claude Code would take. */
function projectAround(path: string): Project {
  const project = openProject(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path));
  const isMarked = project.gitTop && basename(project.root) !== '.claude';
  const above = toPosix(project.root).replace(PART, '');
  return isMarked || !above ? project : openProject(above, { here: true });
}

/** Groups the paths that a user typed by project, since a plugin elsewhere can be checked too. */
export function groupByProject(project: Project, typed: string[]): ProjectPaths[] {
  const scopes = new Map<string, ProjectPaths>();
  const startsInClaudeFolder = toPosix(project.root).split('/').includes('.claude');
  for (const path of typed.length > 0 ? typed.map((name) => absolutePathOf(project, name)) : [project.root]) {
    const isInside = isWithin(project.root, path);
    const owner = isInside && !startsInClaudeFolder ? project : projectAround(path);
    const scope = scopes.get(owner.root) ?? { project: owner, paths: [] };
    scope.paths.push(toPosix(relative(owner.root, path)) || '.');
    scopes.set(owner.root, scope);
  }
  return [...scopes.values()];
}
