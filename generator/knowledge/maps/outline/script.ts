import type { Node } from '@babel/types';
import { parseUpToError, scriptCodeOf } from '../../graph/parsers/babel.js';
import type { OutlinePart } from './model.js';

/** The members of a function or an object are listed from this many lines on. */
const LONG_LINES = 40;
const MAX_DEPTH = 3;

const lineCountOf = (node: Node): number => (node.loc?.end.line ?? 0) - (node.loc?.start.line ?? 0) + 1;
const isFunction = (node?: Node | null): boolean => /Function(Expression|Declaration)$/.test(node?.type ?? '');

/** A short name for an expression, such as `describe("login")` or `module.exports`. */
function labelOf(node: Node | null | undefined): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'PrivateName':
      return `#${node.id.name}`;
    case 'StringLiteral':
      return node.value;
    case 'MemberExpression':
      return [labelOf(node.object), labelOf(node.property)].filter(Boolean).join('.');
    case 'CallExpression': {
      const [first] = node.arguments;
      const takesLabel = node.arguments.some(isFunction) || labelOf(node.callee) === '$';
      return `${labelOf(node.callee)}(${first?.type === 'StringLiteral' && takesLabel ? `"${first.value}"` : ''})`;
    }
    default:
      return '';
  }
}

/** The statements or members inside a value, through the calls that wrap it. */
function membersOf(node: Node | null | undefined): Node[] {
  switch (node?.type) {
    case 'ClassBody':
    case 'BlockStatement':
    case 'TSModuleBlock':
      return node.body;
    case 'ObjectExpression':
      return node.properties;
    case 'CallExpression':
    case 'NewExpression':
      return [node.callee, ...node.arguments].flatMap(membersOf);
    case 'UnaryExpression':
      return membersOf(node.argument);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return membersOf(node.expression);
    default:
      return node && 'body' in node && !Array.isArray(node.body) ? membersOf(node.body as Node) : [];
  }
}

/** What a statement or a member declares: its name and its value. */
function declared(node: Node): [string, Node | null | undefined][] {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration
        ? declared(node.declaration)
        : [[`export ${node.specifiers.map(({ exported }) => labelOf(exported)).join(' ')}`, node]];
    case 'ExportAllDeclaration':
      return [[`export ${labelOf(node.source).replace(/.*\//, '')}`, node]];
    case 'ExportDefaultDeclaration':
      return [[declared(node.declaration)[0]?.[0] || 'default export', node.declaration]];
    case 'VariableDeclaration':
      return node.declarations.map(({ id, init }) => [labelOf(id), init]);
    case 'ExpressionStatement': {
      const { expression } = node;
      if (expression.type === 'AssignmentExpression') return [[labelOf(expression.left), expression.right]];
      return lineCountOf(node) > 2 ? [[labelOf(expression) || '()', expression]] : [];
    }
    default: {
      if ('key' in node) return [[labelOf(node.key), 'value' in node ? (node.value as Node) : node]];
      const kind = /^(?:TS)?(Class|Interface|Type|Enum)/.exec(node.type)?.[1]?.toLowerCase();
      return 'id' in node && node.id ? [[`${kind ? `${kind} ` : ''}${labelOf(node.id)}`, node]] : [];
    }
  }
}

function outlineNodes(nodes: Node[], depth: number): OutlinePart[] {
  return nodes.flatMap((node) =>
    declared(node).flatMap(([name, value]) => {
      const callable = isFunction(value) || /Method$/.test(node.type);
      const required = value?.type === 'CallExpression' && labelOf(value.callee) === 'require';
      if (!name || !node.loc || required || (depth > 0 && !callable && lineCountOf(node) < 5)) return [];
      const opens = depth < MAX_DEPTH && (value?.type.startsWith('Class') || lineCountOf(node) >= LONG_LINES);
      const [start, end] = [node.loc.start.line, node.loc.end.line];
      const important = node.type.startsWith('Export') || callable;
      return [
        {
          name: name === '()' ? 'closure' : name,
          start,
          end,
          important,
          children: opens ? outlineNodes(membersOf(value), depth + 1) : [],
        },
      ];
    }),
  );
}

/** Throws when no part of the text parses. */
export const outlineScript = (text: string, path: string): OutlinePart[] =>
  outlineNodes(parseUpToError(scriptCodeOf(text, path), path).program.body, 0);
