import { ignoredAmong } from '../../base/git/work-tree.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { loadClassifier } from '../../identifier/routing/classifier.js';
import { collectEvidence } from '../../knowledge/evidence/collect.js';
import { loadFilePredictor } from '../../knowledge/prediction/load.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy, requireTaxonomy } from '../../knowledge/taxonomy/store.js';
import { openQuestions } from '../drafts/coverage.js';
import { draftNatures } from '../drafts/draft.js';
import { noteProject } from '../library/seen-projects.js';
import { warmCache } from './warm.js';
import { writePopulation } from './write.js';

export interface Outcome {
  /** `existing`: there was a taxonomy. `no-evidence`: there is nothing to make one from. */
  state: 'written' | 'preview' | 'existing' | 'no-evidence';
  natures: Nature[];
  written: string[];
  /** What a preview would write. */
  planned: string[];
  /** Written files that git ignores, and that teammates will therefore not get. */
  ignored: string[];
  questions: string[];
  /** Why a git repository gave no history, without which the natures are far weaker. */
  noHistory?: string;
}

const NOTHING = { written: [], planned: [], ignored: [], questions: [] };

function existing(project: Project): Outcome | undefined {
  const taxonomy = readTaxonomy(project);
  return taxonomy && { ...NOTHING, state: 'existing', natures: taxonomy.natures };
}

async function populateAnew(project: Project): Promise<Outcome> {
  const [graphed, indexed] = [warmCache(project, 'graph'), warmCache(project, 'words')];
  const drafts = await draftNatures(project);
  const natures = drafts.map(({ nature }) => nature);
  const evidence = await collectEvidence(project);
  const noHistory = project.gitTop && evidence.history.absence;
  const found = { ...NOTHING, natures, noHistory, questions: openQuestions(evidence, drafts) };
  if (drafts.length === 0) return { ...found, state: 'no-evidence' };
  return withLock(project, async () => {
    // Another run may have finished while this one read the evidence.
    const theirs = existing(project);
    if (theirs) return theirs;
    const paths = await writePopulation(project, drafts, graphed);
    if (project.readOnly) return { ...found, state: 'preview', planned: paths };
    // Warms the caches, so that the first request is as quick as the rest.
    if (await indexed)
      await Promise.all([loadClassifier(project, requireTaxonomy(project).natures), loadFilePredictor(project)]);
    await noteProject(project);
    return { ...found, state: 'written', written: paths, ignored: await ignoredAmong(project, paths) };
  });
}

/** Gives a project its first taxonomy. One that it has, even a broken one, is left as it is. */
export async function populate(project: Project): Promise<Outcome> {
  return existing(project) ?? populateAnew(project);
}
