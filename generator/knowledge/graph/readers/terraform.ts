import { addToGroup, unique } from '../../../base/common/collections.js';
import { folderOf, joinPath } from '../../../base/common/paths.js';
import { captures } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { mask } from '../parsers/mask.js';

const BLOCK = /^(resource|data|variable|module|output) +"?([\w-]+)"?(?: +"?([\w-]+))?/gm;
const BODY = (kind: string): RegExp => new RegExp(`^${kind}\\b[^\\n]*\\n([\\s\\S]*?)(?:^\\}|$(?![\\s\\S]))`, 'gm');
const REFERENCE = /(?<![\w.-])((?:data\.)?[a-z]\w*\.[a-zA-Z_][\w-]*)/g;
const FILE = /\b(?:templatefile|file|filebase64)\(\s*"(?:\$\{path\.module\}\/)?([^"$\n]+)"/g;
const PREFIXES: Record<string, string> = { variable: 'var.', data: 'data.', module: 'module.', output: 'output.' };

export function read(text: string): ImportFacts {
  const code = mask(text, 'terraform');
  const blocks = [...code.matchAll(BLOCK)].map(
    ([, kind = '', ...labels]) => (PREFIXES[kind] ?? '') + labels.filter(Boolean).join('.'),
  );
  const locals = captures(code, BODY('locals')).flatMap((body) => captures(body, /^ {2}([\w-]+) *=/gm));
  const sources = captures(code, BODY('module')).flatMap(
    (body) => /^[ \t]*source *= *"([^"\n]+)"/m.exec(body)?.[1] ?? [],
  );
  return {
    imports: unique([...sources, ...captures(code, FILE).map((file) => `./${file}`)]),
    defines: [...blocks, ...locals.map((name) => `local.${name}`)],
    uses: captures(code.replace(/^[ \t]*description *=.*/gm, ''), REFERENCE),
  };
}

/** A module is a folder: its files share their names, and a call depends on all of them. */
export function resolver(workspace: Workspace): Resolve {
  const [modules, definitions] = [new Map<string, string[]>(), new Map<string, string>()];
  for (const [path, { defines = [] }] of workspace.factsIn('terraform')) {
    addToGroup(modules, folderOf(path), path);
    for (const name of defines) definitions.set(`${folderOf(path)} ${name}`, path);
  }

  return (path, { imports, uses = [] }) => {
    const folder = folderOf(path);
    const links: Links = { files: uses.flatMap((name) => definitions.get(`${folder} ${name}`) ?? []), packages: [] };
    for (const source of imports) {
      const target = joinPath(folder, source);
      if (source.startsWith('.')) links.files.push(...(modules.get(target) ?? [target].filter(workspace.has)));
      else links.packages.push(source.replace(/^.*(:\/\/|@)(?=[^/]*\/)/, '').replace(/\/\/.*|\?.*/, ''));
    }
    return links;
  };
}
