import { posix } from 'node:path';
import type { Rule } from '../model.js';
import { bodyOf, withoutCodeSpans } from '../read/body.js';
import type { Component } from '../read/component.js';

/** A text about writing plugins shows their variables and files as examples. */
const isAboutPlugins = ({ text, bodyStart }: Component): boolean =>
  /\b(hooks\.json|plugin\.json|mcpServers|(Pre|Post)ToolUse|allowed-tools)\b|"(command|hooks)":/.test(
    text.slice(bodyStart),
  );

const PATH_VARIABLE = /\$(\{)?(CLAUDE_(?:PLUGIN|SKILL|PROJECT)_(?:ROOT|DIR|PATH|DATA))\}?"?\//g;

function variableFault(name: string, hasBraces: boolean, { home, kind }: Component): [string, string] | undefined {
  const meant = name.replace(/(?<=SKILL_|PROJECT_)\w+/, 'DIR').replace(/(?<=PLUGIN_)(DIR|PATH)/, 'ROOT');
  if (meant.includes('PLUGIN') ? home.kind !== 'plugin' : meant.includes('SKILL') && kind === 'agent') {
    return [`in a ${home.kind}'s ${kind}`, `Use a path from the project's root, or \${CLAUDE_SKILL_DIR} in a skill.`];
  }
  if (meant !== name) return ['under that name', `Write \${${meant}}.`];
  return hasBraces ? undefined : ['without braces', `Write \${${name}}.`];
}

const variableUnset: Rule<Component> = {
  id: 'variable-not-replaced',
  severity: 'warning',
  summary: 'A path variable stays as text: it is misspelt, has no braces, or is a plugin’s in a project’s file.',
  *check(component) {
    if (component.home.kind === 'unknown' || isAboutPlugins(component)) return;
    for (const { text, line } of bodyOf(component)) {
      for (const [, brace, name = ''] of text.matchAll(PATH_VARIABLE)) {
        const [where, remedy] = variableFault(name, brace !== undefined, component) ?? [];
        if (!remedy) continue;
        const cause = `${name} is not substituted ${where}, and the shell does not have it, so the path is wrong.`;
        yield { line, cause, remedy };
        return;
      }
    }
  },
};

const LINK = /\]\(((?:\.\/)?\w[\w./-]{0,200}\.\w{1,5})(?:#[\w-]*)?\)/g;
const ANCHORED = /\$\{CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}"?\/([\w./-]{1,200}\.(?:md|sh|py|[cm]?[jt]s))(?![\w.-])/g;

const fileMissing: Rule<Component> = {
  id: 'file-missing',
  severity: 'warning',
  summary: 'A supporting file that is linked, or named by `CLAUDE_SKILL_DIR` or `CLAUDE_PLUGIN_ROOT`, does not exist.',
  *check(component) {
    const { kind, disk, file, home } = component;
    const isSkill = kind === 'skill';
    const namesOwnFiles = home.kind === 'plugin' && !isAboutPlugins(component);
    for (const { text, line, fence } of bodyOf(component)) {
      const links = fence || !isSkill ? [] : [...withoutCodeSpans(text).matchAll(LINK)].map(([, path = '']) => path);
      const named = [...text.matchAll(ANCHORED)]
        .filter(([, anchor]) => (anchor === 'SKILL_DIR' ? isSkill : namesOwnFiles))
        .map(([, , path = '']) => path);
      for (const path of [...links, ...named]) {
        if ([posix.dirname(file), home.root].some((folder) => disk.exists(posix.join(folder, path)))) continue;
        yield {
          line,
          cause: `The ${kind} refers to ${path}, which does not exist, so Claude finds the file missing.`,
          remedy: 'Add the file, or mend the link.',
        };
      }
    }
  },
};

export const BODY_PATH_RULES = [variableUnset, fileMissing];
