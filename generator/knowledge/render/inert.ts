import { outsideCodeSpans } from '../../base/markdown/text.js';

/** The host takes an `@` for a file to attach when a space stands before it. Other scripts' punctuation is treated as one. */
const MENTION = /(?<![!-~])@(?=\S)/g;
const MENTIONED_NAME = /(?<![!-~])@[\w./~-]*\w/g;

/**
 * In a skill's body the host runs !`cmd`, attaches @path, and replaces $1, $ARGUMENTS and its own variables, even
 * inside code fences. Each of these is respelled with visible characters only, because agents copy the text into code
 * and commands. Signs that the host ignores, as in `a@b.c` or `save!`, stay as they are.
 * Apply it to the finished body: a sign and its backtick may come from different values.
 */
export function inert(text: string): string {
  return (
    outsideCodeSpans(text, (prose) => prose.replace(MENTIONED_NAME, '`$&`'))
      .replace(MENTION, '\\@')
      .replace(/(?<!\w)!(?=`)/g, '! ')
      .replaceAll('```!', '``` !')
      // A backslash does not stop the host's variables, but without braces they are the shell's alone.
      .replace(/\$\{(CLAUDE_\w*)\}(?!\w)/g, '$$$1')
      .replace(/\$(?=\{CLAUDE_)|(?<=\\\\)\$(?=\d|ARGUMENTS)/g, '$$ ')
      .replace(/(?<!\\)\$(?=\d|ARGUMENTS)/g, '\\$$')
  );
}
