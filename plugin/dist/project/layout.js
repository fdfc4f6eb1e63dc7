const FORMAT_VERSION = 1;
const TAXONOMY_FILE = "nature-taxonomy.md";
const PLAN_FILE = "execution-plan.md";
const MAPS_DIR = "semantic-maps";
const STATE_DIR = ".nature";
const SKILLS_DIR = ".claude/skills";
const AGENTS_DIR = ".claude/agents";
const ARTIFACT_BUDGET_BYTES = 15e4;
const skillPath = (executor) => `${SKILLS_DIR}/${executor}/SKILL.md`;
const fieldGuidePath = (executor) => `${SKILLS_DIR}/${executor}/field-guide.md`;
const agentPath = (executor) => `${AGENTS_DIR}/${executor}-executor.md`;
const ARTIFACT = /(^|\/)(nature-taxonomy\.md$|execution-plan\.md$|semantic-maps\/|\.nature\/|\.claude\/(skills\/|agents\/.*-executor\.md$))/;
const isArtifact = (path) => ARTIFACT.test(path);
export {
  AGENTS_DIR,
  ARTIFACT_BUDGET_BYTES,
  FORMAT_VERSION,
  MAPS_DIR,
  PLAN_FILE,
  SKILLS_DIR,
  STATE_DIR,
  TAXONOMY_FILE,
  agentPath,
  fieldGuidePath,
  isArtifact,
  skillPath
};
