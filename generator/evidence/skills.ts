import { posix } from 'node:path';
import glob from 'fast-glob';
import { parseDocument } from 'yaml';
import { LIMITS } from '../project/limits.js';
import { readSource } from '../project/read.js';
import { redactSecrets } from '../project/secrets.js';
import { compareText, oneLine } from '../project/text.js';
import { readStamp } from '../render/stamp.js';
import { readPassages } from './passages.js';

/** A skill, command or agent that the project wrote for itself. */
export interface ProjectSkill {
  kind: 'skill' | 'command' | 'agent';
  name: string;
  description: string;
  path: string;
}

const PLACES = {
  skill: '.claude/skills/*/SKILL.md',
  command: '.claude/commands/**/*.md',
  agent: '.claude/agents/**/*.md',
} as const;
const DESCRIPTION_CHARACTERS = 200;

/** The host takes front matter that strict YAML refuses, so only the one entry is parsed, and its raw text will do. */
function frontMatterValue(text: string, key: string): string | undefined {
  const frontMatter = text.startsWith('---\n') ? text.slice(0, Math.max(text.indexOf('\n---'), 0)) : '';
  const [entry, raw] = new RegExp(`^${key}:(.*(?:\\n[ \\t].*)*)`, 'm').exec(frontMatter) ?? [];
  const value = entry && parseDocument(entry).get(key);
  return typeof value === 'string' ? value : raw?.trim();
}

function nameOf(kind: ProjectSkill['kind'], path: string, text: string): string {
  if (kind === 'skill') return posix.basename(posix.dirname(path));
  if (kind === 'command') return path.split('/').slice(2).join(':').replace(/\.md$/, '');
  return oneLine(frontMatterValue(text, 'name') ?? posix.basename(path, '.md'));
}

/** Found on disk, since many projects keep `.claude/` out of git. What this product generated is left out. */
export function readSkills(root: string): ProjectSkill[] {
  return (Object.keys(PLACES) as ProjectSkill['kind'][]).flatMap((kind) => {
    const paths = glob.sync(PLACES[kind], { cwd: root, deep: 4, suppressErrors: true }).sort(compareText);
    return paths.flatMap((path) => {
      const { text } = readSource(root, path, LIMITS.documentBytes);
      if (text === undefined || readStamp(text)) return [];
      const summary = frontMatterValue(text, 'description') ?? readPassages(text)[0]?.parts.join(' ') ?? '';
      const description = oneLine(redactSecrets(summary), DESCRIPTION_CHARACTERS);
      return [{ kind, name: nameOf(kind, path, text), description, path }];
    });
  });
}
