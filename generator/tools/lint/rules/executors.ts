import type { Section } from '../../../base/markdown/outline.js';
import { agentPath, FORMAT_VERSION, sharedSkillPath, skillPath } from '../../../base/project/layout.js';
import { findSkill } from '../../../base/project/skill-names.js';
import { servesOtherAgents } from '../../../knowledge/render/hosts.js';
import type { Problem, Rule } from '../model.js';
import type { Artifacts } from '../read/artifacts.js';

const PHASES = ['Audit', 'Discover', 'Implement', 'Verify'].map((name, i) => ({
  title: `Phase ${i + 1}: ${name}`,
  heading: new RegExp(`^[^\\p{L}]*phase\\s*${i + 1}\\W+${name}\\b`, 'iu'),
}));

function isEmpty(text: string, sections: Section[], phase: Section): boolean {
  const isBoundary = ({ start, depth, title }: Section): boolean =>
    start > phase.start && (depth <= phase.depth || PHASES.some(({ heading }) => heading.test(title)));
  const content = text.slice(phase.bodyStart, sections.find(isBoundary)?.start);
  return !content.replace(/<!--[\s\S]*?(-->|$)|^#.*/gm, '').trim();
}

function* phaseProblems(text: string, sections: Section[]): Generator<Problem> {
  const remedy = 'Restore it, or delete the file and run `nature build`.';
  let previous: Section | undefined;
  for (const { title, heading } of PHASES) {
    const section = sections.find((candidate) => heading.test(candidate.title));
    if (!section) {
      yield {
        line: previous?.line,
        cause: `The heading "${title}" is missing, so the executor skips that phase.`,
        remedy,
      };
      continue;
    }
    const { line } = section;
    if (previous && previous.start > section.start) {
      const cause = `"${title}" is out of order: it stands above "${previous.title}", so the work is done in the wrong order.`;
      yield { line, cause, remedy: 'Order the phases Audit, Discover, Implement, Verify.' };
    }
    if (isEmpty(text, sections, section))
      yield { line, cause: `"${title}" is empty, so the executor skips that phase.`, remedy };
    previous = section;
  }
}

const phases: Rule<Artifacts> = {
  id: 'executor-phases',
  severity: 'error',
  summary:
    'An executor’s four phases are not all there, in order and filled. A skill that the project already had is exempt.',
  async *check({ executors, refusal }) {
    const { readOutline } = await import('../../../base/markdown/outline.js');
    for (const { file, text } of executors) {
      try {
        for (const problem of phaseProblems(text, readOutline(text, file))) yield { ...problem, file };
      } catch (error) {
        yield refusal(error, file);
      }
    }
  },
};

const missing: Rule<Artifacts> = {
  id: 'executor-missing',
  severity: 'error',
  summary: 'A nature has no executor, or (warning) a generated skill lacks its agent or its copy for other agents.',
  *check({ project, disk, natures, executors, lineOf }) {
    const shared = servesOtherAgents(project.root);
    // A name with a colon is another plugin's skill, which is not here to see.
    for (const nature of natures.filter(({ executor }) => !executor.includes(':'))) {
      const { name, executor } = nature;
      const at = { line: lineOf(nature, 'executor'), remedy: 'Run `nature build`.' };
      if (!findSkill(project.root, executor)) {
        yield {
          ...at,
          cause: `The executor of ${name} is missing: ${skillPath(executor)} is not built, so /${executor} does not work.`,
        };
      }
      if (!executors.some(({ file, stamp }) => stamp && file === skillPath(executor))) continue;
      if (!disk.exists(agentPath(executor))) {
        const cause = `The executor agent ${agentPath(executor)} is missing, so a step of ${name} cannot be delegated.`;
        yield { ...at, cause, severity: 'warning' };
      }
      if (shared && !disk.exists(sharedSkillPath(executor))) {
        const cause = `${sharedSkillPath(executor)} is missing, so other agents have no executor for ${name}.`;
        yield { ...at, cause, severity: 'warning' };
      }
    }
  },
};

const orphan: Rule<Artifacts> = {
  id: 'executor-orphan',
  severity: 'error',
  summary: 'A generated executor belongs to no nature. It is a warning once somebody has edited it.',
  *check({ natures, executors, taxonomy, broken }) {
    const wanted = new Set(
      natures.flatMap(({ executor }) => [skillPath(executor), agentPath(executor), sharedSkillPath(executor)]),
    );
    for (const { file, stamp } of broken ? [] : executors.filter((executor) => !wanted.has(executor.file))) {
      const isDisposable = taxonomy && !stamp?.edited;
      yield {
        file,
        cause: `This executor, made for "${stamp?.nature}", is an orphan: no nature in the taxonomy names it, so no plan leads to it.`,
        remedy: isDisposable
          ? 'Run `nature build` to remove it.'
          : 'Name it in a nature’s Executor line, or delete it.',
        severity: isDisposable ? 'error' : 'warning',
      };
    }
  },
};

const format: Rule<Artifacts> = {
  id: 'executor-format',
  severity: 'warning',
  summary: 'An executor was generated by a newer release.',
  *check({ executors }) {
    for (const { file, stamp } of executors) {
      if (!stamp || stamp.format <= FORMAT_VERSION) continue;
      yield {
        file,
        cause: `The executor has format ${stamp.format}, and this release reads format ${FORMAT_VERSION}, so its commands may not work.`,
        remedy: 'Update Nature of Change.',
      };
    }
  },
};

export const EXECUTOR_RULES = [phases, missing, orphan, format];
