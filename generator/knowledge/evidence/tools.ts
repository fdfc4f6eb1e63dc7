import { memoized } from '../../base/common/memo.js';

export const CHECK_KINDS = ['test', 'lint', 'typecheck', 'build'] as const;
export type CheckKind = (typeof CHECK_KINDS)[number];

/** The files that each ecosystem's tools judge. */
const ECOSYSTEM_FILES = {
  npm: /\.([cm]?[jt]sx?|vue|svelte|astro)$|(^|\/)(package|tsconfig)\.json$/,
  python: /\.pyi?$|(^|\/)(requirements[\w.-]*\.txt|pyproject\.toml|setup\.cfg)$/,
  go: /\.go$|(^|\/)go\.mod$/,
  rust: /\.rs$|(^|\/)Cargo\.toml$/,
  jvm: /\.(java|kts?|scala|groovy|gradle)$|(^|\/)pom\.xml$/,
  ruby: /\.(rb|erb|rake|gemspec)$|(^|\/)Gemfile$/,
  php: /\.php$|(^|\/)composer\.json$/,
  dotnet: /\.([cf]s|razor|cshtml|[cf]sproj|props)$/,
  elixir: /\.(exs?|heex)$/,
  swift: /\.swift$/,
  dart: /\.dart$|(^|\/)pubspec\.yaml$/,
  zig: /\.zig$/,
  terraform: /\.(tf|tfvars|hcl)$/,
  c: /\.(c|cc|cpp|h|hpp)$/,
  shell: /\.(ba)?sh$/,
  styles: /\.(s?css|less)$/,
  prose: /\.(mdx?|rst|adoc)$/,
} as const;

export type Ecosystem = keyof typeof ECOSYSTEM_FILES;

const ECOSYSTEMS = Object.keys(ECOSYSTEM_FILES) as Ecosystem[];

export const ecosystemOf = memoized((path): Ecosystem | undefined =>
  ECOSYSTEMS.find((ecosystem) => ECOSYSTEM_FILES[ecosystem].test(path)),
);

const TOOLS: [Ecosystem | undefined, CheckKind, RegExp][] = [
  ['npm', 'test', /^(vitest|jest|mocha|ava|playwright test|node --test|node .*\/jest(\.js)?)\b/],
  ['npm', 'lint', /^(eslint|jshint|oxlint|biome (check|lint|ci)|prettier .*(--check|-c))\b/],
  ['npm', 'typecheck', /^(tsc|vue-tsc|svelte-check)\b/],
  ['python', 'test', /^(pytest|[tn]ox$|unittest|(\S*\/)?manage\.py test)\b/],
  ['python', 'lint', /^(ruff (check|format .*--check)|flake8|pylint|black .*--check)\b/],
  ['python', 'typecheck', /^(mypy|pyright)\b/],
  ['go', 'test', /^(go test|gotestsum)\b/],
  ['go', 'lint', /^(go vet|golangci-lint run|staticcheck|gofmt -[dl])\b/],
  ['go', 'build', /^go build\b/],
  ['rust', 'test', /^cargo (\+\S+ )?(test|nextest run)\b/],
  ['rust', 'lint', /^cargo (\+\S+ )?(clippy|fmt .*--check)\b/],
  ['rust', 'typecheck', /^cargo (\+\S+ )?check\b/],
  ['rust', 'build', /^cargo (\+\S+ )?build\b/],
  ['jvm', 'test', /^(mvn|\.\/mvnw|gradle|\.\/gradlew|sbt) (\S+ )*(?<!-x )(test|verify|check)( |$)/],
  [
    'jvm',
    'lint',
    /^(mvn|\.\/mvnw|gradle|\.\/gradlew) (\S+ )*(?<!-x )(checkstyle|spotless:?check|ktlintcheck|detekt|lint)/i,
  ],
  ['jvm', 'build', /^(mvn|\.\/mvnw|gradle|\.\/gradlew) (\S+ )*(package|compile|build|assemble)( |$)/],
  ['dotnet', 'test', /^dotnet test\b/],
  ['dotnet', 'lint', /^dotnet format .*--verify-no-changes/],
  ['dotnet', 'build', /^dotnet build\b/],
  ['elixir', 'test', /^mix test\b/],
  ['elixir', 'lint', /^mix (credo|format --check-formatted)\b/],
  ['swift', 'test', /^swift test\b/],
  ['swift', 'lint', /^swiftlint\b/],
  ['dart', 'test', /^(dart|flutter) test\b/],
  ['dart', 'lint', /^(dart|flutter) analyze\b/],
  ['zig', 'test', /^zig build test\b/],
  ['ruby', 'test', /^(bin\/)?(rspec|(rake|rails) (test|spec))\b/],
  ['ruby', 'lint', /^(bin\/)?(rubocop|standardrb)( |$)(?!-V)/],
  ['php', 'test', /^((\.\/)?vendor\/bin\/)?((simple-)?phpunit|pest|php artisan test)\b/],
  ['php', 'lint', /^((\.\/)?vendor\/bin\/)?(phpcs|pint .*--test|php-cs-fixer .*--dry-run)\b/],
  ['php', 'typecheck', /^((\.\/)?vendor\/bin\/)?(phpstan|psalm)\b/],
  ['terraform', 'test', /^(terraform|tofu) test\b/],
  ['terraform', 'lint', /^(tflint(?! --init)|(terraform|tofu) fmt .*-check)\b/],
  ['terraform', 'typecheck', /^(terraform|tofu) validate\b/],
  ['c', 'test', /^(ctest|meson test)\b/],
  ['c', 'build', /^(cmake -B build && cmake --build|make$)/],
  ['shell', 'lint', /^shellcheck\b/],
  ['styles', 'lint', /^stylelint\b/],
  ['prose', 'lint', /^(markdownlint|mdl|vale|remark)\b/],
  ['prose', 'build', /^(mkdocs build|sphinx-build)\b/],
  [undefined, 'lint', /^pre-commit run\b/],
];

