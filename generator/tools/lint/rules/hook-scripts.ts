import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readDocument } from '../../../base/project/read.js';
import { isAtOrBelow } from '../find/declared.js';
import type { Rule } from '../model.js';
import { type HookScript, hookScriptsOf } from '../read/hook-commands.js';
import type { Hooks } from '../read/hooks.js';

const EXECUTE_BITS = 0o111;

const existingScripts = (hooks: Hooks): (HookScript & { file: string })[] =>
  hookScriptsOf(hooks).flatMap(({ file, ...script }) =>
    file && hooks.source.disk.kindOf(file) === 'file' ? [{ ...script, file }] : [],
  );

const missing: Rule<Hooks> = {
  id: 'hook-script-missing',
  severity: 'error',
  summary: 'A hook runs a script that does not exist, or that an install does not copy.',
  *check(hooks) {
    const { disk, home } = hooks.source;
    for (const { file, path, line, isGuarded, isRelative } of hookScriptsOf(hooks)) {
      // A plugin's relative path is looked up in the user's project, which is not here to see.
      if (
        !file ||
        isGuarded ||
        (isRelative && home.kind === 'plugin') ||
        /(^|\/)(node_modules|\.?venv|vendor)\//.test(file)
      )
        continue;
      if (home.kind === 'plugin' && !isAtOrBelow(home.root, file)) {
        yield {
          line,
          cause: `${path} is outside the plugin, and an install copies only the plugin, so the script is not found.`,
          remedy: 'Move the script into the plugin.',
        };
      } else if (!disk.exists(file) && !disk.exists(`${file}.js`)) {
        yield {
          line,
          cause: `The hook script ${file} does not exist, so the hook fails with "not found" each time.`,
          remedy: 'Add the missing file, or correct the path.',
          severity: /(^|\/)(dist|build|target)\//.test(file) ? 'warning' : 'error',
        };
      }
    }
  },
};

const notExecutable: Rule<Hooks> = {
  id: 'hook-script-mode',
  severity: 'error',
  summary: 'A hook runs a script directly, and the script is not executable. Not checked on Windows.',
  fix: 'Makes it executable.',
  *check(hooks) {
    for (const { file, line, runBy } of process.platform === 'win32' ? [] : existingScripts(hooks)) {
      if (runBy !== 'itself' || statSync(join(hooks.source.disk.root, file)).mode & EXECUTE_BITS) continue;
      yield {
        line,
        cause: `The hook runs ${file} directly, but it is not executable, so it fails with "Permission denied".`,
        remedy: 'Run chmod +x on it and commit the mode, or start it with its interpreter.',
        repair: { kind: 'make-executable', path: file },
      };
    }
  },
};

/** With its line end. Empty for a compiled program. */
function firstLineOf(root: string, file: string): string {
  try {
    const { text = '', bom } = readDocument(root, file) ?? {};
    return `${bom ? '\uFEFF' : ''}${text.split('\n', 1)[0]}`;
  } catch {
    return '';
  }
}

const unrunnable: Rule<Hooks> = {
  id: 'hook-script-format',
  severity: 'error',
  summary: 'A hook’s shell script has CRLF line ends, or a script in another language has no `#!` line.',
  *check(hooks) {
    for (const { file, line, runBy } of existingScripts(hooks).filter((script) => script.runBy !== 'interpreter')) {
      const first = firstLineOf(hooks.source.disk.root, file);
      if (first.endsWith('\r') && !/\.(cmd|bat|ps1)$/.test(file)) {
        yield {
          line,
          cause: `${file} has CRLF line endings. The carriage return becomes part of the shebang and of each command, so it fails on macOS and Linux.`,
          remedy: 'Save it with LF line endings, and pin that with eol=lf in .gitattributes.',
        };
      } else if (runBy === 'itself' && first && !first.startsWith('#!') && /\.(py|[cm]?[jt]s|rb|pl)$/.test(file)) {
        yield {
          line,
          cause: `${file} is run directly but does not start with a shebang (#!), so the shell reads it as a shell script and it fails.`,
          remedy: 'Make the #! line its first bytes, or start it with its interpreter.',
        };
      }
    }
  },
};

const pathNotPortable: Rule<Hooks> = {
  id: 'hook-script-path',
  severity: 'error',
  summary: 'A script’s path depends on the working folder (in a plugin, an error) or on one person’s machine.',
  *check(hooks) {
    const { disk, home, file: source } = hooks.source;
    const isPersonal = home.kind === 'unknown' || source.endsWith('.local.json');
    const anchor = home.kind === 'plugin' ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
    for (const { path, file, line, isRelative } of hookScriptsOf(hooks)) {
      const anchored = `Write "\${${anchor}}/${posix.normalize(path)}", in double quotes.`;
      if (isRelative && home.kind === 'plugin') {
        yield {
          line,
          cause: `The relative path ${path} is looked up in the user's working directory, not in the plugin, so the script is not found.`,
          remedy: anchored,
          severity: file && disk.exists(file) ? 'error' : 'warning',
        };
      } else if (isRelative) {
        const cause = `The relative path ${path} is looked up in the working directory, so the hook breaks after any cd.`;
        yield { line, cause, remedy: anchored, severity: 'warning' };
      } else if (/^(\/(Users|home)\/|[A-Za-z]:[\\/]?Users)/.test(path) && !isPersonal) {
        yield {
          line,
          cause: `The absolute path ${path} is hard-coded for one machine, so the hook fails for everybody else.`,
          remedy: `Start the path with \${${anchor}}.`,
          severity: 'warning',
        };
      }
    }
  },
};

export const HOOK_SCRIPT_RULES = [missing, notExecutable, unrunnable, pathNotPortable];
