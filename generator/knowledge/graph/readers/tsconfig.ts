import { addToGroup, unique } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import type { Workspace } from '../model.js';
import { type Alias, asObject, type Json, packageNameOf, type ScriptConfig, stringsIn } from './script-config.js';

/** What a tsconfig says once its `extends` are followed. Every path is from the project's root. */
interface Settings {
  baseUrl?: string;
  paths?: Json;
  /** The folder of the file that set `paths`. */
  pathsFolder?: string;
  include?: string[];
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  moduleSuffixes?: string[];
}

export interface Tsconfigs {
  /** From the configs that govern a folder, the nearest first. */
  aliasesFor(folder: string): Alias[];
  /** Where the source of a built file may lie, by the `outDir` and `rootDir` of the config that builds it. */
  sourcesOf(built: string): string[];
  moduleSuffixes: string[];
}

const MAX_EXTENDS = 8;
const CONFIG_NAME = /^[tj]sconfig(\.[\w.-]+)?\.json$/;
const MAIN_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'];
/** Stands for the folder of the config in use, also in a file that it extends. */
const CONFIG_DIR = /^\$\{configDir\}/;

const pathIn = (folder: string, config: string, written: string): string =>
  CONFIG_DIR.test(written) ? joinPath(folderOf(config), written.replace(CONFIG_DIR, '.')) : joinPath(folder, written);

export function readTsconfigs(workspace: Workspace, { json, packages }: ScriptConfig): Tsconfigs {
  function locate(reference: string, folder: string): string | undefined {
    const name = packageNameOf(reference);
    const home = packages.get(name);
    const path = home === undefined ? joinPath(folder, reference) : joinPath(home, `.${reference.slice(name.length)}`);
    return [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find(workspace.has);
  }

  function readSettings(path: string | undefined, config: string, depth: number): Settings {
    if (!path || depth > MAX_EXTENDS) return {};
    const folder = folderOf(path);
    const { compilerOptions, include, files, extends: bases } = json(path);
    const options = asObject(compilerOptions);
    const folders = ['baseUrl', 'rootDir', 'outDir', 'declarationDir'].filter(
      (key) => typeof options[key] === 'string',
    );
    return Object.assign(
      {},
      ...stringsIn(bases)
        .slice(0, 2)
        .map((base) => readSettings(locate(base, folder), config, depth + 1)),
      ...folders.map((key) => ({ [key]: pathIn(folder, config, String(options[key])) })),
      options.paths && { paths: options.paths, pathsFolder: folder },
      options.moduleSuffixes && { moduleSuffixes: stringsIn(options.moduleSuffixes) },
      (include ?? files) && { include: stringsIn([include, files]).map((one) => pathIn(folder, config, one)) },
    );
  }
  const settingsOf = memoized((config) => readSettings(config, config, 0));

  /** The folders that a config's `include` patterns start from. */
  function includedFolders(config: string): string[] {
    const starts = settingsOf(config).include?.map((pattern) => pattern.replace(/(^|\/)[^/]*[*?].*/, ''));
    return unique(starts?.map((start) => (workspace.has(start) ? folderOf(start) : start)) ?? [folderOf(config)]);
  }

  const aliasesIn = memoized((config): Alias[] => {
    const { baseUrl, paths, pathsFolder = '' } = settingsOf(config);
    const aliases = Object.entries(asObject(paths)).map(
      ([pattern, targets]): Alias => [
        pattern,
        stringsIn(targets).map((to) => pathIn(baseUrl ?? pathsFolder, config, to)),
      ],
    );
    return baseUrl === undefined ? aliases : [...aliases, ['*', [joinPath(baseUrl, '*')]]];
  });

  const configs = workspace.paths.filter((path) => CONFIG_NAME.test(nameOf(path)));
  const [includers, sourceFolders] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const config of configs) {
    // A script such as `tsc -p tsconfig.app.json` can use a config that no other refers to.
    for (const folder of includedFolders(config)) addToGroup(includers, folder, config);
    const { outDir, declarationDir, rootDir } = settingsOf(config);
    for (const built of [outDir, declarationDir].filter((one) => one !== undefined)) {
      for (const source of rootDir === undefined ? [...includedFolders(config), folderOf(config)] : [rootDir])
        addToGroup(sourceFolders, built, source);
    }
  }

  function configsFor(folder: string): string[] {
    const main = MAIN_NAMES.map((name) => joinPath(folder, name)).find(workspace.has);
    const including = includers.get(folder) ?? [];
    if (!main) return folder ? [...including, ...configsFor(folderOf(folder))] : including;
    // Templates such as Vite's keep their settings in a tsconfig.app.json beside the main file.
    const referenced = stringsIn(json(main).references).flatMap((path) => locate(path, folder) ?? []);
    return [main, ...referenced.filter((path) => folderOf(path) === folder), ...including];
  }

  return {
    aliasesFor: memoized((folder) => unique(configsFor(folder)).flatMap(aliasesIn)),
    sourcesOf: (built) =>
      foldersUp(folderOf(built)).flatMap((folder) =>
        (sourceFolders.get(folder) ?? []).map((source) => joinPath(source, `./${built.slice(folder.length)}`)),
      ),
    moduleSuffixes: unique(configs.flatMap((config) => settingsOf(config).moduleSuffixes ?? [])).filter(Boolean),
  };
}
