import { statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { sumOf } from '../../../base/common/collections.js';
import { counted } from '../../../base/common/text.js';
import {
  ARTIFACT_BUDGET_BYTES,
  fieldGuidePath,
  MAPS_DIR,
  PLAN_FILE,
  SHARED_SKILLS_DIR,
  TAXONOMY_FILE,
} from '../../../base/project/layout.js';
import { toPosix } from '../../../base/project/paths.js';
import type { Project } from '../../../base/project/root.js';
import type { Rule } from '../model.js';
import type { Artifacts } from '../read/artifacts.js';

/** In bytes. The first two are about twice the usual size; the last is the limit for every skill of this product. */
const BUDGETS = { taxonomy: 16 * 1024, map: 8 * 1024, executor: 8 * 1024 };

const staleMap: Rule<Artifacts> = {
  id: 'map-stale',
  severity: 'warning',
  summary: 'A map no longer describes its source, or cannot be read. A note whose lines changed is info.',
  async *check({ project, disk, refusal }) {
    if (!disk.exists(MAPS_DIR)) return;
    const { mapStatus } = await import('../../../knowledge/maps/status.js');
    try {
      for (const { map: file, source, kind, state, sections, reason, flaggedNotes } of await mapStatus(project)) {
        if (state !== 'fresh') {
          const detail = [reason, ...sections.slice(0, 3)].filter(Boolean).join('; ');
          yield {
            file,
            cause: `The map of ${kind === 'graph' ? 'the dependency graph' : source} is stale (${state}${detail && `: ${detail}`}), so it cannot be trusted.`,
            remedy: 'Run `nature map`.',
          };
        } else if (flaggedNotes.length > 0) {
          const cause = `The lines under ${counted(flaggedNotes.length, 'note')} have changed, so what is noted may no longer hold.`;
          yield { file, cause, remedy: 'Check each flagged note against the source.', severity: 'info' };
        }
      }
    } catch (error) {
      yield refusal(error, MAPS_DIR);
    }
  },
};

const plan: Rule<Artifacts> = {
  id: 'plan-invalid',
  severity: 'error',
  summary: 'The plan cannot be read, or an unfinished step cannot run as written.',
  async *check({ project, disk, taxonomy, refusal }) {
    if (!disk.exists(PLAN_FILE)) return;
    const [{ readPlan }, { checkPlan }] = await Promise.all([
      import('../../../identifier/plan/store.js'),
      import('../../../identifier/plan/validate.js'),
    ]);
    try {
      const stored = readPlan(project);
      for (const { severity, line, message, remedy } of stored ? checkPlan(project, stored, taxonomy) : []) {
        yield { file: PLAN_FILE, line, cause: message, remedy, severity: severity === 'advice' ? 'info' : severity };
      }
    } catch (error) {
      const problem = refusal(error, PLAN_FILE);
      yield { ...problem, cause: `${problem.cause} No step of the plan can start until this is mended.` };
    }
  },
};

const size: Rule<Artifacts> = {
  id: 'size-budget',
  severity: 'warning',
  summary: `The taxonomy passes ${BUDGETS.taxonomy / 1024} KB, a map or executor ${BUDGETS.map / 1024} KB, or all artifacts together ${ARTIFACT_BUDGET_BYTES / 1000} KB.`,
  *check({ disk, executors, natures }) {
    const budgets = new Map([
      [TAXONOMY_FILE, BUDGETS.taxonomy],
      ...disk.below(MAPS_DIR).map((file) => [file, BUDGETS.map] as const),
      ...executors.map(({ file }) => [file, BUDGETS.executor] as const),
    ]);
    const files = [...budgets.keys(), PLAN_FILE, ...natures.map(({ executor }) => fieldGuidePath(executor))];
    const sizes = new Map(
      files.filter((file) => disk.kindOf(file) === 'file').map((file) => [file, statSync(join(disk.root, file)).size]),
    );
    for (const [file, budget] of budgets) {
      if ((sizes.get(file) ?? 0) <= budget) continue;
      yield {
        file,
        cause: `The file's size is ${sizes.get(file)} bytes, over its budget of ${budget}, so each reading costs more context than it should.`,
        remedy: 'Shorten it; detail can go in a field guide.',
      };
    }
    // Skills for other agents repeat Claude Code's, and a team has asked for them.
    const total = sumOf(sizes, ([file, bytes]) => (file.startsWith(SHARED_SKILLS_DIR) ? 0 : bytes));
    if (total <= ARTIFACT_BUDGET_BYTES) return;
    yield {
      file: [...sizes.keys()][0],
      cause: `The size of all artifacts is ${total} bytes, over the budget of ${ARTIFACT_BUDGET_BYTES} (${ARTIFACT_BUDGET_BYTES / 1000} KB), so they weigh on every clone and review.`,
      remedy: 'Delete maps that are rarely read, or merge natures.',
    };
  },
};

export const MAP_AND_PLAN_RULES = [staleMap, plan, size];

export const LIBRARY_RULE: Rule<Project> = {
  id: 'library-registry',
  severity: 'error',
  summary: 'The library’s registry is damaged or lists a file that is gone, or (warning) leaves an executor out.',
  async *check({ root }) {
    const { checkLibrary } = await import('../../../populator/library/check.js');
    for (const { kind, file, line, message, remedy } of checkLibrary()) {
      yield {
        file: toPosix(relative(root, file)),
        line,
        cause: message,
        remedy,
        severity: kind === 'unlisted' ? 'warning' : 'error',
      };
    }
  },
};
