import { firstOf, unique } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import { readSource } from '../../../base/project/read.js';
import type { Page } from '../outline/page.js';

const VERSION = String.raw`(\d+\.\d+(?:\.\d+)?)`;
const BANNER = new RegExp(
  String.raw`/\*[\s*!]{1,20}(?:@license |@preserve )?([A-Za-z][\w.-]{1,30}(?: [A-Z][a-z]{2,12}| UI)??)(?: (?:JS|JavaScript Library|Free|[Vv]ersion))?(?: -)? v?${VERSION}`,
  'g',
);
const IN_URL = new RegExp(`([A-Za-z][\\w.-]{0,40}?)[@/.-]v?${VERSION}(?![\\w])`);
const BANNER_CHARACTERS = 1000;
/** Calls that show which library a page uses, when a bundler has dropped the comment with its name and version. */
const IDENTIFYING_CALLS: [string, RegExp][] = [
  ['Highcharts', /\bHighcharts\.(?:chart|stockChart|Chart)\(/],
  ['Chart.js', /\bnew Chart\(/],
  ['ECharts', /\becharts\.init\(/],
  ['Plotly', /\bPlotly\.newPlot\(/],
  ['d3', /\bd3\.select\(/],
];

const bannersIn = (text: string): string[] =>
  [...text.matchAll(BANNER)].map(([, name, version]) => `${name} ${version}`);

function libraryAt(url: string): string[] {
  const [path = '', query = ''] = url.replace(/^(https?:)?\/\/[^/]*/, '').split('?');
  const name = nameOf(path).replace(/(\.min)?\.\w+$/, '');
  const [, named, version] = IN_URL.exec(path) ?? [];
  if (version) return [`${named} ${version}`];
  const other = new RegExp(`^/${VERSION}/`).exec(path)?.[1] ?? new RegExp(`^v(?:er)?=${VERSION}`).exec(query)?.[1];
  return other ? [`${name} ${other}`] : /^(https?:)?\/\//.test(url) && /^[\w.-]{1,30}$/.test(name) ? [name] : [];
}

/** The libraries of a page, from its addresses, from banners in its scripts, and from the `linked` files. */
export function pageLibraries(root: string, page: Page, linked: string[]): string[] {
  const heads = linked
    .filter((path) => /\.(js|css)(\.download)?$/.test(path))
    .map((path) => readSource(root, path).text?.slice(0, BANNER_CHARACTERS) ?? '');
  const inline = page.scripts.map(({ text }) => text);
  const found = [
    ...page.urls.flatMap(libraryAt),
    ...[...inline, page.css, ...heads].flatMap(bannersIn),
    ...IDENTIFYING_CALLS.filter(([, call]) => inline.some((text) => call.test(text))).map(([name]) => name),
  ];
  const ranked = [...found.filter((one) => one.includes(' ')), ...found.filter((one) => !one.includes(' '))];
  const key = (library: string): string => library.replace(/(\.?js)?( .*)?$/i, '').toLowerCase();
  return unique(ranked.map(key)).flatMap((name) => ranked.find((one) => key(one) === name) ?? []);
}

const MANIFESTS: Record<string, string[]> = {
  script: ['package.json'],
  style: ['package.json'],
  python: ['requirements.txt', 'pyproject.toml', 'requirements/base.txt', 'setup.py', 'Pipfile'],
  go: ['go.mod'],
  rust: ['Cargo.toml'],
  dart: ['pubspec.yaml'],
  jvm: ['pom.xml', 'build.gradle', 'build.gradle.kts'],
  ruby: ['Gemfile.lock', 'Gemfile'],
  php: ['composer.json'],
};

/** Gives `name version` for the packages that a file imports, as the nearest manifests ask for them. */
export function versionFinder(root: string): (path: string, reader: string, packages: string[]) => string[] {
  const manifest = memoized((path) => readSource(root, path).text ?? '');
  return (path, reader, packages) => {
    const texts = foldersUp(folderOf(path)).flatMap((folder) =>
      (MANIFESTS[reader] ?? []).map((name) => manifest(joinPath(folder, name))),
    );
    const versioned = (name: string): string | undefined => {
      const escaped = name.replace(/[^\w-]/g, '\\$&').replace(/[-_]/g, '[-_]');
      const pattern = new RegExp(
        String.raw`(?:^|["'\s<])${escaped}(?:\.version>|\[[\w,]{0,40}\]|/[\w-]{1,40}(?="))?[^\w\n]{0,12}(?:version\W{1,6})?(?<![\w-])v?(\d[\w.]{0,20})`,
        'im',
      );
      const version = firstOf(texts, (text) => pattern.exec(text)?.[1]);
      return version && `${name} ${version}`;
    };
    // A Go package lies below its module, and a Java one is known to Maven by its last word.
    const namesOf = (name: string): string[] =>
      reader === 'go' ? foldersUp(name).slice(0, -2) : reader === 'jvm' ? name.split('.').slice(1).reverse() : [name];
    const found = packages.map((name) => ({ name, known: firstOf(namesOf(name), versioned) }));
    // Python and Ruby name their standard library like any package.
    const others = ['python', 'ruby'].includes(reader)
      ? []
      : found.filter(({ known }) => !known).map(({ name }) => name);
    return unique([...found.flatMap(({ known }) => known ?? []), ...others]);
  };
}
