import { counted, oneLine, shortHash } from '../../base/common/text.js';

/** Where in a file the evidence is. `symbol` is the function, class or constant there. */
export interface Location {
  line?: number;
  symbol?: string;
}

/** Why a file is likely to change. Logic reads this, and never the sentence that is made from it. */
export type Basis = Location &
  (
    | { kind: 'named' }
    | { kind: 'traceback' }
    | { kind: 'defines'; symbol: string }
    /** It holds a message or a line of code that the request quotes. */
    | { kind: 'quoted'; text: string }
    | { kind: 'path'; words: string[] }
    | { kind: 'text'; words: string[] }
    /** Commits with similar subjects changed it; `hash` and `subject` are those of the most similar. */
    | { kind: 'precedent'; commits: number; hash: string; subject: string }
    /** Nothing in the request points to it, but it changes often. */
    | { kind: 'activity'; commits: number }
  );

const QUOTED_CHARACTERS = 60;

const quoted = (words: string[]): string => words.map((word) => `"${oneLine(word, QUOTED_CHARACTERS)}"`).join(', ');

export function describeBasis(basis: Basis): string {
  const at = basis.line ? `, at line ${basis.line}` : '';
  const within = basis.symbol ? ` in ${basis.symbol}` : '';
  switch (basis.kind) {
    case 'named':
      return `named in the request${at}`;
    case 'traceback':
      return `in the stack trace${at}${within}`;
    case 'defines':
      return `defines ${basis.symbol}${at}`;
    case 'quoted':
      return `holds the quoted ${quoted([basis.text])}${at}${within}`;
    case 'path':
      return `its path has ${quoted(basis.words)}`;
    case 'text':
      return `its text has ${quoted(basis.words)}${at}${within}`;
    case 'precedent':
      return `changed in ${counted(basis.commits, 'commit')} with like words, such as ${shortHash(basis.hash)} ${quoted([basis.subject])}`;
    case 'activity':
      return `no word matches, but it changed in ${counted(basis.commits, 'commit')}`;
  }
}

export const hasBasis = ({ basis = [] }: { basis?: Basis[] }, ...kinds: Basis['kind'][]): boolean =>
  basis.some(({ kind }) => kinds.includes(kind));
