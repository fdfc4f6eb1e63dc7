import { firstOf, unique } from '../../../base/common/collections.js';
import { captures } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { mask, matchesInCode } from '../parsers/mask.js';
import { findAsset, isRemote } from './asset.js';
import { packageNameOf } from './script-config.js';

const IMPORT =
  /(?:@(?:import|use|forward)\b(?: *\(\w+\))?|\bcomposes:[\w\s-]{1,200}\bfrom)\s*((?:["'][^"'\n]{1,300}["'](?:,\s*)?){1,50})/g;
const URL = /\burl\(\s*["']?([^"'()\s]{1,300})["']?\s*\)/g;

/** `imports` are style sheets, and `uses` are the other URLs. */
export function read(text: string): ImportFacts {
  const code = mask(text, 'style');
  return {
    imports: matchesInCode(text, code, IMPORT).flatMap(([, list = '']) => captures(list, /["']([^"']+)["']/g)),
    uses: unique(matchesInCode(text, code, URL).map(([, url = '']) => url)).filter((url) => !isRemote(url)),
  };
}

/** Sass and Less leave out the extension, and Sass the underscore of a partial. */
function fileNamesFor(name: string): string[] {
  const stems = [name, name.replace(/[^/]*$/, '_$&'), `${name}/_index`, `${name}/index`];
  return stems.flatMap((stem) => ['.scss', '.sass', '.less', '.css', ''].map((extension) => stem + extension));
}

export function resolver(workspace: Workspace): Resolve {
  return (path, { imports, uses = [] }) => {
    const links: Links = { files: uses.flatMap((url) => findAsset(workspace, url, path) ?? []), packages: [] };
    for (const name of imports.filter((url) => !isRemote(url))) {
      const file = firstOf([...fileNamesFor(`./${name}`), ...fileNamesFor(name)], (url) =>
        findAsset(workspace, url, path),
      );
      if (file) links.files.push(file);
      else if (/^~?@?\w/.test(name)) links.packages.push(packageNameOf(name.replace(/^~/, '')));
    }
    return links;
  };
}
