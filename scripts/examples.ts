import { resolve } from 'node:path';
import glob from 'fast-glob';
import { stamped } from '../generator/base/project/stamp.js';
import { renderExecutors } from '../generator/knowledge/render/executors.js';
import { requireTaxonomy } from '../generator/knowledge/taxonomy/store.js';
import type { Outputs } from './outputs.js';

/** The executors of each example, rendered as for a folder without git so that this repository's history stays out. */
export async function renderExamples(): Promise<Outputs> {
  const outputs: Outputs = new Map();
  for (const folder of glob.sync('examples/*', { onlyDirectories: true })) {
    const project = { root: resolve(folder), cwd: resolve(folder), readOnly: true };
    for (const { path, body, nature } of await renderExecutors(project, requireTaxonomy(project))) {
      outputs.set(`${folder}/${path}`, stamped(body, nature));
    }
  }
  return outputs;
}
