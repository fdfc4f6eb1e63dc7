import { cpSync } from 'node:fs';
import { writeSampleHistory } from '../../scripts/sample-project.js';
import { makeFolder, makeRepository } from './project.js';

const made = new Map();

/** A copy of the sample project with its history; populated and committed, unless told otherwise. */
export function makeSample({ populated = true } = {}) {
  if (!made.has(populated)) {
    const first = makeRepository();
    writeSampleHistory(first.commit);
    if (populated) {
      first.nature(['populate', '--yes']);
      first.commit('Write down the natures');
    }
    made.set(populated, first);
  }
  const copy = makeFolder();
  cpSync(made.get(populated).root, copy.root, { recursive: true });
  return copy;
}
