import { addToGroup } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';

export type Successors = (node: string) => readonly string[];

/** Each node that `starts` reach, after all that it reaches. Without recursion, since chains can be long. */
export function postOrder(starts: Iterable<string>, next: Successors, seen: Set<string> = new Set()): string[] {
  const order: string[] = [];
  const stack = [{ node: '', pending: starts[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: node } = top.pending.next();
    if (done) {
      stack.pop();
      if (stack.length > 0) order.push(top.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, pending: next(node)[Symbol.iterator]() });
    }
  }
  return order;
}

export function reversed(edges: Map<string, string[]>): Map<string, string[]> {
  const sources = new Map<string, string[]>();
  for (const [from, targets] of edges) {
    for (const to of targets) addToGroup(sources, to, from);
  }
  return sources;
}

/** The groups whose members all reach each other (Kosaraju's method), each sorted, largest first. */
export function findCycles(edges: Map<string, string[]>): string[][] {
  const [back, seen] = [reversed(edges), new Set<string>()];
  return postOrder(edges.keys(), (node) => edges.get(node) ?? [])
    .reverse()
    .map((start) => postOrder([start], (node) => back.get(node) ?? [], seen).sort())
    .filter((group) => group.length > 1)
    .sort((a, b) => b.length - a.length || compareText(a.join(), b.join()));
}
