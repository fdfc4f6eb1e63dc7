import { codeSpansIn } from '../../base/markdown/text.js';
import type { ConfigFile } from './config-file.js';
import { documentCodeBlocks } from './headings.js';
import type { MentionedCommand } from './workflows.js';

const PROMPT = /^\s*[$%>] /;
const LINE_CHARACTERS = 500;
/** A variable, a placeholder, a pipe or a second command: such a line would not run as written. */
const INCOMPLETE = /[$`|<>[\]{}&;\\"']|\.\.\. |\b[A-Z]{4,}(?![\w=])/;
/** A command that names one test, or one file, is an example of how to run it. */
const EXAMPLE =
  /\s\S*(\w\.[a-z]{1,4}(:\S*)?|path\/to\S*)(\s|$)|\s(-k|-t|-g|-run|--filter|--only|--tests|--grep|-Dtest)[ =]/;

/** The lines of a document's code blocks, and its code spans, that could be run as they stand. */
export function guideCommands({ path, lines }: ConfigFile): MentionedCommand[] {
  const blocks = documentCodeBlocks(lines);
  let hasLeftRoot: unknown;
  return lines.flatMap((whole, index) => {
    const line = whole.slice(0, LINE_CHARACTERS);
    const block = blocks[index];
    if (block && /^\W*cd [\w-]+\/\w/.test(line)) hasLeftRoot = block;
    if (block && block === hasLeftRoot) return [];
    const isCode = block || PROMPT.test(line) || /^( {4}|\t)/.test(line);
    return [...(isCode ? [line] : []), ...(block ? [] : codeSpansIn(line))]
      .map((text) => text.replace(PROMPT, '').replace(/\s#.*/, '').replace(/\s+/g, ' ').trim())
      .filter(
        (command) => command && !INCOMPLETE.test(command) && !EXAMPLE.test(command.replace(/^\S+ manage\.py/, '')),
      )
      .map((command) => ({ command, source: `${path}:${index + 1}`, folder: '' }));
  });
}
