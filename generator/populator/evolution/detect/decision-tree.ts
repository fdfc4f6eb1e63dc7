import { readBlobs } from '../../../base/git/blobs.js';
import { git } from '../../../base/git/run.js';
import { gitState } from '../../../base/git/state.js';
import { decode } from '../../../base/project/encoding.js';
import { NatureError } from '../../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../../base/project/layout.js';
import { LIMITS } from '../../../base/project/limits.js';
import type { Project } from '../../../base/project/root.js';
import { dropTerm } from '../../../knowledge/taxonomy/edit-tree.js';
import type { Nature, Taxonomy } from '../../../knowledge/taxonomy/model.js';
import { parseTaxonomy } from '../../../knowledge/taxonomy/parse.js';
import type { DetailedProposal, ProposedEdit } from '../model.js';

const VERSIONS_READ = 5;

const hasSignal = ({ signals }: Nature, term: string): boolean =>
  signals.some((signal) => signal.toLowerCase() === term.toLowerCase());

/** The natures of the taxonomy's last few committed versions. */
async function earlierNatures(project: Project): Promise<Nature[]> {
  const state = await gitState(project);
  if (!state.usable || !state.head) return [];
  const hashes = await git(project, ['rev-list', `--max-count=${VERSIONS_READ}`, state.head, '--', TAXONOMY_FILE]);
  const names = hashes.split('\n').flatMap((hash) => (hash ? [`${hash}:./${TAXONOMY_FILE}`] : []));
  return (await readBlobs(project, names, LIMITS.documentBytes)).flatMap((bytes) => {
    try {
      return bytes ? parseTaxonomy(decode(bytes).text).natures : [];
    } catch (error) {
      // A version that did not parse was mended since, and tells nothing.
      if (error instanceof NatureError) return [];
      throw error;
    }
  });
}

/** Signals that were removed by hand and still stand in the decision tree. A word that never was a signal is the user's rule. */
export async function findRemovedSignals(
  project: Project,
  { natures, decisionTree }: Taxonomy,
): Promise<DetailedProposal[]> {
  const strays = decisionTree.flatMap(({ terms, nature: id }) => {
    const nature = natures.find((known) => known.id === id);
    return nature ? terms.filter((term) => !hasSignal(nature, term)).map((term) => ({ nature, term })) : [];
  });
  const earlier = strays.length > 0 ? await earlierNatures(project) : [];
  const edits = strays
    .filter(({ nature, term }) => earlier.some((old) => old.id === nature.id && hasSignal(old, term)))
    .map(
      ({ nature, term }): ProposedEdit => ({
        key: `term ${term}`,
        label: `drop "${term}"`,
        reason: `"${term}" is no longer a signal of ${nature.name}, but the decision tree still leads there with it.`,
        commits: [],
        apply(revision) {
          revision.text = dropTerm(revision.text, revision.nature(nature.id), term);
        },
      }),
    );
  return edits.length > 0 ? [{ id: 'decision-tree', kind: 'update', lead: 'Decision tree', edits }] : [];
}
