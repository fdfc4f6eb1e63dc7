import { reviewChange } from '../../../generator/knowledge/omissions/load.js';

/** The warnings on a change that is never written to disk. `changes` maps paths to their new text; null deletes. */
export async function warningsOn(repository, changes, options = {}) {
  const files = Object.entries(changes).map(([path, after]) => {
    const before = repository.exists(path) ? repository.read(path) : undefined;
    return { path, before, after: after ?? undefined, status: after === null ? 'D' : before === undefined ? 'A' : 'M' };
  });
  return (await reviewChange(repository.open(), files, options)).warnings;
}

export const placesOn = async (...args) => (await warningsOn(...args)).map(({ path, line }) => `${path}:${line}`);
