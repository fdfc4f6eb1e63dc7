import type { Counted } from '../../base/common/collections.js';
import { listFiles } from '../../base/git/files.js';
import { once, type Project } from '../../base/project/root.js';
import type { ProjectChecks } from './checks.js';
import { readConventions } from './conventions.js';
import { type Gotcha, readGotchas } from './gotchas.js';
import { loadInstructions } from './guidance.js';
import { fileGroups, mostChanged, type TestHabits, testHabits } from './habits.js';
import { type History, loadHistory } from './history.js';
import type { HowTo } from './how-tos.js';
import { type Pair, readPairs } from './pairs.js';
import { isRuleFile, type MemoryNote, readMemory } from './rule-files.js';
import type { Setback } from './setbacks.js';
import { findSetbacks } from './setbacks.js';
import { type ProjectSkill, readSkills } from './skills.js';
import { readStack, type Technology } from './stack.js';

export interface Evidence {
  files: string[];
  history: History;
  fileGroups: { paths: string[]; count: number }[];
  setbacks: Setback[];
  gotchas: Gotcha[];
  howTos: HowTo[];
  conventions: string[];
  ruleFiles: string[];
  /** Private to the user: shown by `scan`, and written nowhere. */
  memory: MemoryNote[];
  skills: ProjectSkill[];
  stack: Technology[];
  checks: ProjectChecks['checks'];
  unreadable: ProjectChecks['unreadable'];
  mostChanged: Counted[];
  tests: TestHabits;
  pairs: Pair[];
}

async function readEvidence(project: Project): Promise<Evidence> {
  const [files, history] = await Promise.all([listFiles(project), loadHistory(project)]);
  const { commits } = history;
  const { checks, unreadable, howTos } = await loadInstructions(project);
  const gotchas = readGotchas(project.root, files);
  return {
    files,
    history,
    fileGroups: fileGroups(commits, files),
    setbacks: findSetbacks(commits),
    gotchas,
    howTos,
    conventions: readConventions(project.root, files, commits, gotchas),
    ruleFiles: files.filter(isRuleFile),
    memory: readMemory(project),
    skills: readSkills(project.root),
    stack: readStack(project, files),
    checks,
    unreadable,
    mostChanged: mostChanged(commits, files),
    tests: testHabits(commits, files),
    pairs: await readPairs(project),
  };
}

/** Everything that the eight sources say, read once for each opened project. */
export const collectEvidence = (project: Project): Promise<Evidence> =>
  once(project, 'evidence', () => readEvidence(project));