/** What stands before the tool itself: variables, and launchers such as `npx` or `python -m`. */
const LAUNCHER =
  /^(\w+=\S* |(cross-env|npx|bunx|pnpm exec|bundle exec|(uv|poetry|pipenv|pdm|hatch) run|python[\d.]*( -m)?|coverage run( --\S+)*( -m)?) )+/;

const TASK_NAMES: [CheckKind, RegExp][] = [
  ['typecheck', /^(type-?check|check[:-]types?|types?[:-]check|types|tsc|mypy|phpstan|analy[sz]e)$/],
  ['test', /^(tests?|spec|checks?|tests?[:_-](unit|all|ci|run)|unit[_-]?tests?)$/],
  ['lint', /^(lint|vet|eslint|clippy|lint[:_-](all|js|ts|css|check)|(format|fmt)[:_-]check|cs[:_-]check)$/],
  ['build', /^(build|compile)$/],
];

/** What a script or a Make target of this name checks. */
export const kindOfTask = (name: string): CheckKind | undefined =>
  TASK_NAMES.find(([, names]) => names.test(name))?.[0];

/** What a command line checks, and whose files; undefined for one that is no known check. */
export function recogniseTool(command: string): { kind: CheckKind; ecosystem?: Ecosystem } | undefined {
  if (/ --(version|help|fix|write|watch|autocorrect|init)(\s|$)/.test(command)) return undefined;
  const bare = command.replace(LAUNCHER, '');
  const environment = kindOfTask(/^(?:tox (?:run )?-e|nox -s) ?(\S+)$/.exec(bare)?.[1] ?? '');
  if (environment) return { kind: environment, ecosystem: 'python' };
  // `pytest-cov` begins like a command, but is the name of a plugin.
  const isMatch = (pattern: RegExp): boolean => {
    const [start] = pattern.exec(bare) ?? [];
    return start !== undefined && (start.endsWith(' ') || bare[start.length] !== '-');
  };
  const [ecosystem, kind] = TOOLS.find(([, , pattern]) => isMatch(pattern)) ?? [];
  return kind && { kind, ecosystem };
}
