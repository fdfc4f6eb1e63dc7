/** A function, class or constant that a text defines, found without a parser so that any language works. */
export interface Definition {
  name: string;
  /** Where its line starts in the text. */
  offset: number;
}

const MODIFIERS =
  'export|default|pub(?:\\(\\w+\\))?|public|private|protected|internal|static|abstract|final|async|data';
const KEYWORDS =
  'class|def|defp|defmodule|func|function|fn|fun|struct|enum|trait|interface|module|type|model|variable|output|#define';
const DEFINITION = new RegExp(
  [
    `^[ \\t]{0,16}(?:(?:${MODIFIERS}) ){0,4}(?:${KEYWORDS}) (?:\\([^)\\n]{0,80}\\) |self\\.|")?(\\w{2,80})`,
    '^(?:export |pub )?(?:const|let|var|static(?= \\w{2,80}:)) (\\w{2,80})',
    // Methods of Java and C#, and functions of C.
    '^(?:[ \\t]{1,8}(?:public|private|protected|async) |(?=[A-Za-z]))(?:[\\w<>[\\],?*]{1,60} ){1,5}\\*?(\\w{2,80})\\((?![^\\n]{0,200};$)',
  ].join('|'),
  'gm',
);

export const definitionsIn = (text: string): Definition[] =>
  Array.from(text.matchAll(DEFINITION), (match) => ({
    name: match[1] ?? match[2] ?? match[3] ?? '',
    offset: match.index,
  }));
