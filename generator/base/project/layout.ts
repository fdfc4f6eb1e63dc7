export const FORMAT_VERSION = 1;

export const TAXONOMY_FILE = 'nature-taxonomy.md';
export const PLAN_FILE = 'execution-plan.md';
export const MAPS_DIR = 'semantic-maps';
export const STATE_DIR = '.nature';
export const SKILLS_DIR = '.claude/skills';
export const AGENTS_DIR = '.claude/agents';
/** Where agents other than Claude Code look for skills. */
export const SHARED_SKILLS_DIR = '.agents/skills';

/** The largest size of all committed artifacts together. */
export const ARTIFACT_BUDGET_BYTES = 150_000;

export const skillPath = (executor: string): string => `${SKILLS_DIR}/${executor}/SKILL.md`;
export const sharedSkillPath = (name: string): string => `${SHARED_SKILLS_DIR}/${name}/SKILL.md`;
export const fieldGuidePath = (executor: string): string => `${SKILLS_DIR}/${executor}/field-guide.md`;
export const agentPath = (executor: string): string => `${AGENTS_DIR}/${executor}-executor.md`;

const ARTIFACT =
  /(^|\/)(nature-taxonomy\.md$|execution-plan\.md$|semantic-maps\/|\.nature\/|\.agents\/skills\/|\.claude\/(skills\/|agents\/.*-executor\.md$))/;

/** What this product writes is never evidence about the project. */
export const isArtifact = (path: string): boolean => ARTIFACT.test(path);
