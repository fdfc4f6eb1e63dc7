import { firstOf, unique } from '../../../base/common/collections.js';
import { folderOf } from '../../../base/common/paths.js';
import { isTest } from '../../evidence/roles.js';
import { languageOf } from '../languages.js';
import { nearest } from '../lookup.js';
import type { Links, Resolve, Workspace } from '../model.js';
import { indexDefinitions, prefixesOf, qualified } from './definitions.js';
import { sharedImportsFinder, swiftTargetFinder } from './name-projects.js';
import { NAME_SYNTAX, type NameSyntax } from './name-syntax.js';

/** `org.junit.jupiter.api` comes from `org.junit.jupiter`, and `Serilog.Sinks.File` from `Serilog.Sinks`. */
const packageOf = (name: string): string =>
  /^[a-z]/.test(name)
    ? name
        .split('.', 3)
        .join('.')
        .replace(/\.[A-Z].*/, '')
    : name.split('.', 2).join('.');

/**
 * Files of one unit that declare the same name all count: the parts of a partial class in one folder, or the variants
 * for each platform in the source sets of one Gradle or sbt module.
 */
const unitOf = (path: string): string =>
  /^(.*\/)?src\/(?=[^/]+\/(?:java|kotlin|scala))/.exec(path)?.[0] ?? folderOf(path);

/** Links each name that a file uses to the file that declares it in a namespace that the file can see. */
export function nameResolver(workspace: Workspace, reader: string): Resolve {
  const definitions = indexDefinitions(workspace, reader);
  const namespaces = new Set(
    [...workspace.factsIn(reader).values()].flatMap(({ scope = '' }) =>
      scope.split(' ').flatMap((one) => prefixesOf(one, '.')),
    ),
  );
  // Most names come from libraries. Those that no file declares anywhere need not be looked for in each namespace.
  const simpleNames = new Set([...definitions.keys()].map((name) => name.slice(name.lastIndexOf('.') + 1)));
  const sharedImportsOf = reader === 'csharp' ? sharedImportsFinder(workspace) : undefined;
  const targetOf = reader === 'swift' ? swiftTargetFinder(workspace) : undefined;
  const targets = new Set(targetOf && [...workspace.factsIn(reader).keys()].map(targetOf));

  return (path, { scope = '', imports, uses = [] }) => {
    const syntax = NAME_SYNTAX[languageOf(path)?.name ?? ''] as NameSyntax;
    const links: Links = { files: [], packages: [] };
    const own = scope.split(' ').reverse();
    const visible = unique(syntax.seesOuterNamespaces ? own.flatMap((one) => prefixesOf(one, '.')) : own);
    const aliases = new Map<string, string>();

    /** Without namespaces, any type of a test or of another target would hide a library's type of that name. */
    function canSee(file: string): boolean {
      if (!targetOf) return true;
      const target = targetOf(file);
      return target ? target === targetOf(path) || imports.includes(`${target} *`) : isTest(path) || !isTest(file);
    }

    /** The nearest file that declares the name, and the others of its unit that do. */
    function declarersOf(name: string): string[] | undefined {
      const files = definitions.get(name)?.filter(canSee);
      const first = nearest(files, path);
      return first ? files?.filter((file) => unitOf(file) === unitOf(first)) : undefined;
    }

    /** The names in full that a written one may stand for, in the order in which the compiler looks. */
    function meaningsOf(written: string): string[] {
      const [head = ''] = written.split(/[.(]/, 1);
      const alias = aliases.get(head);
      if (alias) return [alias + written.slice(head.length)];
      const isAbsolute = syntax.flatNames || syntax.importsOpen || /^[a-z]\w*\./.test(written);
      return [...visible.map((namespace) => qualified(namespace, written)), ...(isAbsolute ? [written] : [])];
    }

    /** `Outer.Inner.VALUE` leads to the longest start of it that is declared. */
    function filesOf(written: string): string[] | undefined {
      const starts = syntax.flatNames ? [written] : prefixesOf(written, '.');
      const ending = syntax.optionalEnding;
      return firstOf(ending ? [...starts, written + ending] : starts, (start) =>
        simpleNames.has(start.slice(start.lastIndexOf('.') + 1)) || aliases.has(start.replace('()', ''))
          ? firstOf(meaningsOf(start), declarersOf)
          : undefined,
      );
    }

    for (const entry of unique([...imports, ...(sharedImportsOf?.(path) ?? [])])) {
      const [written = '', alias = ''] = entry.split(' ');
      if (targetOf) {
        if (!targets.has(written) && !syntax.standard.test(written)) links.packages.push(written);
        continue;
      }
      const isKnown = (one: string): boolean => namespaces.has(one) || definitions.has(one);
      const name =
        [written, ...meaningsOf(written)].find(isKnown) ?? (syntax.flatNames ? meaningsOf(written)[0] : written) ?? '';
      const files = firstOf(syntax.flatNames ? [name] : [`${name}()`, ...prefixesOf(name, '.')], declarersOf);
      if (alias === '*') visible.push(name);
      else aliases.set(alias, name);
      if (!imports.includes(entry)) continue;
      const namespace = alias === '*' ? name : name.replace(/\.[^.]*$/, '');
      if (files) links.files.push(...files);
      else if (!syntax.standard.test(name) && !namespaces.has(namespace)) links.packages.push(packageOf(namespace));
    }
    for (const written of uses) links.files.push(...(filesOf(written) ?? []));
    return links;
  };
}
