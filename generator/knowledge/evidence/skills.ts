import { posix } from 'node:path';
import glob from 'fast-glob';
import { compareText, oneLine } from '../../base/common/text.js';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { LIMITS } from '../../base/project/limits.js';
import { readSource } from '../../base/project/read.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { readStamp } from '../../base/project/stamp.js';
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

function nameOf(kind: ProjectSkill['kind'], path: string, declared: unknown): string {
  if (kind === 'skill') return posix.basename(posix.dirname(path));
  if (kind === 'command') return path.split('/').slice(2).join(':').replace(/\.md$/, '');
  return oneLine(typeof declared === 'string' ? declared : posix.basename(path, '.md'));
}

/** Found on disk, since many projects keep `.claude/` out of git. What this product generated is left out. */
export function readSkills(root: string): ProjectSkill[] {
  return (Object.keys(PLACES) as ProjectSkill['kind'][]).flatMap((kind) => {
    const paths = glob.sync(PLACES[kind], { cwd: root, deep: 4, suppressErrors: true }).sort(compareText);
    return paths.flatMap((path) => {
      const { text } = readSource(root, path, LIMITS.documentBytes);
      if (text === undefined || readStamp(text)) return [];
      const { data, body } = readFrontMatter(text);
      const summary = typeof data.description === 'string' ? data.description : readPassages(body)[0]?.parts.join(' ');
      const description = oneLine(redactSecrets(summary ?? ''), DESCRIPTION_CHARACTERS);
      return [{ kind, name: nameOf(kind, path, data.name), description, path }];
    });
  });
}
