import { memoized } from '../../base/common/memo.js';

export type FileRole =
  | 'source'
  | 'template'
  | 'style'
  | 'asset'
  | 'translation'
  | 'migration'
  | 'schema'
  | 'test'
  | 'docs'
  | 'example'
  | 'manifest'
  | 'lockfile'
  | 'changelog'
  | 'ci'
  | 'packaging'
  | 'build'
  | 'config'
  | 'generated';

const folder = (names: string): string => `(^|/)(${names})/`;
const file = (names: string): string => `(^|/)(${names})$`;
const extension = (names: string): string => `\\.(${names})$`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const PROSE = 'md|mdx|markdown|rst|adoc|rdoc|txt';
const LANGUAGE = '([a-z]{2}|[a-z]{2,3}([-_][a-z0-9]{2,8}){1,2})';

const GENERATED = anyOf(
  folder('node_modules|vendor|vendored|third[-_]?party|bower_components|dist|__generated__|generated|\\.yarn'),
  '^(target|out|coverage|\\.next)/',
  '(^|/)(static|public|assets)/([^/]+/)?libs/',
  '[.-]min\\.(js|css)$|\\.(js|css)\\.map$|\\.bundle\\.js$|\\.pb\\.(go|cc|h)$|_pb2(_grpc)?\\.py$|\\.g\\.dart$',
  '[._](generated|gen)\\.\\w+$',
);
const LOCKFILE = anyOf(
  extension('lockb?|lockfile|lock\\.hcl'),
  '[-.]lock\\.(json|ya?ml)$',
  file('go\\.sum|go\\.work\\.sum|npm-shrinkwrap\\.json|package\\.resolved'),
);
const CHANGELOG = anyOf(
  file(`(change-?log|changes|history|news|release[-_]?notes)(\\.(${PROSE}))?`),
  folder('\\.changes(et)?|changelog\\.d|changelogs|newsfragments'),
  `^(docs?/)?(changelog|changes|news|release[-_]?notes)/.*${extension(`${PROSE}|ya?ml`)}`,
);
const TEST = anyOf(
  folder(
    'tests?|androidTest|__tests__|__mocks__|__snapshots__|testdata|fixtures|__fixtures__|e2e|cypress|[\\w.]+[-_.]tests',
  ),
  '(^|/)spec/.*\\.(rb|[jt]sx?|cr|lua)$',
  '[._-](test|spec|cy)\\.\\w+$',
  file('test_[^/]*\\.(py|rb|c|cc|cpp|sh|lua)|tests?\\.(py|rs|[jt]s)|conftest\\.py|[^/]*\\.tftest\\.hcl'),
);
const TEST_CLASS = /[a-z0-9](Tests?|IT|Spec)\.(java|kt|scala|groovy|cs|php|swift)$/;

