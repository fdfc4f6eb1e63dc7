import type { Node } from '@babel/types';
import { parseWhatParses, scriptOf } from '../../graph/parsers/babel.js';
import type { Part } from './model.js';

/** The members of a function or an object are listed from this many lines on. */
const LONG_LINES = 40;
const MAX_DEPTH = 3;

const linesOf = (node: Node): number => (node.loc?.end.line ?? 0) - (node.loc?.start.line ?? 0) + 1;
const isFunction = (node?: Node | null): boolean => /Function(Expression|Declaration)$/.test(node?.type ?? '');

/** A short name for an expression, such as `describe("login")` or `module.exports`. */
function nameOf(node: Node | null | undefined): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'PrivateName':
      return `#${node.id.name}`;
    case 'StringLiteral':
      return node.value;
    case 'MemberExpression':
      return [nameOf(node.object), nameOf(node.property)].filter(Boolean).join('.');
    case 'CallExpression': {
      const [first] = node.arguments;
      const takesLabel = node.arguments.some(isFunction) || nameOf(node.callee) === '$';
      return `${nameOf(node.callee)}(${first?.type === 'StringLiteral' && takesLabel ? `"${first.value}"` : ''})`;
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
        : [[`export ${node.specifiers.map(({ exported }) => nameOf(exported)).join(' ')}`, node]];
    case 'ExportAllDeclaration':
      return [[`export ${nameOf(node.source).replace(/.*\//, '')}`, node]];
    case 'ExportDefaultDeclaration':
      return [[declared(node.declaration)[0]?.[0] || 'default export', node.declaration]];
    case 'VariableDeclaration':
      return node.declarations.map(({ id, init }) => [nameOf(id), init]);
    case 'ExpressionStatement': {
      const { expression } = node;
      if (expression.type === 'AssignmentExpression') return [[nameOf(expression.left), expression.right]];
      return linesOf(node) > 2 ? [[nameOf(expression) || '()', expression]] : [];
    }
    default: {
      if ('key' in node) return [[nameOf(node.key), 'value' in node ? (node.value as Node) : node]];
      const kind = /^(?:TS)?(Class|Interface|Type|Enum)/.exec(node.type)?.[1]?.toLowerCase();
      return 'id' in node && node.id ? [[`${kind ? `${kind} ` : ''}${nameOf(node.id)}`, node]] : [];
    }
  }
}

function partsOf(nodes: Node[], depth: number): Part[] {
  return nodes.flatMap((node) =>
    declared(node).flatMap(([name, value]) => {
      const callable = isFunction(value) || /Method$/.test(node.type);
      const required = value?.type === 'CallExpression' && nameOf(value.callee) === 'require';
      if (!name || !node.loc || required || (depth > 0 && !callable && linesOf(node) < 5)) return [];
      const opens = depth < MAX_DEPTH && (value?.type.startsWith('Class') || linesOf(node) >= LONG_LINES);
      const [start, end] = [node.loc.start.line, node.loc.end.line];
      const prominent = node.type.startsWith('Export') || callable;
      return [
        {
          name: name === '()' ? 'closure' : name,
          start,
          end,
          prominent,
          children: opens ? partsOf(membersOf(value), depth + 1) : [],
        },
      ];
    }),
  );
}

/** Throws when no part of the text parses. */
export const outlineScript = (text: string, path: string): Part[] =>
  partsOf(parseWhatParses(scriptOf(text, path), path).program.body, 0);
