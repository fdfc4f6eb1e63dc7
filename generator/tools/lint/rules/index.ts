import type { RuleInfo } from '../model.js';
import { BODY_COMMAND_RULES } from './body-commands.js';
import { BODY_PATH_RULES } from './body-paths.js';
import { BODY_RUN_RULES } from './body-runs.js';
import { BODY_TEXT_RULES } from './body-text.js';
import { CITATION_RULES } from './citations.js';
import { CONFIG_RULES, syntax } from './config.js';
import { ENCODING_RULES } from './encoding.js';
import { EXECUTOR_RULES } from './executors.js';
import { FENCE_RULES } from './fences.js';
import { FOLDER_RULES } from './folders.js';
import { HOOK_COMMAND_RULES } from './hook-commands.js';
import { HOOK_FILTER_RULES } from './hook-filters.js';
import { HOOK_OUTPUT_RULES } from './hook-output.js';
import { HOOK_SCRIPT_RULES } from './hook-scripts.js';
import { HOOK_SHAPE_RULES } from './hook-shape.js';
import { IDENTITY_RULES } from './identity.js';
import { KEY_RULES } from './keys.js';
import { MANIFEST_RULES } from './manifest.js';
import { MANIFEST_PATH_RULES } from './manifest-paths.js';
import { LIBRARY_RULE, MAP_AND_PLAN_RULES } from './maps-and-plan.js';
import { MARKETPLACE_RULES } from './marketplace.js';
import { FILE_RULES } from './placement.js';
import { GROUP_RULES } from './references.js';
import { TAXONOMY_RULES } from './taxonomy.js';
import { TOOL_RULES } from './tools.js';
import { VALUE_RULES } from './values.js';
import { YAML_RULES } from './yaml.js';

export const UNREADABLE: RuleInfo = {
  id: 'unreadable',
  severity: 'error',
  summary: 'A file cannot be read, is not text, or is too large. A link out of the project is not followed (info).',
};

const FRONT_MATTER_RULES = [
  ...FENCE_RULES,
  ...YAML_RULES,
  ...IDENTITY_RULES,
  ...KEY_RULES,
  ...VALUE_RULES,
  ...TOOL_RULES,
];
const BODY_RULES = [...BODY_RUN_RULES, ...BODY_COMMAND_RULES, ...BODY_TEXT_RULES, ...BODY_PATH_RULES];

export const PLACEMENT_RULES = [...FILE_RULES, ...FOLDER_RULES];
export const COMPONENT_RULES = [...FRONT_MATTER_RULES, ...BODY_RULES];
export const JSON_RULES = [...CONFIG_RULES, ...MANIFEST_RULES, ...MANIFEST_PATH_RULES, ...MARKETPLACE_RULES];
export const HOOK_RULES = [
  ...HOOK_SHAPE_RULES,
  ...HOOK_FILTER_RULES,
  ...HOOK_COMMAND_RULES,
  ...HOOK_SCRIPT_RULES,
  ...HOOK_OUTPUT_RULES,
];

export const ARTIFACT_RULES = [...TAXONOMY_RULES, ...CITATION_RULES, ...EXECUTOR_RULES, ...MAP_AND_PLAN_RULES];

/** Every rule, under the headings of the reference. */
export const RULE_GROUPS: Record<string, RuleInfo[]> = {
  'Files and folders': [UNREADABLE, ...ENCODING_RULES, ...PLACEMENT_RULES],
  'Front matter': [...FRONT_MATTER_RULES, ...GROUP_RULES],
  Bodies: BODY_RULES,
  Hooks: HOOK_RULES,
  'Manifests and settings': [syntax, ...JSON_RULES],
  'Nature of Change’s own files': [...ARTIFACT_RULES, LIBRARY_RULE],
};

export const ALL_RULES = Object.values(RULE_GROUPS).flat();
