import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareText, oneLine } from '../../base/common/text.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { configDir } from '../../base/project/skill-names.js';
import { readPassages } from './passages.js';

const RULE_FILE =
  /(^|\/)((CLAUDE|AGENTS)\.md|\.cursorrules|\.(claude|cursor)\/rules\/.+\.mdc?|\.github\/copilot-instructions\.md|memory\/constitution\.md)$/;
const MEMORY_BYTES = 64 * 1024;
const NOTE_CHARACTERS = 200;

/** A shared file of instructions for agents. CLAUDE.local.md is personal, so it counts as memory. */
export const isRuleFile = (path: string): boolean => RULE_FILE.test(path);

/** A note that is the user's alone: it may be shown to them, and never goes into a committed file. */
export interface MemoryNote {
  file: string;
  line: number;
  text: string;
}

/** Claude Code keeps one memory for a repository and all its worktrees. */
function mainWorkTree(top: string): string {
  try {
    const link = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec(readFileSync(join(top, '.git'), 'utf8'));
    return resolve(top, link?.[1] ?? '.');
  } catch {
    return top;
  }
}

function markdownIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name.endsWith('.md'))
      .sort(compareText);
  } catch {
    return [];
  }
}

function notesIn(folder: string, file: string): MemoryNote[] {
  return readPassages(readSource(folder, file, MEMORY_BYTES).text ?? '').map(({ parts, line }) => ({
    file,
    line,
    text: oneLine(redactSecrets(parts.join(' ')), NOTE_CHARACTERS),
  }));
}

/** What Claude Code remembers of this project, and the user's own CLAUDE.local.md. */
export function readMemory({ root, gitTop = root }: Project): MemoryNote[] {
  const folders = [...new Set([root, gitTop, mainWorkTree(gitTop)])].map((path) =>
    join(configDir(), 'projects', path.replace(/[^a-zA-Z0-9]/g, '-'), 'memory'),
  );
  const remembered = folders.flatMap((folder) => markdownIn(folder).flatMap((file) => notesIn(folder, file)));
  return [...remembered, ...notesIn(root, 'CLAUDE.local.md')];
}
