import { addToGroup, unique } from '../../../base/common/collections.js';
import { folderOf, joinPath, nameOf } from '../../../base/common/paths.js';
import { captures, nearest } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { mask, matchesInCode } from '../parsers/mask.js';

/** One directive can name several files, among which the platform chooses. */
const DIRECTIVE = /^(?:import|export|part(?: of)?)\s+r?["'][^;]{1,2000};/gm;
const URI = /["']([^"'\n]+\.dart)["']/g;

export function read(text: string): ImportFacts {
  const directives = matchesInCode(text, mask(text, 'dart'), DIRECTIVE);
  return { imports: unique(directives.flatMap(([directive]) => captures(directive, URI))) };
}

export function resolver(workspace: Workspace): Resolve {
  const manifests = new Map<string, string[]>();
  for (const path of workspace.paths.filter((one) => nameOf(one) === 'pubspec.yaml')) {
    const name = /^name: *["']?(\w+)/m.exec(workspace.readManifest(path) ?? '')?.[1];
    if (name) addToGroup(manifests, name, path);
  }
  return (path, { imports }) => {
    const links: Links = { files: [], packages: [] };
    for (const uri of imports) {
      const [, name, inside = ''] = /^package:(\w+)\/(.*)/.exec(uri) ?? [];
      const manifest = name && nearest(manifests.get(name), path);
      // A path from the root of a package's `lib` folder may be written with a leading slash.
      const relative = uri.startsWith('/')
        ? path.replace(/(?<=^|\/)lib\/.*/, `lib${uri}`)
        : joinPath(folderOf(path), uri);
      const file = manifest ? joinPath(folderOf(manifest), 'lib', inside) : relative;
      if (workspace.has(file)) links.files.push(file);
      else if (name && !manifest) links.packages.push(name);
    }
    return links;
  };
}
