import { counted } from '../../base/common/text.js';
import { isTest, roleOf } from '../../knowledge/evidence/roles.js';
import type { Graph } from '../../knowledge/graph/model.js';
import { dependentsOf, importersOf } from '../../knowledge/graph/queries.js';
import { hasBasis } from '../../knowledge/prediction/basis.js';
import type { LikelyFile } from '../../knowledge/prediction/files.js';
import { highestRisk, type Nature, RISKS, type Risk } from '../../knowledge/taxonomy/model.js';
import type { Scope } from './model.js';
import { isNamed } from './step-files.js';
import { affectsCallers, isProjectWide } from './vocabulary.js';

/** More files than this make a change one of the whole project. */
const MODULE_FILES = 10;
/** From this score on, a file is as good as named. */
const SURE_FILE = 0.5;

export interface ScopeAndRisk {
  scope: Scope;
  risk: Risk;
  riskReason: string;
}

export interface ScopeInputs {
  text: string;
  natures: Nature[];
  expected: string[];
  ranked: LikelyFile[];
  graph: Graph;
  projectFiles: number;
}

const scopeOf = (files: number): Scope => (files > MODULE_FILES ? 'project' : files > 1 ? 'module' : 'file');

/**
 * Scope counts the expected files, and also their importers when the request renames something or names a widely
 * imported file. Risk is that of the riskiest nature; a widely imported file makes it at least MEDIUM, and a rename in
 * one HIGH. Only files that the request surely means count for this, since nearly any list of guesses holds such a file.
 */
export function scopeAndRiskOf({ text, natures, expected, ranked, graph, projectFiles }: ScopeInputs): ScopeAndRisk {
  const sure = ranked.filter((file) => isNamed(file) || file.score >= SURE_FILE).map(({ path }) => path);
  const users = (path: string): number => importersOf(graph, path).filter((importer) => !isTest(importer)).length;
  const [widelyImported] = sure.filter((path) => users(path) > MODULE_FILES).sort((a, b) => users(b) - users(a));
  // A file that is only a line in a stack trace is where a fault shows, and its importers seldom change with it.
  const aimedAt = ranked.some((file) => file.path === widelyImported && isNamed(file) && !hasBasis(file, 'traceback'));
  const reached = aimedAt || affectsCallers(text) ? sure.flatMap((path) => importersOf(graph, path)) : [];
  // No prediction names a file that does not exist yet, and some changes always bring a migration.
  const added = natures.filter(({ adds }) => adds.some((glob) => roleOf(glob) === 'migration')).length;
  const scope = scopeOf(isProjectWide(text) ? projectFiles : new Set([...expected, ...reached]).size + added);

  const byNature = highestRisk(natures.map(({ risk }) => risk));
  const byScope: Risk =
    widelyImported && affectsCallers(text) ? 'HIGH' : widelyImported || scope === 'project' ? 'MEDIUM' : 'LOW';
  if (RISKS.indexOf(byScope) > RISKS.indexOf(byNature)) {
    const riskReason = widelyImported
      ? `${widelyImported} is imported by ${counted(users(widelyImported), 'file')}, and ${dependentsOf(graph, [widelyImported]).length} depend on it in all`
      : `the change reaches more than ${MODULE_FILES} files`;
    return { scope, risk: byScope, riskReason };
  }
  const riskiest = natures.find(({ risk }) => risk === byNature);
  if (!riskiest) return { scope, risk: 'MEDIUM', riskReason: 'unknown until the nature is known' };
  return {
    scope,
    risk: byNature,
    riskReason: `${riskiest.name}${riskiest.riskReason ? `: ${riskiest.riskReason}` : ''}`,
  };
}
