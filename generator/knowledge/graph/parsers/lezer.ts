import { createRequire } from 'node:module';
import type { SyntaxNode, Tree } from '@lezer/common';
import type { LRParser } from '@lezer/lr';

export type Grammar = 'python' | 'go' | 'rust' | 'java' | 'php' | 'html' | 'css';

const load = createRequire(import.meta.url);

/** A grammar loads when its language is first met. */
export const parseWith = (grammar: Grammar, text: string): Tree =>
  (load(`@lezer/${grammar}`).parser as LRParser).parse(text);

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export interface Excerpt {
  nodes: SyntaxNode[];
  textOf(node: SyntaxNode | null | undefined): string;
}

/**
 * The outermost nodes of one type in some statements. Imports are a small part of a file, and a grammar is
 * some twenty times slower than `mask`, so readers cut the statements out first and parse only those.
 */
export function parseExcerpt(grammar: Grammar, text: string, type: string): Excerpt {
  const nodes: SyntaxNode[] = [];
  parseWith(grammar, text).iterate({
    enter(cursor) {
      if (cursor.name === type) nodes.push(cursor.node);
      return cursor.name !== type;
    },
  });
  return { nodes, textOf: (node) => (node ? text.slice(node.from, node.to) : '') };
}
