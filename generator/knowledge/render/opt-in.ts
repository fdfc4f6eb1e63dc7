// Codex ignores `disable-model-invocation`. Its own switch is a policy file in the skill's folder.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED_SKILLS_DIR, sharedSkillPath } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import { writeInside } from '../../base/project/write.js';
import { type GeneratedFile, type Outcome, writeGenerated } from './generated.js';

const POLICY = `# Written by nature-of-change, so that Codex loads this skill only when the user names it.
policy:
  allow_implicit_invocation: false
`;

const policyPath = (name: string): string => `${SHARED_SKILLS_DIR}/${name}/agents/openai.yaml`;

/** The skill's name, if `path` is that of a skill for other agents. */
function sharedSkillAt(path: string): string | undefined {
  const name = path.split('/').at(-2) ?? '';
  return path === sharedSkillPath(name) ? name : undefined;
}

export const isOptIn = (skill: string): boolean => /^disable-model-invocation: true$/m.test(skill);

export const hasGeneratedPolicy = (root: string, name: string): boolean =>
  readSource(root, policyPath(name)).text === POLICY;

/** `writeGenerated`, with a policy file for each opt-in skill for other agents. One that exists is never replaced. */
export function writeWithPolicies(root: string, files: GeneratedFile[], dryRun: boolean = false): Outcome {
  const { written, kept } = writeGenerated(root, files, dryRun);
  const own = new Set(kept.filter(({ reason }) => reason === 'own').map(({ path }) => path));
  for (const { path, body } of files) {
    const name = sharedSkillAt(path);
    if (!name || own.has(path) || !isOptIn(body) || existsSync(join(root, policyPath(name)))) continue;
    if (!dryRun) writeInside(root, policyPath(name), POLICY);
    written.push(policyPath(name));
  }
  return { written, kept };
}

/** The untouched policy file that belongs to the skill at `path`, if it has one. */
export function policiesOf(root: string, path: string): string[] {
  const name = sharedSkillAt(path);
  return name && hasGeneratedPolicy(root, name) ? [policyPath(name)] : [];
}
