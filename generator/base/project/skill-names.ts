import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { skillPath } from './layout.js';
import { isWindowsDeviceName } from './windows-names.js';

/** Claude Code's commands and bundled skills, and this plugin's. A project skill of the same name would shadow one. */
const BUILT_IN = new Set(
  `add-dir advisor agents auto-mode-setup autocompact background batch branch btw bug checkpoint chrome claude-api clear
  code-review color compact config context continue copy cost dataviz debug deep-research desktop diff doctor effort exit
  export extra-usage fast feedback fewer-permission-prompts focus fork goal heapdump help hooks ide init insights
  install-github-app install-slack-app keybindings list-agents login logout loop mcp memory mobile model new output-style
  passes permissions plan plugin plugin-authoring plugins pr-comments privacy-settings quit recap release-notes
  reload-plugins reload-skills remote-control remote-env rename reset resume review rewind run run-skill-generator sandbox
  schedule security-review settings simplify skills stats status statusline stickers tasks team-onboarding teleport
  terminal-setup theme todos tui undo update-config upgrade usage verify vim voice workflow-authoring workflow-launch-exec
  workflows nature-identifier nature-library nature-lint nature-populator nature-reviewer nature-status`.split(/\s+/),
);

export const isBuiltInName = (name: string): boolean => BUILT_IN.has(name.toLowerCase());

/** A name that no executor gets: a built-in one, or one such as `aux`, whose folder a teammate on Windows could not check out. */
export const isReservedName = (name: string): boolean => isBuiltInName(name) || isWindowsDeviceName(name);

/** Claude Code's folder for this user. */
export const configDir = (): string => process.env.CLAUDE_CONFIG_DIR || join(homedir(), '.claude');

/** The project's skill, command or agent of this name, if it has one. */
export function findSkill(root: string, name: string): string | undefined {
  const places = [skillPath(name), `.claude/commands/${name.replaceAll(':', '/')}.md`, `.claude/agents/${name}.md`];
  return places.find((path) => existsSync(join(root, path)));
}

/** A reserved name gets `-change` added, unless the project already has a skill of that name. */
export function usableExecutorName(root: string, name: string): string {
  return isReservedName(name) && !findSkill(root, name) ? `${name}-change` : name;
}
