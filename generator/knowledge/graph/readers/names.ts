import { unique } from '../../../base/common/collections.js';
import { languageOf } from '../languages.js';
import { captures } from '../lookup.js';
import type { ImportFacts } from '../model.js';
import { mask } from '../parsers/mask.js';
import { qualified } from './definitions.js';
import { NAME_SYNTAX, type NameSyntax } from './name-syntax.js';

export { nameResolver as resolver } from './name-resolver.js';

/** A type's name, with the namespace before it and the inner types after it where those are written out. */
const TYPE_NAME = /(?<![\w.$])((?:[a-z_]\w*\.){0,12}[A-Z][\w$]*(?:\.[A-Z][\w$]*){0,12})/g;
const MAX_NESTING = 12;

interface Declarations {
  namespaces: string[];
  /** In full. A function ends in `()`. */
  offered: string[];
  /** Names that mean something else in this file than they do outside it. */
  shadowed: Set<string>;
}

function readDeclarations(code: string, syntax: NameSyntax): Declarations {
  const found: Declarations = { namespaces: [], offered: [], shadowed: new Set() };
  let open: { indent: number; name: string; kind: 'namespace' | 'type' | 'member' }[] = [];
  for (const { 0: line, groups = {} } of code.matchAll(syntax.declaration)) {
    const { namespace, type, member, extended, modifiers = '' } = groups;
    // What a namespace holds need not be indented, so it counts as starting a little further left.
    const indent = (groups.indent?.length ?? 0) - (namespace ? 0.5 : 0);
    const continues = namespace !== undefined && syntax.chainsNamespaces;
    open = open.filter(
      (outer) => outer.indent < indent || (continues && outer.kind === 'namespace' && outer.indent === indent),
    );
    const outer = open.at(-1);
    const name = qualified(outer?.name, namespace ?? type ?? member ?? extended);
    if (open.length < MAX_NESTING)
      open.push({ indent, name, kind: namespace ? 'namespace' : member ? 'member' : 'type' });
    if (namespace || extended) {
      found.namespaces.push(name);
      continue;
    }
    const isPrivate = /private(?!\[)|\bfile /.test(modifiers);
    const isInner = outer !== undefined && outer.kind !== 'namespace';
    if (isPrivate || isInner) found.shadowed.add(type ?? `${member}`);
    if (isPrivate || outer?.kind === 'member' || (member && isInner)) continue;
    // A capitalised value is found like a type. Any other member is found only where it is called or imported.
    found.offered.push(member && (/^[a-z]/.test(member) || /\bfun /.test(line)) ? `${name}()` : name);
  }
  return found;
}

/** Each import as `full.name alias`. The alias `*` opens a namespace or a type. */
function importsIn({ name = '', list, alias, all }: Record<string, string | undefined>, syntax: NameSyntax): string[] {
  const entry = (full: string, as: string = full.slice(full.lastIndexOf('.') + 1)): string => `${full} ${as}`;
  if (list === undefined) return [entry(name, alias ?? (all || syntax.importsOpen ? '*' : undefined))];
  return list.split(',').flatMap((item) => {
    const [first, as] = item.trim().split(/\s*=>\s*|\s+as\s+/);
    if (!first || as === '_') return [];
    return /^([_*]$|given\b)/.test(first) ? entry(name, '*') : entry(`${name}.${first}`, as);
  });
}

/** Reads any language of `NAME_SYNTAX`. The `scope` is the file's namespaces, with spaces between them. */
export function read(text: string, path: string): ImportFacts {
  const syntax = NAME_SYNTAX[languageOf(path)?.name ?? ''] as NameSyntax;
  // Backticks only let a keyword serve as a name.
  let code = mask(text, syntax.lexicon).replace(/`(\w+)`/g, '$1');
  const { namespaces, offered, shadowed } = readDeclarations(code, syntax);
  if (syntax.flatNames) code = code.replaceAll('__MODULE__', offered[0] ?? '');
  const statements = [...code.matchAll(syntax.import)].map(({ groups = {} }) => groups);
  const body = code.replace(syntax.import, '').replace(/^[ \t]*(?:package|namespace) +[\w.]+/gm, '');
  const types = captures(syntax.notTypes ? body.replace(syntax.notTypes, '') : body, TYPE_NAME);
  const calls = syntax.call ? captures(body, syntax.call) : [];
  const extensions = syntax.extensionMethod ? captures(code, syntax.extensionMethod) : [];
  const shared = statements.filter((groups) => groups.shared).flatMap((groups) => importsIn(groups, syntax));
  return {
    scope: unique(namespaces).join(' '),
    imports: unique(statements.flatMap((groups) => importsIn(groups, syntax))),
    ...(shared.length > 0 && { sharedImports: shared }),
    defines: unique([...offered, ...extensions.map((name) => `${qualified(namespaces[0], name)}()`)]),
    uses: [
      ...types.filter((name) => !shadowed.has(name.replace(/\..*/, ''))),
      ...calls.filter((name) => !shadowed.has(name)).map((name) => `${name}()`),
    ],
  };
}
