import { addToGroup } from '../../base/common/collections.js';
import { folderOf, nameOf } from '../../base/common/paths.js';
import { oneLine } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { type ConfigFile, readConfig } from './config-file.js';
import { packageFolders } from './packages.js';

export interface Technology {
  name: string;
  /** As the manifest asks for it. */
  version?: string;
  /** The `path:line` that names it. */
  source: string;
}

const VERSION = String.raw`(?:[^\w\n]{1,12}(?:version\W{1,6})?v?(\d[\w.]{0,20}))?`;
/** Matches a line that names one of these packages, with its version where the line has one. */
const named = (before: string, names: string): RegExp => new RegExp(`${before}(${names})(?![\\w./-])${VERSION}`, 'i');

const NPM =
  'typescript|react|next|vue|nuxt|svelte|astro|@angular/core|@nestjs/core|express|fastify|electron|prisma|drizzle-orm|tailwindcss|vite|webpack|vitest|jest|mocha|cypress|@playwright/test';
const PYTHON = 'django|flask|fastapi|sqlalchemy|alembic|pydantic|celery|numpy|pandas|torch|pytest';

/** For each manifest: the platform that it stands for, the line with its version, and the frameworks worth naming. */
const MANIFESTS: { file: RegExp; platform: string; version?: RegExp; frameworks?: RegExp }[] = [
  { file: /^package\.json$/, platform: 'Node.js', version: /"node": *"\D{0,3}([\d.x]+)/, frameworks: named('"', NPM) },
  {
    file: /^(pyproject\.toml|requirements[\w.-]*\.txt|setup\.py|Pipfile)$/,
    platform: 'Python',
    version: /^(?:requires-)?python *= *"\D{0,3}([\d.]+)/,
    frameworks: named(`(?:^|["'])`, PYTHON),
  },
  { file: /^go\.mod$/, platform: 'Go', version: /^go ([\d.]+)/, frameworks: named('/', 'gin|gorm|cobra|chi|mux|grpc') },
  {
    file: /^Cargo\.toml$/,
    platform: 'Rust',
    version: /^rust-version *= *"([\d.]+)/,
    frameworks: named('^', 'tokio|axum|actix-web|clap|serde|diesel|sqlx'),
  },
  {
    file: /^pom\.xml$/,
    platform: 'Java with Maven',
    version: /<(?:java\.version|maven\.compiler\.(?:source|release))>([\d.]+)/,
    frameworks: /<artifactId>(spring-boot|quarkus|mybatis|hibernate|shiro|thymeleaf|junit)/,
  },
  { file: /^build\.gradle(\.kts)?$/, platform: 'Gradle', frameworks: /\b(springframework|android|kotlin|junit)\b/ },
  {
    file: /^Gemfile$/,
    platform: 'Ruby',
    version: /^ruby ["']\D{0,3}([\d.]+)/,
    frameworks: named(`^\\s*gem ["']`, 'rails|sinatra|sidekiq|rspec|minitest'),
  },
  {
    file: /^composer\.json$/,
    platform: 'PHP',
    version: /"php": *"\D{0,3}([\d.]+)/,
    frameworks: named('"', 'laravel/framework|symfony/framework-bundle|doctrine/orm|phpunit/phpunit'),
  },
  { file: /\.tf$/, platform: 'Terraform', version: /required_version *= *"\D{0,3}([\d.]+)/ },
  { file: /^CMakeLists\.txt$/, platform: 'CMake' },
  { file: /^configure\.ac$/, platform: 'Autotools' },
  { file: /^(GNUm|[Mm])akefile$/, platform: 'Make' },
  { file: /^Dockerfile$/, platform: 'Docker' },
];

const LINE_CHARACTERS = 2000;

/** A lower bound keeps its sign: a project that allows Node.js >=0.10 is not written in 0.10. */
function asAsked(version: string, match: string): string {
  const sign = /(>=?) ?v?$/.exec(match.slice(0, -version.length))?.[1] ?? '';
  return sign + version;
}

function technologiesIn({ path, lines }: ConfigFile, manifest: (typeof MANIFESTS)[number]): Technology[] {
  const found: Technology[] = [{ name: manifest.platform, source: `${path}:1` }];
  for (const [index, whole] of lines.entries()) {
    const [line, source] = [whole.slice(0, LINE_CHARACTERS), `${path}:${index + 1}`];
    const [stated = '', version] = manifest.version?.exec(line) ?? [];
    if (version) found.push({ name: manifest.platform, version: asAsked(version, stated), source });
    for (const [match, name = '', asked] of manifest.frameworks
      ? line.matchAll(new RegExp(manifest.frameworks, 'gi'))
      : []) {
      found.push({ name: oneLine(name), version: asked && asAsked(asked, match), source });
    }
  }
  return found;
}

/** The platforms and main frameworks that the manifests of the root and its packages name. */
export function readStack({ root }: Project, files: string[]): Technology[] {
  const [stack, byFolder] = [new Map<string, Technology>(), new Map<string, string[]>()];
  for (const path of files) addToGroup(byFolder, folderOf(path), path);
  for (const folder of ['', ...packageFolders(files)]) {
    const paths = byFolder.get(folder) ?? [];
    for (const manifest of MANIFESTS) {
      const configs = paths
        .filter((path) => manifest.file.test(nameOf(path)))
        .flatMap((path) => readConfig(root, path) ?? []);
      for (const found of configs.flatMap((config) => technologiesIn(config, manifest))) {
        const known = stack.get(found.name.toLowerCase());
        if (!known || (!known.version && found.version)) stack.set(found.name.toLowerCase(), found);
      }
    }
  }
  return [...stack.values()];
}
