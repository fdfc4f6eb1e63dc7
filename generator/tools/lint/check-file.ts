import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type DecodedText, decode } from '../../base/project/encoding.js';
import { errorCode, NatureError } from '../../base/project/errors.js';
import { LIMITS } from '../../base/project/limits.js';
import type { Disk } from './disk.js';
import { applyRules, toFinding } from './findings.js';
import type { LintFinding, Problem, Target } from './model.js';
import { type Component, readComponent } from './read/component.js';
import { readJsonConfig } from './read/config.js';
import type { TextFile } from './read/file.js';
import { hooksIn } from './read/hooks.js';
import { syntax } from './rules/config.js';
import { ENCODING_RULES } from './rules/encoding.js';
import { COMPONENT_RULES, HOOK_RULES, JSON_RULES, UNREADABLE } from './rules/index.js';

export interface CheckedFile {
  findings: LintFinding[];
  component?: Component;
}

function readText(disk: Disk, file: string): DecodedText | Problem {
  if (disk.kindOf(file) === 'outside') {
    const cause = 'This link leads out of the project, so it is not checked, and a fresh clone will not have it.';
    return { cause, remedy: 'Run lint on the place that it leads to.', severity: 'info' };
  }
  const unreadable = (reason: string, remedy: string): Problem => ({
    cause: `This cannot be read (${reason}), so Claude Code cannot load it either.`,
    remedy,
  });
  try {
    const path = join(disk.root, file);
    const stats = statSync(path);
    if (!stats.isFile()) return unreadable('no readable file', 'Check its permissions, or put a regular file here.');
    if (stats.size > LIMITS.documentBytes) {
      const cause = `The file has ${stats.size} bytes, and lint checks up to ${LIMITS.documentBytes}. It is too large for a conversation too.`;
      return { cause, remedy: 'Move its bulk to files beside it.', severity: 'warning' };
    }
    const decoded = decode(readFileSync(path));
    return decoded.text.includes('\0') ? unreadable('binary data', 'Save it as UTF-8 text.') : decoded;
  } catch (error) {
    return errorCode(error) === 'ENOENT'
      ? unreadable('a broken symbolic link', 'Point the link at something that exists, or remove it.')
      : unreadable(errorCode(error) ?? 'unknown cause', 'Check its permissions, and any link on the way.');
  }
}

async function checkText(text: TextFile<Target['kind']>): Promise<CheckedFile> {
  const { file, kind } = text;
  const findings = await applyRules(ENCODING_RULES, text, file);
  const source =
    kind === 'skill' || kind === 'command' || kind === 'agent'
      ? readComponent({ ...text, kind })
      : readJsonConfig({ ...text, kind });
  const component = 'bodyStart' in source ? source : undefined;
  const own =
    'bodyStart' in source
      ? await applyRules(COMPONENT_RULES, source, file)
      : await applyRules(source.syntaxError ? [syntax] : JSON_RULES, source, file);
  const hooks = await Promise.all(hooksIn(source).map((declared) => applyRules(HOOK_RULES, declared, file)));
  return { findings: [...findings, ...own, ...hooks.flat()], component };
}

/** Everything that can be told from one file. One that cannot be read is one finding. */
export async function checkFile(target: Target, disk: Disk): Promise<CheckedFile> {
  const refused = (problem: Problem): CheckedFile => ({ findings: [toFinding(UNREADABLE, problem, target.file)] });
  const decoded = readText(disk, target.file);
  if ('cause' in decoded) return refused(decoded);
  try {
    return await checkText({ ...target, ...decoded, disk });
  } catch (error) {
    if (error instanceof NatureError)
      return refused({ cause: error.message, remedy: error.remedy, severity: 'warning' });
    if (!(error instanceof RangeError)) throw error;
    return refused({ cause: 'The file is nested too deeply to be read.', remedy: 'Flatten it.' });
  }
}
