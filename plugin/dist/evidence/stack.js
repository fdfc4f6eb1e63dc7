import { posix } from "node:path";
import { oneLine } from "../project/text.js";
import { packageFolders } from "./checks.js";
import { readConfig } from "./config-file.js";
const VERSION = String.raw`(?:[^\w\n]{1,12}(?:version\W{1,6})?v?(\d[\w.]{0,20}))?`;
const named = (before, names) => new RegExp(`${before}(${names})(?![\\w./-])${VERSION}`, "i");
const NPM = "typescript|react|next|vue|nuxt|svelte|astro|@angular/core|@nestjs/core|express|fastify|electron|prisma|drizzle-orm|tailwindcss|vite|webpack|vitest|jest|mocha|cypress|@playwright/test";
const PYTHON = "django|flask|fastapi|sqlalchemy|alembic|pydantic|celery|numpy|pandas|torch|pytest";
const MANIFESTS = [
  { file: /^package\.json$/, platform: "Node.js", version: /"node": *"\D{0,3}([\d.x]+)/, frameworks: named('"', NPM) },
  {
    file: /^(pyproject\.toml|requirements[\w.-]*\.txt|setup\.py|Pipfile)$/,
    platform: "Python",
    version: /^(?:requires-)?python *= *"\D{0,3}([\d.]+)/,
    frameworks: named(`(?:^|["'])`, PYTHON)
  },
  { file: /^go\.mod$/, platform: "Go", version: /^go ([\d.]+)/, frameworks: named("/", "gin|gorm|cobra|chi|mux|grpc") },
  {
    file: /^Cargo\.toml$/,
    platform: "Rust",
    version: /^rust-version *= *"([\d.]+)/,
    frameworks: named("^", "tokio|axum|actix-web|clap|serde|diesel|sqlx")
  },
  {
    file: /^pom\.xml$/,
    platform: "Java with Maven",
    version: /<(?:java\.version|maven\.compiler\.(?:source|release))>([\d.]+)/,
    frameworks: /<artifactId>(spring-boot|quarkus|mybatis|hibernate|shiro|thymeleaf|junit)/
  },
  { file: /^build\.gradle(\.kts)?$/, platform: "Gradle", frameworks: /\b(springframework|android|kotlin|junit)\b/ },
  {
    file: /^Gemfile$/,
    platform: "Ruby",
    version: /^ruby ["']\D{0,3}([\d.]+)/,
    frameworks: named(`^\\s*gem ["']`, "rails|sinatra|sidekiq|rspec|minitest")
  },
  {
    file: /^composer\.json$/,
    platform: "PHP",
    version: /"php": *"\D{0,3}([\d.]+)/,
    frameworks: named('"', "laravel/framework|symfony/framework-bundle|doctrine/orm|phpunit/phpunit")
  },
  { file: /\.tf$/, platform: "Terraform", version: /required_version *= *"\D{0,3}([\d.]+)/ },
  { file: /^CMakeLists\.txt$/, platform: "CMake" },
  { file: /^configure\.ac$/, platform: "Autotools" },
  { file: /^(GNUm|[Mm])akefile$/, platform: "Make" },
  { file: /^Dockerfile$/, platform: "Docker" }
];
const LINE_CHARACTERS = 2e3;
function technologiesIn({ path, lines }, manifest) {
  const found = [{ name: manifest.platform, source: `${path}:1` }];
  for (const [index, whole] of lines.entries()) {
    const [line, source] = [whole.slice(0, LINE_CHARACTERS), `${path}:${index + 1}`];
    const version = manifest.version?.exec(line)?.[1];
    if (version) found.push({ name: manifest.platform, version, source });
    for (const [, name = "", asked] of manifest.frameworks ? line.matchAll(new RegExp(manifest.frameworks, "gi")) : []) {
      found.push({ name: oneLine(name), version: asked, source });
    }
  }
  return found;
}
function readStack({ root }, files) {
  const stack = /* @__PURE__ */ new Map();
  for (const folder of [".", ...packageFolders(files)]) {
    const paths = files.filter((path) => posix.dirname(path) === folder);
    for (const manifest of MANIFESTS) {
      const configs = paths.filter((path) => manifest.file.test(posix.basename(path))).flatMap((path) => readConfig(root, path) ?? []);
      for (const found of configs.flatMap((config) => technologiesIn(config, manifest))) {
        const known = stack.get(found.name.toLowerCase());
        if (!known || !known.version && found.version) stack.set(found.name.toLowerCase(), found);
      }
    }
  }
  return [...stack.values()];
}
export {
  readStack
};
