import { basename } from 'node:path';
import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { discoverNatures } from '../../knowledge/discovery/discover.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import { findSetbacks } from '../../knowledge/evidence/setbacks.js';
import { loadGraph } from '../../knowledge/graph/load.js';
import { moduleGraph } from '../../knowledge/graph/modules.js';
import { auditProject } from '../../knowledge/omissions/load.js';
import type { Warning } from '../../knowledge/omissions/model.js';
import { loadLearnedRecipes } from '../../knowledge/recipes/load.js';
import { historyFacts } from '../../knowledge/render/history-facts.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import { type Backtest, runBacktest } from '../backtest/run.js';
import { type Coupling, hiddenCoupling } from './coupling.js';
import { findingsOf, healthOf, type NatureRecord, type ReportFinding } from './findings.js';
import { type Hotspot, hotspotsOf } from './hotspots.js';
import { dependencyMatrix, type MatrixRow } from './matrix.js';
import { type RecipeFields, recipeFields } from './recipe-fields.js';
import { type ReportedRecipe, recipesToShow } from './recipes.js';
import { type Timeline, timelineOf } from './timeline.js';

export interface ReportedNature
  extends NatureRecord,
    Pick<Nature, 'id' | 'category' | 'definition' | 'risk' | 'riskReason'> {
  /** Its percentage of the recent commits. */
  share: number;
  recipe: RecipeFields;
}

export interface Report {
  project: string;
  files: number;
  commits: number;
  /** How many of the newest commits count as recent. */
  recent: number;
  /** The days of the oldest and the newest commit read, or why there are none. */
  period: string;
  /** The project has no taxonomy, so its natures were discovered for this page. */
  drafts: boolean;
  /** What `nature review --all` finds. */
  gaps: Warning[];
  recipes: ReportedRecipe[];
  natures: ReportedNature[];
  timeline: Timeline;
  hotspots: Hotspot[];
  modules: MatrixRow[];
  coupling: Coupling[];
  backtest: Backtest;
  findings: ReportFinding[];
  healthy: string[];
}

const RECENT_COMMITS = 1000;
const HOTSPOTS_SHOWN = 12;
/** Half of what `nature backtest` replays, to keep the page quick. */
const REPLAYED = 200;

function periodOf(commits: Commit[]): string {
  const times = commits.map(({ time }) => time);
  return [Math.min(...times), Math.max(...times)]
    .map((time) => new Date(time * 1000).toISOString().slice(0, 10))
    .join(' to ');
}

export async function collectReport(project: Project, onProgress?: (message: string) => void): Promise<Report> {
  const taxonomy = readTaxonomy(project);
  const [{ commits, absence }, files, graph] = await Promise.all([
    loadHistory(project),
    listFiles(project),
    loadGraph(project),
  ]);
  const known =
    taxonomy?.natures ??
    discoverNatures({ commits, files, recipes: await loadLearnedRecipes(project) }).map(({ nature }) => nature);
  const membership = await loadMembership(project, known);
  const [recent, setbacks, present] = [commits.slice(0, RECENT_COMMITS), findSetbacks(commits), new Set(files)];
  const reverted = new Set(setbacks.filter(({ kind }) => kind === 'revert').map(({ change }) => change.hash));

  const natures = known
    .map((nature): ReportedNature => {
      const { id, name, category, definition, risk, riskReason } = nature;
      const [members, recipe] = [membership.membersOf(id), historyFacts(nature, membership, commits, files)];
      return {
        ...{ id, name, category, risk, definition: redactSecrets(definition), riskReason: redactSecrets(riskReason) },
        commits: members.length,
        reverts: members.filter(({ hash }) => reverted.has(hash)).length,
        files: recipe.usualFiles.map(({ path }) => path).filter((path) => present.has(path)),
        share: Math.round(
          (100 * recent.filter((commit) => membership.ofCommit(commit) === id).length) / (recent.length || 1),
        ),
        recipe: recipeFields(nature, recipe),
      };
    })
    .sort((a, b) => b.share - a.share);

  const modules = moduleGraph(graph);
  const observations = {
    recent: recent.length,
    natures,
    hotspots: hotspotsOf(recent, setbacks, files, graph),
    coupling: hiddenCoupling(recent, files, graph),
    fileCycles: modules.fileCycles,
    importing: modules.modules.flatMap((module) => module.files).filter((path) => graph.imports.get(path)?.length)
      .length,
  };
  return {
    project: taxonomy?.project ?? basename(project.root),
    files: files.length,
    commits: commits.length,
    recent: recent.length,
    period: commits.length > 0 ? periodOf(commits) : (absence ?? 'nothing has changed since the first commit'),
    drafts: !taxonomy,
    gaps: (await auditProject(project, { natures: taxonomy?.natures })).warnings,
    recipes: await recipesToShow(project, taxonomy?.natures ?? []),
    natures,
    timeline: timelineOf(commits, natures, membership.ofCommit),
    hotspots: observations.hotspots.slice(0, HOTSPOTS_SHOWN),
    modules: dependencyMatrix(modules),
    coupling: observations.coupling,
    backtest: await runBacktest(project, { limit: REPLAYED, onProgress }),
    findings: findingsOf(observations),
    healthy: healthOf(observations),
  };
}
