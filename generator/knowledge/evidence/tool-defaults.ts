import type { FoundCheck } from './checks.js';
import type { ConfigFile } from './config-file.js';
import { recogniseTool } from './tools.js';

/** A command, and the files that show a project uses it: by a line that matches, or by being there at all. */
type Default = [command: string, ...proofs: [file: RegExp, line?: RegExp][]];

const PYTHON_SETTINGS = /^(pyproject\.toml|setup\.cfg|tox\.ini)$/;
const REQUIREMENTS = /^requirements[\w.-]*\.txt$/;
const GRADLE = /^build\.gradle(\.kts)?$/;
const DOTNET = /\.(slnx?|[cf]sproj)$/;

const DEFAULTS: Default[] = [
  ['npx tsc --noEmit', [/^tsconfig\.json$/]],
  ['npx biome check', [/^biome\.jsonc?$/]],
  ['npx eslint .', [/^(eslint\.config\.\w+|\.eslintrc(\.\w+)?)$/]],
  [
    'pytest',
    [/^(pytest\.ini|conftest\.py)$/],
    [PYTHON_SETTINGS, /^\[.*pytest|("|^\s*)pytest\b/],
    [REQUIREMENTS, /^pytest\b/],
  ],
  ['python manage.py test', [/^manage\.py$/, /django/i]],
  ['tox', [/^tox\.ini$/, /^\[tox\]/]],
  ['ruff check .', [/^\.?ruff\.toml$/], [PYTHON_SETTINGS, /^\[tool\.ruff/], [REQUIREMENTS, /^ruff\b/]],
  ['flake8', [/^\.flake8$/], [PYTHON_SETTINGS, /^\[flake8\]/]],
  ['mypy .', [/^\.?mypy\.ini$/], [PYTHON_SETTINGS, /^\[(tool\.)?mypy\]/]],
  ['pyright', [/^pyrightconfig\.json$/], [PYTHON_SETTINGS, /^\[tool\.pyright\]/]],
  ['go test ./...', [/^go\.mod$/, /^module /]],
  ['golangci-lint run', [/^\.golangci\.\w+$/]],
  ['go vet ./...', [/^go\.mod$/, /^module /]],
  ['go build ./...', [/^go\.mod$/, /^module /]],
  ['cargo test --workspace', [/^Cargo\.toml$/, /^\[workspace\]/]],
  ['cargo test', [/^Cargo\.toml$/, /^\[package\]/]],
  ['cargo clippy', [/^\.?clippy\.toml$/], [/^Cargo\.toml$/, /^\[(package|workspace)\]/]],
  ['cargo build', [/^Cargo\.toml$/, /^\[(package|workspace)\]/]],
  ['mvn test', [/^pom\.xml$/, /<project/]],
  ['mvn checkstyle:check', [/^pom\.xml$/, /maven-checkstyle-plugin/]],
  ['mvn spotless:check', [/^pom\.xml$/, /spotless-maven-plugin/]],
  ['mvn package', [/^pom\.xml$/, /<project/]],
  ['gradle test', [GRADLE]],
  ['gradle spotlessCheck', [GRADLE, /spotless/]],
  ['gradle build', [GRADLE]],
  ['bundle exec rspec', [/^\.rspec$/], [/^Gemfile$/, /^\s*gem ["']rspec/]],
  ['bundle exec rake test', [/^Rakefile$/, /TestTask|load_tasks|task.{0,20}\btest\b|%w.{0,20}\btest\b/]],
  ['bundle exec rubocop', [/^\.rubocop\.yml$/], [/^Gemfile$/, /^\s*gem ["']rubocop/]],
  ['vendor/bin/pest', [/^composer\.json$/, /"pestphp\/pest"/]],
  ['vendor/bin/phpunit', [/^phpunit(\.dist)?\.xml(\.dist)?$/], [/^composer\.json$/, /"phpunit\/phpunit"/]],
  ['vendor/bin/phpcs', [/^\.?phpcs\.xml(\.dist)?$/]],
  ['vendor/bin/phpstan analyse', [/^phpstan(\.dist)?\.neon(\.dist)?$/]],
  ['cmake -B build && cmake --build build', [/^CMakeLists\.txt$/, /^project\(/i]],
  ['meson test -C build', [/^meson\.build$/, /^project\(/]],
  ['dotnet test', [DOTNET]],
  ['dotnet build', [DOTNET]],
  ['mix test', [/^mix\.exs$/]],
  ['mix format --check-formatted', [/^\.formatter\.exs$/]],
  ['swift test', [/^Package\.swift$/]],
  ['flutter test', [/^pubspec\.yaml$/, /^\s+sdk: flutter/]],
  ['dart test', [/^pubspec\.yaml$/]],
  ['dart analyze', [/^pubspec\.yaml$/]],
  ['sbt test', [/^build\.sbt$/]],
  ['zig build test', [/^build\.zig$/]],
  ['make', [/^(GNUm|[Mm])akefile$/, /^(all|default)\s*:/]],
  ['mkdocs build', [/^mkdocs\.ya?ml$/]],
  ['pre-commit run --all-files', [/^\.pre-commit-config\.yaml$/, /^repos:/]],
  ['terraform test', [/\.tftest\.hcl$/]],
  ['tflint', [/^\.tflint\.hcl$/]],
  ['terraform fmt -check -recursive', [/\.tf$/]],
  ['terraform validate', [/\.tf$/]],
];

/** How each test tool runs the tests of one file. narrow-checks.ts fills in the placeholders. */
const NARROW: Record<string, string> = {
  pytest: 'pytest {file}',
  'python manage.py test': 'python manage.py test {dotted}',
  'go test ./...': 'go test {folder}',
  'cargo test': 'cargo test {name}',
  'mvn test': 'mvn test -pl {module} -Dtest={name}',
  'gradle test': 'gradle -p {module} test --tests {name}',
  'bundle exec rspec': 'bundle exec rspec {file}',
  'bundle exec rake test': 'bundle exec ruby -Itest {file}',
  'vendor/bin/pest': 'vendor/bin/pest {file}',
  'vendor/bin/phpunit': 'vendor/bin/phpunit {file}',
  'dotnet test': 'dotnet test {module} --filter {name}',
  'mix test': 'mix test {file}',
  'swift test': 'swift test --filter {name}',
  'flutter test': 'flutter test {file}',
  'dart test': 'dart test {file}',
};

/** A file that, when present, changes how a tool is started. */
const LAUNCHERS: [file: string, tool: RegExp, replacement: string][] = [
  ['mvnw', /^mvn/, './mvnw'],
  ['gradlew', /^gradle/, './gradlew'],
  ['uv.lock', /^(pytest|python|ruff|flake8|mypy|pyright)/, 'uv run $1'],
  ['poetry.lock', /^(pytest|python|ruff|flake8|mypy|pyright)/, 'poetry run $1'],
];

function launched(command: string, names: string[]): string {
  const launcher = LAUNCHERS.find(([file, tool]) => names.includes(file) && tool.test(command));
  return launcher ? command.replace(launcher[1], launcher[2]) : command;
}

/** The usual commands of the tools that one folder's files configure. `names` are the files directly in it. */
export function usualChecks(names: string[], read: (name: string) => ConfigFile | undefined): FoundCheck[] {
  const prove = ([file, line = /^/]: [RegExp, RegExp?]): string[] =>
    names.filter((name) => file.test(name)).flatMap((name) => read(name)?.cite(line) ?? []);
  return DEFAULTS.flatMap(([command, ...proofs]) => {
    const [source] = proofs.flatMap(prove);
    const tool = recogniseTool(command);
    const narrow = NARROW[command] && launched(NARROW[command], names);
    return source && tool ? [{ ...tool, command: launched(command, names), source, narrow }] : [];
  });
}
