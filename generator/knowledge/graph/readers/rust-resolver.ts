import { addToGroup, firstOf } from '../../../base/common/collections.js';
import { folderOf, joinPath, nameOf } from '../../../base/common/paths.js';
import { nearest } from '../lookup.js';
import type { Links, Resolve, Workspace } from '../model.js';

interface RustModule {
  file: string;
  parent?: RustModule;
  children: Map<string, RustModule>;
  /** The path behind each name that `use` brings in. */
  bindings: Map<string, string>;
  globs: string[];
  items: Set<string>;
}

const MAX_HOPS = 6;
const STANDARD = ['std', 'core', 'alloc', 'crate', 'self', 'super'];

function buildModules(workspace: Workspace): Map<string, RustModule> {
  const facts = workspace.factsIn('rust');
  const modules = new Map<string, RustModule>();
  for (const file of facts.keys()) {
    modules.set(file, { file, children: new Map(), bindings: new Map(), globs: [], items: new Set() });
  }
  for (const [file, module] of modules) {
    for (const [kind = '', first = '', second] of (facts.get(file)?.defines ?? []).map((entry) => entry.split(' '))) {
      if (kind === 'use' && second === '*') module.globs.push(first.slice(0, -'::*'.length));
      else if (kind === 'use') module.bindings.set(second ?? '', first);
      else if (kind !== 'mod') module.items.add(kind);
      else {
        // A crate's root and a mod.rs keep their modules beside them; other files, in a folder of their name.
        const bases = [file.replace(/\.rs$/, ''), folderOf(file)].map((folder) => joinPath(folder, first));
        const places = second
          ? [joinPath(folderOf(file), second)]
          : bases.flatMap((base) => [`${base}.rs`, `${base}/mod.rs`]);
        const child = firstOf(places, (place) => (place === file ? undefined : modules.get(place)));
        if (!child) continue;
        module.children.set(second && module.children.has(first) ? second : first, child);
        if (crateRootOf(module) !== child) child.parent ??= module;
      }
    }
  }
  return modules;
}

const crateRootOf = (module: RustModule): RustModule => (module.parent ? crateRootOf(module.parent) : module);

/** The library root of each crate, by the name that code calls it. */
function findCrates(workspace: Workspace): Map<string, string[]> {
  const crates = new Map<string, string[]>();
  for (const path of workspace.paths.filter((one) => nameOf(one) === 'Cargo.toml')) {
    const tables = (workspace.readManifest(path) ?? '').split(/^(?=\[)/m);
    const setting = (table: string, key: string): string | undefined =>
      new RegExp(`^${key} *= *["']([^"'\\n]+)`, 'm').exec(
        tables.find((one) => one.startsWith(`[${table}]`)) ?? '',
      )?.[1];
    const name = setting('lib', 'name') ?? setting('package', 'name');
    if (name)
      addToGroup(crates, name.replaceAll('-', '_'), joinPath(folderOf(path), setting('lib', 'path') ?? 'src/lib.rs'));
  }
  return crates;
}

export function rustResolver(workspace: Workspace): Resolve {
  const modules = buildModules(workspace);
  const crates = findCrates(workspace);

  /** The module that a path names, or the one that defines the item that it names. Re-exports are followed. */
  function follow(path: string, from: RustModule, hops: number): RustModule | undefined {
    const [first = '', ...rest] = path.split('::');
    const crate = modules.get(nearest(crates.get(first), from.file) ?? '');
    const bound = from.bindings.get(first);
    const local = from.children.has(first) || (bound !== undefined && bound.split('::')[0] !== first);
    if (first === 'crate') return descend(crateRootOf(from), rest, hops);
    if (first === 'self') return descend(from, rest, hops);
    if (first === 'super' || local) return descend(from, [first, ...rest], hops);
    return crate && descend(crate, rest, hops);
  }

  function descend(module: RustModule, [name, ...rest]: string[], hops: number): RustModule | undefined {
    if (name === undefined) return module;
    const next = name === 'super' ? module.parent : module.children.get(name);
    if (next) return descend(next, rest, hops);
    if (hops === MAX_HOPS || module.items.has(name)) return module;
    const bound = module.bindings.get(name);
    if (bound) return follow([bound, ...rest].join('::'), module, hops + 1) ?? module;
    const opened = module.globs.map((glob) => follow(glob, module, MAX_HOPS));
    const holder = opened.find(
      (one) => one && (one.items.has(name) || one.bindings.has(name) || one.children.has(name)),
    );
    return holder ? descend(holder, [name, ...rest], hops + 1) : module;
  }

  return (path, { imports, uses = [] }) => {
    const links: Links = { files: [], packages: [] };
    const module = modules.get(path);
    if (!module) return links;
    links.files.push(...[...module.children.values()].map(({ file }) => file));
    for (const [written = '', binding] of [...imports, ...uses].map((entry) => entry.split(' '))) {
      const target = follow(written, module, 0);
      const crate = written.replace(/::.*/, '');
      if (target) links.files.push(target.file);
      else if (binding && /^[a-z]/.test(crate) && !STANDARD.includes(crate)) links.packages.push(crate);
    }
    return links;
  };
}
