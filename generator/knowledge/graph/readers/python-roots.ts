import { unique } from '../../../base/common/collections.js';
import { folderOf, joinPath, nameOf } from '../../../base/common/paths.js';
import { captures } from '../lookup.js';
import type { Workspace } from '../model.js';

/** Once its project is installed, `folder` holds the package `name`, or top-level packages where the name is empty. */
export interface ImportRoot {
  name: string;
  folder: string;
}

export const MANIFESTS = ['pyproject.toml', 'setup.cfg', 'setup.py'];
/** The table of setuptools: inline, as a section of pyproject.toml, or as the indented lines of setup.cfg. */
const PACKAGE_DIR = /\bpackage[-_]dir(?:["']?\s*[=:]\s*\{[^}]*|\]\n(?:[^[\n].*\n?|\n)*| *=.*(?:\n[ \t]+\S.*)*)/g;
const ENTRY = /(?<![\w.])["']?([\w.]*)["']?[ \t]*[=:][ \t]*["']?([\w./-]+)/g;
/** Where setuptools, Poetry, PDM, uv and pytest are told to look. */
const SEARCHED = /\b(?:where|from|pythonpath|package-dir|module-root) *= *(\[[^\]]*\]|["']?[\w./-]+)/g;

/** The folders that the manifests of the project's Python distributions put on the import path. */
export function declaredRoots(workspace: Workspace): ImportRoot[] {
  return workspace.paths
    .filter((path) => MANIFESTS.includes(nameOf(path)))
    .flatMap((path) => {
      const text = workspace.readManifest(path) ?? '';
      const mapped = (text.match(PACKAGE_DIR) ?? []).flatMap((table) =>
        [...table.replace(/^package.dir["']?\s*[=:\]]/, '').matchAll(ENTRY)].map(([, name = '', folder = '']) => ({
          name,
          folder,
        })),
      );
      const searched = captures(text, SEARCHED).flatMap((value) => captures(value, /([\w./-]+)/g));
      return [...mapped, ...unique([...searched, 'src', '.']).map((folder) => ({ name: '', folder }))].map(
        ({ name, folder }) => ({ name, folder: joinPath(folderOf(path), folder) }),
      );
    });
}
