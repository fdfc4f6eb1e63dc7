// Claude Code reads `.claude/`. Codex, Gemini CLI, opencode, Copilot and Cursor all read `.agents/skills/`.

import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { NatureError } from '../../base/project/errors.js';
import { realPathOf } from '../../base/project/git-dir.js';
import { SHARED_SKILLS_DIR, SKILLS_DIR, sharedSkillPath, skillPath } from '../../base/project/layout.js';
import { toPosix } from '../../base/project/paths.js';
import { stampAt } from './generated.js';
import { hasGeneratedPolicy, isOptIn } from './opt-in.js';

export const HOSTS = ['claude', 'agents'] as const;
export type Host = (typeof HOSTS)[number];

function leadToOnePlace(root: string, a: string, b: string): boolean {
  const real = realPathOf(join(root, a));
  return real !== undefined && real === realPathOf(join(root, b));
}

/** A team may have linked one folder to the other. Writing both forms would then replace Claude Code's. */
export const isLinkedToClaudeSkill = (root: string, name: string): boolean =>
  leadToOnePlace(root, SHARED_SKILLS_DIR, SKILLS_DIR) || leadToOnePlace(root, sharedSkillPath(name), skillPath(name));

export function refuseLinkedSkillsFolder(root: string): void {
  if (!leadToOnePlace(root, SHARED_SKILLS_DIR, SKILLS_DIR)) return;
  throw new NatureError(
    `A link makes this the same folder as ${SKILLS_DIR}, so other agents already read Claude Code's skills.`,
    'Leave out --host, or replace the link with a folder to give them skills of their own.',
    { file: SHARED_SKILLS_DIR },
  );
}

/** The generated skills for other agents that are on disk. `nature` is absent from the product's own. */
export function listSharedSkills(root: string): { name: string; path: string; nature?: string; edited: boolean }[] {
  const folder = join(root, SHARED_SKILLS_DIR);
  const names = existsSync(`${folder}/`) ? readdirSync(folder).sort() : [];
  return names.flatMap((name) => {
    const path = sharedSkillPath(name);
    const stamp = isLinkedToClaudeSkill(root, name) ? undefined : stampAt(root, path);
    return stamp ? { name, path, nature: stamp.nature, edited: stamp.edited } : [];
  });
}

/**
 * The choice of `--host agents` is remembered by the files that it wrote, so every clone knows it. An edited skill that
 * `--host claude` had to leave behind has lost its policy file, and does not count.
 */
export const servesOtherAgents = (root: string): boolean =>
  listSharedSkills(root).some(({ name, edited }) => !edited || hasGeneratedPolicy(root, name));

/** Each file of a generated skill for other agents, with its path after a rename. None where that name is taken. */
export function sharedSkillMoves(root: string, from: string, to: string): [string, string][] {
  const [old, now] = [`${SHARED_SKILLS_DIR}/${from}`, `${SHARED_SKILLS_DIR}/${to}`];
  const natureOf = (name: string): string | undefined =>
    listSharedSkills(root).find((skill) => skill.name === name)?.nature;
  // A rename that was killed may have left a copy under the new name.
  const isTaken = existsSync(join(root, sharedSkillPath(to))) && natureOf(to) !== natureOf(from);
  if (!natureOf(from) || isTaken) return [];
  const paths = readdirSync(join(root, old), { recursive: true, encoding: 'utf8' }).map(toPosix).sort();
  const files = paths.filter((path) => lstatSync(join(root, old, path)).isFile());
  return files.map((path) => [`${old}/${path}`, `${now}/${path}`]);
}

function editFrontMatter(text: string, edit: (frontMatter: string) => string): string {
  const end = text.indexOf('\n---\n') + 1;
  return edit(text.slice(0, end)) + text.slice(end);
}

/** On Windows Claude Code may run commands through its PowerShell tool, which has permissions of its own. */
export const forClaudeCode = (text: string): string =>
  editFrontMatter(text, (fields) =>
    fields.replace(/^(allowed-)?tools:.*/m, (line) => line.replace(/\bBash(\([^)]*\))?/g, '$&, PowerShell$1')),
  );

/** Other agents need a name in every skill, and do not know Claude Code's tools. */
export const forOtherAgents = (name: string, text: string): string =>
  editFrontMatter(text, (fields) => {
    const named = /^name:/m.test(fields) ? fields : fields.replace('\n', `\nname: ${name}\n`);
    const portable = named.replace(/^allowed-tools:.*\n/m, '');
    // Gemini CLI and opencode have no way to keep a skill from the model, so the description has to say it.
    const request = 'Use only when the user names this skill. ';
    return isOptIn(text) ? portable.replace(/^description: "?/m, `$&${request}`) : portable;
  });
