import { addToGroup } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { nameOf } from '../../base/common/paths.js';
import { readerName } from './facts.js';
import { nearest } from './lookup.js';
import type { ImportFacts, Workspace } from './model.js';

/** `paths` are sorted. `factsOf` gives nothing for a file that was not read. */
export function openWorkspace(
  paths: string[],
  factsOf: (path: string) => ImportFacts | undefined,
  readManifest: (path: string) => string | undefined,
): Workspace {
  const present = new Set(paths);
  const byName = new Map<string, string[]>();
  for (const path of paths) addToGroup(byName, nameOf(path), path);
  const bySuffix = memoized((name) => {
    const suffixes = new Map<string, string[]>();
    for (const path of byName.get(name) ?? []) {
      const parts = path.split('/');
      for (const start of parts.keys()) addToGroup(suffixes, parts.slice(start).join('/'), path);
    }
    return suffixes;
  });
  return {
    paths,
    has: (path) => present.has(path),
    findBySuffix: (suffix, from) => nearest(bySuffix(nameOf(suffix)).get(suffix), from),
    factsIn: memoized((reader) => {
      const read = new Map<string, ImportFacts>();
      for (const path of paths) {
        const facts = readerName(path) === reader ? factsOf(path) : undefined;
        if (facts) read.set(path, facts);
      }
      return read;
    }),
    readManifest: memoized((path) => (present.has(path) ? readManifest(path) : undefined)),
  };
}
