import { createRequire } from 'node:module';
import type { Pair, Scalar } from 'yaml';
import type { ConfigFile } from './config-file.js';

// Every step asks for the checks, and mostly gets them from the cache, so the parser loads on demand.
const yaml = (): typeof import('yaml') => createRequire(import.meta.url)('yaml');

export const WORKFLOW_FILE =
  /^(\.(github|gitea|forgejo)\/workflows\/[^/]+|\.gitlab-ci|\.circleci\/config|\.travis|azure-pipelines|bitbucket-pipelines)\.ya?ml$/;

/** Workflows that ship or tend the project run its commands with flags that no contributor wants. */
export const NOT_A_CHECK =
  /release|publish|deploy|docker|stale|mirror|codeql|fuzz|bench|dist|coverage|nightly|daily|\bcd\b/i;

const COMMAND_KEYS = ['run', 'script', 'command'];
/** Such a line depends on the job around it, so it would not run as written. */
const NEEDS_ITS_JOB = /[$`|<>]|\\$/;

export interface MentionedCommand {
  command: string;
  source: string;
  /** Where it runs; empty for the root. */
  folder: string;
}

/** The nearest `working-directory`, on the step or in the defaults of its job or workflow. */
function workingFolderOf(ancestors: readonly unknown[]): string {
  for (const node of ancestors.toReversed()) {
    if (!yaml().isMap(node)) continue;
    const folder = node.get('working-directory') ?? node.getIn(['defaults', 'run', 'working-directory']);
    if (typeof folder === 'string') return folder.replace(/^\.(\/|$)|\/$/g, '');
  }
  return '';
}

function scriptsOf({ key, value }: Pair): Scalar[] {
  if (!yaml().isScalar(key) || !COMMAND_KEYS.includes(String(key.value))) return [];
  return (yaml().isSeq(value) ? value.items : [value]).filter(yaml().isScalar);
}

/** Each command line of a CI workflow that a contributor could run as it stands. */
export function workflowCommands({ path, text, lines, reportFault }: ConfigFile): MentionedCommand[] {
  const lineCounter = new (yaml().LineCounter)();
  const commands: MentionedCommand[] = [];
  const document = yaml().parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) reportFault(`it is not valid YAML at line ${lineCounter.linePos(error.pos[0]).line}`);
  yaml().visit(document, {
    Pair(_, pair, ancestors) {
      for (const script of scriptsOf(pair)) {
        const first = lineCounter.linePos(script.range?.[0] ?? 0).line;
        let folder = workingFolderOf(ancestors);
        for (const part of String(script.value).split(/(?<!\\)\n|&&/)) {
          const command = part.replaceAll('\\\n', ' ').replace(/\s+/g, ' ').trim();
          folder = /^cd (\S+)$/.exec(command)?.[1]?.replace(/^\.\/|\/$/g, '') ?? folder;
          if (!command || NEEDS_ITS_JOB.test(command + folder)) continue;
          const start = part.trim().split('\n')[0] ?? '';
          const index = lines.findIndex((line, i) => i >= first - 1 && line.includes(start));
          commands.push({ command, source: `${path}:${index < 0 ? first : index + 1}`, folder });
        }
      }
    },
  });
  return commands;
}