/** The first that matches decides, so a test's fixture is a test and an example's manifest an example. */
const RULES: [FileRole, RegExp][] = [
  ['lockfile', LOCKFILE],
  ['changelog', CHANGELOG],
  ['generated', GENERATED],
  [
    'ci',
    anyOf(
      folder('\\.github/(workflows|actions|scripts)|\\.circleci|\\.buildkite|\\.woodpecker|\\.gitlab|\\.?ci'),
      file('\\.(travis|gitlab-ci|cirrus|drone)\\.yml|\\.?appveyor\\.\\w+|azure-pipelines\\.yml|jenkinsfile'),
      file('dependabot\\.ya?ml|\\.?renovate\\.json5?'),
    ),
  ],
  ['test', TEST],
  ['test', TEST_CLASS],
  [
    'translation',
    anyOf(
      extension('pot?|mo|xlf|xliff|arb|strings|stringsdict'),
      `${folder('locales?|langs?|languages|i18n|l10n|intl|translations?')}.*${extension('json|ya?ml|properties|toml|ini|xml|ftl')}`,
      `${folder('locales?|langs?|languages|i18n|l10n|translations?|messages')}${LANGUAGE}(/[^/]+)?\\.(json|[jt]s|php)$`,
      `${folder('locali[sz]ations?')}([^/]+/)?${LANGUAGE}\\.(json|ya?ml|xml|php)$|\\.${LANGUAGE}\\.resx$`,
      file(`messages(_${LANGUAGE})?\\.properties|values(-[\\w-]+)?/strings\\.xml`),
    ),
  ],
  ['example', anyOf('^([^/]+/){0,2}(?<!(com|org|net)/)_?(examples?|samples?|demos?)/')],
  [
    'manifest',
    anyOf(
      file(
        'package\\.json|go\\.mod|cargo\\.toml|pyproject\\.toml|setup\\.py|pipfile|gemfile|composer\\.json|pom\\.xml',
      ),
      file('[\\w-]*requirements[\\w.-]*\\.(txt|in)|requirements/[^/]+|build\\.gradle(\\.kts)?|libs\\.versions\\.toml'),
      file('mix\\.exs|pubspec\\.yaml|package\\.swift|podfile|versions\\.tf|build\\.sbt|directory\\.packages\\.props'),
      extension('gemspec|csproj|cabal'),
    ),
  ],
  [
    'build',
    anyOf(
      file(
        '(gnu)?makefile(\\.\\w+)?|cmakelists\\.txt|configure(\\.ac)?|rakefile|justfile|meson\\.build|build\\.(rs|zig)',
      ),
      file(
        '(webpack|rollup|vite|tsup|esbuild|babel|postcss|next|nuxt)[\\w.-]*\\.config\\.\\w+|(gulp|grunt)file\\.\\w+',
      ),
      file('[jt]sconfig[\\w.-]*\\.json|settings\\.gradle(\\.kts)?|gradle\\.properties|gradlew(\\.bat)?'),
      extension('cmake|m4|mk|bazel|bzl|sln|vcxproj'),
    ),
  ],
  [
    'docs',
    anyOf(
      extension('md|mdx|markdown|rst|adoc|rdoc|[1-8]'),
      '^(docs?|documentation|guides|man)/',
      `${folder('docs?')}.*\\.(html[\\w-]*|txt|png|svg|jpe?g|gif)$`,
      file('(readme|license|licence|copying|authors|contributors|notice|thanks|todo)(-[\\w-]+)?(\\.txt)?'),
    ),
  ],
  [
    'migration',
    anyOf(
      folder('(\\w+[-_])?migrations|db/migrate|db/migration|db/changelog|alembic/versions'),
      file('migrations\\.\\w+'),
    ),
  ],
  [
    'schema',
    anyOf(
      extension('prisma'),
      file('db/schema\\.\\w+|(sql|db|database|schema)/([^/]+/)?[^/]+\\.sql|(schema|structure)\\.sql'),
    ),
  ],
  [
    'packaging',
    anyOf(
      file(
        '(docker|container)file[\\w.-]*|[\\w.-]+\\.dockerfile|(docker-)?compose[\\w.-]*\\.ya?ml|\\.dockerignore|procfile',
      ),
      file('\\.goreleaser\\.ya?ml|(netlify|fly)\\.toml|vercel\\.json'),
      '^(docker|packaging|pkg/(brew|deb|rpm|windows)|(homebrew)?formula|debian|deploy|deployment|helm|k8s|snap|\\.devcontainer)/',
    ),
  ],
  ['style', anyOf(extension('css|scss|sass|less|styl'), folder('res/(values|color)[\\w-]*'))],
  [
    'template',
    anyOf(
      extension(
        'html?|erb|haml|slim|hbs|ejs|pug|twig|jinja2?|j2|jsp|gohtml|tmpl|heex|cshtml|blade\\.php|xaml|storyboard|xib',
      ),
      folder('res/(layout|menu|xml)[\\w-]*'),
    ),
  ],
  [
    'asset',
    anyOf(
      extension('png|jpe?g|gif|svg|ico|webp|avif|woff2?|ttf|otf|eot|mp[34]|wav|pdf'),
      folder('res/(drawable|mipmap|anim)[\\w-]*'),
    ),
  ],
  ['config', anyOf('(^|/)\\.[^/]+$', '^\\.[^/]+/', '^[^/]+\\.(json|ya?ml|toml|ini|cfg|config\\.\\w+)$')],
];

/** What a file is for, by the conventions of common stacks. */
export const roleOf = memoized((path): FileRole => RULES.find(([, pattern]) => pattern.test(path))?.[0] ?? 'source');

/** The product's own source and templates: no test, example, style or configuration. */
export const isCode = (path: string): boolean => roleOf(path) === 'source' || roleOf(path) === 'template';

export const isTest = (path: string): boolean => roleOf(path) === 'test';

/** Changelogs and lockfiles: they go along with any change, so they say nothing of its kind. */
export const isBookkeeping = (path: string): boolean => LOCKFILE.test(path) || CHANGELOG.test(path);

/** Vendored, minified or built. */
export const isGeneratedPath = (path: string): boolean => GENERATED.test(path);
