import type { Project } from '../../base/project/root.js';
import { collectEvidence, type Evidence } from '../../knowledge/evidence/collect.js';
import type { Precedent } from '../../knowledge/evidence/setbacks.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import { openQuestions, reportSources, type SourceReport } from '../drafts/coverage.js';
import { type Draft, draftNatures } from '../drafts/draft.js';

export interface ScannedCandidate extends Nature, Omit<Draft, 'nature' | 'instances'> {
  /** The commits worth reading to understand it. */
  precedents: Precedent[];
}

export interface Scan extends Omit<Evidence, 'files' | 'history' | 'setbacks' | 'pairs' | 'howTos'> {
  /** Whether there is a taxonomy. If so, the candidates are only the new kinds that `proposals` offers. */
  populated: boolean;
  /** How many changes to that taxonomy are proposed. */
  proposals: number;
  coverage: { found: number; total: number; sources: SourceReport[] };
  candidates: ScannedCandidate[];
  pairs: { before: string; after: string; removed: number; added: number }[];
  questions: string[];
}

export async function scanProject(project: Project): Promise<Scan> {
  const taxonomy = readTaxonomy(project);
  const evidence = await collectEvidence(project);
  const proposals = taxonomy ? await (await import('../evolution/propose.js')).listProposals(project) : [];
  // A kind that the user removed or turned down is not offered again.
  const offered = proposals.filter(({ kind }) => kind === 'new').map(({ nature }) => nature);
  const found = !taxonomy || offered.length > 0 ? await draftNatures(project, taxonomy?.natures) : [];
  const drafts = found.filter(({ nature }) => !taxonomy || offered.includes(nature.id));
  const { files, history, setbacks, pairs, howTos, ...rest } = evidence;
  const cite = (cited: string): Precedent[] =>
    history.commits.filter(({ hash }) => hash.startsWith(cited)).map(({ hash, subject }) => ({ hash, subject }));
  const sources = reportSources(evidence);
  return {
    populated: taxonomy !== undefined,
    proposals: proposals.length,
    coverage: { found: sources.filter(({ found }) => found).length, total: sources.length, sources },
    candidates: drafts.map(({ nature, instances, ...draft }) => ({
      ...nature,
      ...draft,
      precedents: nature.evidence.flatMap(cite),
    })),
    ...rest,
    pairs: pairs.map((pair) => ({ ...pair, removed: pair.removed.length, added: pair.added.length })),
    questions: taxonomy ? [] : openQuestions(evidence, drafts),
  };
}
