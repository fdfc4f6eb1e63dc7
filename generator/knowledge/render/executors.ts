import { agentPath, sharedSkillPath, skillPath } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { findSkill } from '../../base/project/skill-names.js';
import type { Taxonomy } from '../taxonomy/model.js';
import { checkNature } from '../taxonomy/schema.js';
import { type ExecutorFacts, loadFacts } from './facts.js';
import type { GeneratedFile } from './generated.js';
import { stampAt } from './generated.js';
import { forClaudeCode, forOtherAgents, isLinkedToClaudeSkill, servesOtherAgents } from './hosts.js';
import { inert } from './inert.js';
import { renderTemplate } from './templates.js';

export interface RenderedExecutor extends GeneratedFile {
  nature: string;
}

/** The project's own skill, command or agent of this name. Nothing is generated beside it, which would shadow it. */
export function linkedExecutor(root: string, name: string): string | undefined {
  const path = findSkill(root, name);
  return path && !stampAt(root, path) ? path : undefined;
}

/** The host expands a skill's body, but neither its front matter nor an agent's body. */
function withInertBody(text: string): string {
  const bodyStart = text.indexOf('\n---\n');
  return text.slice(0, bodyStart) + inert(text.slice(bodyStart));
}

function renderExecutor(facts: ExecutorFacts, shared: boolean): RenderedExecutor[] {
  const { executor, id: nature } = facts;
  const skill = (otherHost: boolean): string =>
    withInertBody(renderTemplate('skills-templates/executor.md.hbs', { ...facts, delegated: false, otherHost }));
  const agent = renderTemplate('agents-templates/executor.md.hbs', { ...facts, delegated: true });
  return [
    { path: skillPath(executor), nature, body: forClaudeCode(skill(false)) },
    { path: agentPath(executor), nature, body: forClaudeCode(agent) },
    ...(shared ? [{ path: sharedSkillPath(executor), nature, body: forOtherAgents(executor, skill(true)) }] : []),
  ];
}

/**
 * A skill and an agent for each nature that has no executor of the project's own, or of another plugin's. With `shared`
 * there is a skill for other agents too.
 */
export async function renderExecutors(
  project: Project,
  taxonomy: Taxonomy,
  shared: boolean = servesOtherAgents(project.root),
): Promise<RenderedExecutor[]> {
  const natures = taxonomy.natures.map(checkNature);
  const factsOf = await loadFacts(project, taxonomy);
  return natures
    .filter(({ executor }, i) => natures.findIndex((other) => other.executor === executor) === i)
    .filter(({ executor }) => !executor.includes(':') && !linkedExecutor(project.root, executor))
    .flatMap((nature) =>
      renderExecutor(factsOf(nature), shared && !isLinkedToClaudeSkill(project.root, nature.executor)),
    );
}
