import { addToGroup, firstOf } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import { captures } from '../lookup.js';
import type { Workspace } from '../model.js';

const PROJECT_USING = /<Using\s+Include="([\w.]+)"(?![^>]*\bAlias=)/g;

/** For a C# file, the imports that hold in its whole project: `global using` lines, and `<Using>` in the build files. */
export function sharedImportsFinder(workspace: Workspace): (path: string) => string[] {
  const buildFiles = workspace.paths.filter(
    (path) => path.endsWith('.csproj') || nameOf(path) === 'Directory.Build.props',
  );
  const projects = new Set(buildFiles.filter((path) => path.endsWith('.csproj')).map(folderOf));
  const byFolder = new Map<string, string[]>();
  for (const path of buildFiles) {
    for (const name of captures(workspace.readManifest(path) ?? '', PROJECT_USING))
      addToGroup(byFolder, folderOf(path), `${name} *`);
  }
  for (const [path, { sharedImports = [] }] of workspace.factsIn('csharp')) {
    for (const entry of sharedImports)
      addToGroup(byFolder, foldersUp(folderOf(path)).find((folder) => projects.has(folder)) ?? '', entry);
  }
  const inFolder = memoized((folder) => foldersUp(folder).flatMap((above) => byFolder.get(above) ?? []));
  return (path) => inFolder(folderOf(path));
}

/** For a Swift file, its target: the folder in `Sources/` or `Tests/` that Package.swift names. Xcode's are not known. */
export function swiftTargetFinder(workspace: Workspace): (path: string) => string | undefined {
  const inFolder = memoized((folder) =>
    firstOf(foldersUp(folder), (above) => {
      if (!/^(Sources|Tests)$/.test(nameOf(folderOf(above)))) return undefined;
      const manifest = workspace.readManifest(joinPath(folderOf(folderOf(above)), 'Package.swift'));
      return manifest?.includes(`"${nameOf(above)}"`) ? nameOf(above).replace(/\W/g, '_') : undefined;
    }),
  );
  return (path) => inFolder(folderOf(path));
}
