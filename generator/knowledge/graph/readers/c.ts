import { folderOf, joinPath } from '../../../base/common/paths.js';
import { captures } from '../lookup.js';
import type { ImportFacts, Resolve, Workspace } from '../model.js';

/** Imports keep their opening mark, `"` or `<`. Conditions are not evaluated: every branch counts. */
export const read = (text: string): ImportFacts => ({
  imports: captures(text, /^[ \t]*#[ \t]*include[ \t]*(["<][^">\n]+)/gm),
});

export function resolver(workspace: Workspace): Resolve {
  function resolve(written: string, path: string): string | undefined {
    const name = written.slice(1);
    if (written.startsWith('<')) return workspace.findBySuffix(name.includes('/') ? name : `include/${name}`, path);
    const beside = joinPath(folderOf(path), name);
    return workspace.has(beside) ? beside : workspace.findBySuffix(name, path);
  }
  return (path, { imports }) => ({ files: imports.flatMap((written) => resolve(written, path) ?? []), packages: [] });
}
