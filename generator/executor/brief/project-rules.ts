import { readdirSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { inScope, matchesAtAnyDepth } from '../../base/common/globs.js';
import { compareText } from '../../base/common/text.js';
import { splitList } from '../../base/markdown/values.js';
import { toPosix } from '../../base/project/paths.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { foldersAbove } from '../checkpoints/file-names.js';

/** What one file says that applies to a step. */
export interface Rules {
  /** From the project's root. */
  path: string;
  lines: string[];
  /** It applies to every file, so it is shown after the rules that are about the step's files. */
  general: boolean;
}

const RULE_BYTES = 256 * 1024;
const FILES_PER_FOLDER = 200;
const SPEC_DEPTH = 12;
const SHORT_RULES = 2000;
const INSTRUCTION = /\b(must|never|always|do not|don['’]t|avoid|prefer|important)\b|必须|禁止|不要/i;
const RULE_TEXT = ['id', 'name', 'title', 'rule', 'statement', 'description', 'text', 'summary'];

/** A folder that may hold rules, and the step's files as seen from it. */
interface RuleFolder {
  base: string;
  folder: string;
  files: string[];
}

function filesBelow({ base, folder }: RuleFolder, below: string, name: RegExp): string[] {
  const start = posix.join(folder, below);
  try {
    return readdirSync(join(base, start), { recursive: true, encoding: 'utf8' })
      .map((path) => `${start}/${toPosix(path)}`)
      .filter((path) => name.test(path))
      .sort(compareText)
      .slice(0, FILES_PER_FOLDER);
  } catch {
    return [];
  }
}

/** Without the lines that only announce a block of code. The brief cuts a long file, so its instructions go first. */
function proseOf(text: string): string[] {
  const lines = readPassages(text).flatMap(({ parts, listed }, i, all) => {
    const line = parts.join(' ');
    return line.endsWith(':') && !listed && !all[i + 1]?.listed ? [] : [line];
  });
  return text.length > SHORT_RULES
    ? [...new Set([...lines.filter((line) => INSTRUCTION.test(line)), ...lines])]
    : lines;
}

const globsIn = (value: unknown): string[] =>
  typeof value === 'string' ? splitList(value) : [value].flat().filter((glob) => typeof glob === 'string');

function instructions({ base, folder }: RuleFolder): Rules[] {
  return ['CLAUDE.md', '.claude/CLAUDE.md', 'AGENTS.md', '.cursorrules'].flatMap((name) => {
    const path = posix.join(folder, name);
    const { text } = readSource(base, path, RULE_BYTES);
    return text ? [{ path, lines: proseOf(text), general: folder === '' }] : [];
  });
}

/** A Claude Code rule without `paths` always applies; a Cursor rule needs `alwaysApply` or a glob that matches. */
async function ruleFiles(level: RuleFolder): Promise<Rules[]> {
  const found: Rules[] = [];
  for (const path of ['.claude/rules', '.cursor/rules'].flatMap((below) => filesBelow(level, below, /\.mdc?$/))) {
    const { readFrontMatter } = await import('../../base/markdown/front-matter.js');
    const { data, body } = readFrontMatter(readSource(level.base, path, RULE_BYTES).text ?? '');
    const cursor = path.includes('.cursor/rules/');
    const globs = globsIn(cursor ? data.globs : data.paths);
    const chosen = level.files.some(matchesAtAnyDepth(globs));
    const always = cursor ? String(data.alwaysApply) === 'true' : globs.length === 0;
    if (body.trim() && (chosen || always)) found.push({ path, lines: proseOf(body), general: !chosen });
  }
  return found;
}

const isMapping = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const scalarsOf = (values: unknown[]): string[] =>
  values.filter((value) => typeof value === 'string' || typeof value === 'number').map(String);

/** Every text in a part of a specification, at any depth. */
const textsIn = (node: unknown, depth: number): string[] =>
  isMapping(node) && depth > 0 ? Object.values(node).flatMap((child) => textsIn(child, depth - 1)) : scalarsOf([node]);

/** The rules whose `file_path`, on the rule itself or in a part such as its source, names one of the files. */
function businessRules(node: unknown, files: string[], depth: number, above: string[] = []): string[] {
  if (!isMapping(node) || depth === 0) return [];
  const own = scalarsOf(RULE_TEXT.map((key) => node[key]));
  const paths = globsIn(node.file_path).map((path) => path.replace(/(:\d+(-\d+)?|#L\d.*)$/, ''));
  if (!files.some(inScope(paths))) {
    return Object.values(node).flatMap((child) => businessRules(child, files, depth - 1, own.length > 0 ? own : above));
  }
  const rest = Object.entries(node).filter(([key]) => key !== 'file_path' && !RULE_TEXT.includes(key));
  const details = rest.map(([key, value]) => `${key}: ${textsIn(value, depth).join('; ')}`);
  return [[...(own.length > 0 ? own : above), ...details].join(' — ')];
}

async function specifications(level: RuleFolder): Promise<Rules[]> {
  const found: Rules[] = [];
  for (const path of filesBelow(level, 'specs', /\.ya?ml$/)) {
    const { text } = readSource(level.base, path, RULE_BYTES);
    if (!text?.includes('file_path')) continue;
    const { readStrictYaml } = await import('../../base/markdown/yaml.js');
    const lines = text
      .split(/^---[ \t]*$/m)
      .flatMap((part) => businessRules(readStrictYaml(part).value, level.files, SPEC_DEPTH));
    if (lines.length > 0) found.push({ path, lines: [...new Set(lines)], general: false });
  }
  return found;
}

/** The project's rules for these files, the most specific first. In a monorepo, those above the package count too. */
export async function rulesFor({ root, gitTop: base = root }: Project, paths: string[]): Promise<Rules[]> {
  const prefix = toPosix(relative(base, root));
  const files = paths.map((path) => posix.join(prefix, path));
  const folders = new Set(['', ...[...files, `${prefix}/`].flatMap(foldersAbove)]);
  const found: Rules[] = [];
  for (const folder of [...folders].sort((a, b) => b.length - a.length || compareText(a, b))) {
    const start = folder && `${folder}/`;
    const level = {
      base,
      folder,
      files: files.flatMap((path) => (path.startsWith(start) ? [path.slice(start.length)] : [])),
    };
    const specs = folder === '' || folder === prefix ? await specifications(level) : [];
    found.push(...specs, ...(await ruleFiles(level)), ...instructions(level));
  }
  // AGENTS.md is often a link to CLAUDE.md, or a copy of it.
  const distinct = found.filter(
    (rules, i) => found.findIndex(({ lines }) => lines.join() === rules.lines.join()) === i,
  );
  return distinct
    .sort((a, b) => Number(a.general) - Number(b.general))
    .map((rules) => ({ ...rules, path: posix.relative(`/${prefix}`, `/${rules.path}`) }));
}
