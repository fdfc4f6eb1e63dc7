import type { NewExpression, Node } from '@babel/types';
import { unique } from '../../../base/common/collections.js';
import { captures } from '../lookup.js';
import type { ImportFacts } from '../model.js';
import { parseScript, parseUpToError, scriptCodeOf } from '../parsers/babel.js';

export { scriptResolver as resolver } from './script-resolver.js';

const REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"'\n]+)/gm;
const MENTION = /\b(?:from|import|require(?:\.resolve)?)\s{0,80}(?:['"(]|\/\*)|\bimport\.meta\.url\b|Worker\(/g;
const NEXT_STATEMENT = /\n(?=export |const |let |var |function |async |class |interface |type |describe\()/;
const COMPONENT_SOURCE = /^[ \t]*<(?:script|style|template)\b[^>\n]{0,200}\ssrc=["']([^"'\n]+)/gm;
/** Without one of these, every import is a statement at the top, and the rest of the tree need not be walked. */
const NESTED_IMPORT = /\b(?:import|require|require\.resolve)\s*\(|\bdeclare\s+module\b|\bimport\.meta\.url\b|Worker\(/;

function literal(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
}

/** The file in `new URL("a.js", import.meta.url)` or `new Worker("a.js")`. A URL is relative even without `./`. */
function fileNamedBy({ callee, arguments: [first, base] }: NewExpression): string | undefined {
  const name = callee.type === 'Identifier' ? callee.name : '';
  const besideModule = name === 'URL' && base?.type === 'MemberExpression' && base.object.type === 'MetaProperty';
  const url = besideModule || /^(Shared)?Worker$/.test(name) ? literal(first) : undefined;
  return url && /^[^/:][^:]*\.\w+$/.test(url) ? `./${url}` : undefined;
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
    case 'NewExpression':
      return fileNamedBy(node);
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

/** Imports gather at the top, so the statements below the last mention of one need not be parsed. */
function leadingStatements(code: string, path: string): Node[] {
  const last = [...code.matchAll(MENTION)].at(-1);
  if (!last) return [];
  const next = code.slice(last.index).search(NEXT_STATEMENT);
  try {
    return parseScript(next < 0 ? code : code.slice(0, last.index + next), path).program.body;
  } catch {
    // The cut fell inside something, or the file is broken.
    return parseUpToError(code, path).program.body;
  }
}

export function read(text: string, path: string): ImportFacts {
  const code = scriptCodeOf(text, path);
  const statements = leadingStatements(code, path);
  const nodes = NESTED_IMPORT.test(code) ? descendantsOf(statements) : statements;
  return {
    imports: unique([
      ...nodes.flatMap((node) => specifierOf(node) ?? []),
      ...captures(code, REFERENCE).map((reference) => `./${reference}`),
      ...(code === text ? [] : captures(text, COMPONENT_SOURCE)),
    ]),
  };
}
