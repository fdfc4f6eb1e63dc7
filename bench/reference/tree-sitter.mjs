// Reads paths of one language from standard input, and prints `from<TAB>to` for each dependency that their syntax trees
// show. The argument is a folder in which web-tree-sitter and tree-sitter-wasms are installed. No types are inferred:
// a name counts when it follows no dot and a namespace that the file can see declares it. `member` marks a function.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, posix, resolve } from 'node:path';

const GRAMMARS = { '.cs': 'c_sharp', '.kt': 'kotlin', '.scala': 'scala', '.swift': 'swift', '.dart': 'dart' };
const TYPE =
  /^(class|struct|interface|enum|record|record_struct|delegate|object|trait|protocol|typealias|type)_(declaration|definition)$|^type_alias$/;
const FUNCTION = /^(function|property|val)_(declaration|definition)$/;
const NAMESPACE = /namespace_declaration$|^package_(header|clause|object)$/;
const IMPORT = /^(using_directive|import_header|import_declaration)$/;
const IDENTIFIER = /^(simple_|type_)?identifier$/;
/** Where an identifier in the field `name` is being declared or labelled, and not used. */
const DECLARES = /_(declaration|declarator|definition)$|^(parameter|name_colon|name_equals)$/;

const paths = readFileSync(0, 'utf8').split('\n').filter(Boolean);
const extension = extname(paths[0]);
const { Parser, Language } = createRequire(resolve(process.argv[2], 'package.json'))('web-tree-sitter');
await Parser.init();
const parser = new Parser();
const grammar = `node_modules/tree-sitter-wasms/out/tree-sitter-${GRAMMARS[extension]}.wasm`;
parser.setLanguage(await Language.load(resolve(process.argv[2], grammar)));
const dotted = (...parts) => parts.filter(Boolean).join('.');

function dartImports(path, root) {
  return root.descendantsOfType('uri').flatMap(({ text }) => {
    const [, name, inside] = /^(?:package:(\w+)\/)?(.*)/.exec(text.slice(1, -1));
    if (!name) return posix.join(posix.dirname(path), inside);
    const manifests = paths.map((other) => other.replace(/(^|\/)lib\/.*/, '$1pubspec.yaml'));
    const owns = (one) =>
      one.endsWith('.yaml') && existsSync(one) && readFileSync(one, 'utf8').split('\n').includes(`name: ${name}`);
    return [...new Set(manifests)].filter(owns).map((manifest) => posix.join(posix.dirname(manifest), 'lib', inside));
  });
}

function readImport(text, file) {
  const clause = text.replace(/^(global )?(using|import)( static)?\s+|;|\/[/*][\s\S]*/g, '').trim();
  const [, prefix, list] = /^([^{]*?)(?:\.\{([^}]*)\})?$/.exec(clause) ?? [];
  for (const item of list ? list.split(',').map((one) => `${prefix}.${one.trim()}`) : [clause]) {
    const [name] = item.replace(/^\w+ = /, '').split(/\s|</);
    if (/\.[_*]$/.test(name) || extension === '.cs') file.open.push(name.replace(/\.[_*]$/, ''));
    file.imported.push(name.replace(/\.[_*]$/, ''));
  }
}

function readFile(root) {
  const file = { open: [''], imported: [], declared: [], inner: new Set(), used: new Set() };
  function visit(node, namespace, inside) {
    if (IMPORT.test(node.type)) return readImport(node.text, file);
    let name = node.childForFieldName('name') ?? node.namedChildren.find(({ type }) => IDENTIFIER.test(type));
    if (node.type === 'property_declaration') name ??= node.descendantsOfType('simple_identifier')[0];
    // A C# property is often named after its type, and does not hide that type.
    const declares =
      (TYPE.test(node.type) || (FUNCTION.test(node.type) && extension !== '.cs')) && name && name.type !== 'user_type';
    if (declares && (inside || /^(file)?private\b/.test(node.text))) file.inner.add(name.text);
    else if (declares) file.declared.push([dotted(namespace, name.text), FUNCTION.test(node.type)]);
    if (IDENTIFIER.test(node.type) && node.childCount === 0) {
      const { parent, previousSibling } = node;
      const isDeclared = DECLARES.test(parent.type) && parent.childForFieldName('name')?.id === node.id;
      const isMember = (previousSibling ?? parent.previousSibling)?.type === '.';
      const isAssigned = node.nextSibling?.type === 'assignment_operator';
      if (!isDeclared && !isMember && !isAssigned) file.used.add(node.text);
      if (parent.type === 'attribute') file.used.add(`${node.text}Attribute`);
    }
    if (
      /^(qualified_name|stable_type_identifier|user_type|member_access_expression|field_expression|navigation_expression)$/.test(
        node.type,
      )
    )
      file.used.add(node.text.replace(/[<(\s][\s\S]*/, ''));
    let current = namespace;
    for (const child of node.namedChildren) {
      if (!NAMESPACE.test(child.type))
        visit(child, current, inside || TYPE.test(node.type) || FUNCTION.test(node.type));
      else {
        const [written, ...rest] = child.namedChildren;
        const opened = dotted(current, written.text);
        file.open.push(
          ...(extension === '.cs' ? opened.split('.').map((_, i, all) => all.slice(0, i + 1).join('.')) : [opened]),
        );
        if (rest.every(({ type }) => /comment/.test(type))) current = opened;
        for (const member of rest) visit(member, opened, false);
      }
    }
  }
  visit(root, '', false);
  return file;
}

const [files, declarers] = [new Map(), new Map()];
for (const path of paths) {
  // The Kotlin grammar does not know `fun interface`.
  const tree = parser.parse(readFileSync(path, 'utf8').replace(/\bfun interface\b/g, 'interface'));
  if (extension !== '.dart') files.set(path, readFile(tree.rootNode));
  else for (const to of dartImports(path, tree.rootNode).filter(existsSync)) console.log(`${path}\t${to}`);
  tree.delete();
  for (const [name, isFunction] of files.get(path)?.declared ?? [])
    declarers.set(name, [...(declarers.get(name) ?? []), isFunction ? `${path}\tmember` : path]);
}
for (const [path, { open, imported, inner, used }] of files) {
  const shadowed = new Set([...inner, ...(extension === '.cs' ? [] : imported.map((name) => name.split('.').at(-1)))]);
  const starts = imported.flatMap((name) => name.split('.').map((_, i, all) => all.slice(0, i + 1).join('.')));
  const names = [...starts, ...[...used].filter((name) => !shadowed.has(name))];
  const targets = names.flatMap((name) => open.flatMap((namespace) => declarers.get(dotted(namespace, name)) ?? []));
  for (const target of new Set(targets)) console.log(`${path}\t${target}`);
}
