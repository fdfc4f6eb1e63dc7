import type { Node } from '@babel/types';
import { captures, unique } from '../lookup.js';
import type { Facts } from '../model.js';
import { parseWhatParses, scriptOf } from '../parsers/babel.js';

export { scriptResolver as resolver } from './script-resolver.js';

const REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"'\n]+)/gm;
const COMPONENT_SOURCE = /^<(?:script|style|template)\b[^>\n]{0,200}\ssrc=["']([^"'\n]+)/gm;
/** Without one of these, every import is a statement at the top, and the rest of the tree need not be walked. */
const NESTED_IMPORT = /\b(?:import|require|require\.resolve)\s*\(|\bdeclare\s+module\b/;

function literal(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
}

function specifierOf(node: Node): string | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ImportExpression':
      return literal(node.source);
    case 'TSImportType':
      return literal(node.argument);
    case 'TSExternalModuleReference':
      return literal(node.expression);
    case 'CallExpression': {
      const { callee } = node;
      const resolves =
        callee.type === 'MemberExpression' && 'name' in callee.property && callee.property.name === 'resolve';
      const called = resolves ? callee.object : callee;
      return called.type === 'Identifier' && called.name === 'require' ? literal(node.arguments[0]) : undefined;
    }
    default:
      return undefined;
  }
}

function descendantsOf(roots: Node[]): Node[] {
  const nodes = [...roots];
  const add = (value: unknown): void => {
    if (value && typeof value === 'object' && 'type' in value) nodes.push(value as Node);
  };
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) value.forEach(add);
      else add(value);
    }
  }
  return nodes;
}

export function read(text: string, path: string): Facts {
  const code = scriptOf(text, path);
  const statements = /\b(import|require|export)\b/.test(code) ? parseWhatParses(code, path).program.body : [];
  const nodes = NESTED_IMPORT.test(code) ? descendantsOf(statements) : statements;
  return {
    imports: unique([
      ...nodes.flatMap((node) => specifierOf(node) ?? []),
      ...captures(code, REFERENCE).map((reference) => `./${reference}`),
      ...(code === text ? [] : captures(text, COMPONENT_SOURCE)),
    ]),
  };
}
