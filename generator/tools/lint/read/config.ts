import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { isRecord, type KeyPath } from '../../../base/markdown/yaml.js';
import type { ConfigKind, Repair } from '../model.js';
import { lineAt, offsetToLine, type TextFile } from './file.js';

/** Where the parts of some JSON or YAML stand in their file. */
export interface WithPositions {
  lineOf(path: KeyPath): number;
  /** The repair that changes one string, where that can be done in place. */
  replacing(path: KeyPath, value: string): Repair | undefined;
}

/** A JSON file. `data` is empty when it has a syntax error or holds no object. */
export interface Config extends TextFile<ConfigKind>, WithPositions {
  data: Record<string, unknown>;
  syntaxError?: { reason: string; line: number };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON.parse does not always say where it stopped. */
function findSyntaxError(text: string): { reason: string; line: number } {
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return { reason: 'the top level is not an object', line: 1 };
  const before = text.slice(0, first.offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(first.offset))) {
    return { reason: 'a trailing comma', line: lineAt(text, before.length - 1) };
  }
  const reason = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  return { reason: reason.toLowerCase(), line: lineAt(text, first.offset) };
}

export function readJsonConfig(file: TextFile<ConfigKind>): Config {
  const { text } = file;
  const value = parseJson(text);
  const lineOfOffset = offsetToLine(text);
  let tree: Node | undefined;
  const nodeAt = (path: KeyPath): Node | undefined => {
    tree ??= parseTree(text);
    const steps = path.map((step) => (/^\d+$/.test(String(step)) ? Number(step) : step));
    return tree && findNodeAtLocation(tree, steps);
  };
  const lineOf = (path: KeyPath): number => {
    const node = nodeAt(path);
    return node || path.length === 0 ? lineOfOffset(node?.offset ?? 0) : lineOf(path.slice(0, -1));
  };
  const replacing = (path: KeyPath, replacement: string): Repair | undefined => {
    const node = nodeAt(path);
    return (
      node && {
        kind: 'edit',
        edit: { start: node.offset, end: node.offset + node.length, text: JSON.stringify(replacement) },
      }
    );
  };
  const syntaxError = isRecord(value) ? undefined : findSyntaxError(text);
  return { ...file, data: isRecord(value) ? value : {}, syntaxError, lineOf, replacing };
}
