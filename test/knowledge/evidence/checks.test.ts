import { describe, expect, it } from 'vitest';
import { readChecks, withoutRepeats } from '../../../generator/knowledge/evidence/checks.js';
import { readStack } from '../../../generator/knowledge/evidence/stack.js';
import { makeFolder } from '../../support/project.js';

const checksOf = (files) =>
  readChecks(makeFolder(files).root, Object.keys(files)).map(
    ({ kind, command, source }) => `${kind}: ${command} @ ${source}`,
  );
const json = (value) => JSON.stringify(value, null, 2);
const workflow = (...steps) => `jobs:\n  all:\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`;

describe('check commands', () => {
  it.each([
    [
      'npm',
      { 'package.json': json({ scripts: { dev: 'vite', test: 'vitest', lint: 'eslint .' } }) },
      ['test: npm test @ package.json:4', 'lint: npm run lint @ package.json:5'],
    ],
    [
      'pnpm',
      { 'package.json': json({ scripts: { typecheck: 'tsc' } }), 'pnpm-lock.yaml': '' },
      ['typecheck: pnpm typecheck @ package.json:3'],
    ],
    [
      'Python',
      { 'pyproject.toml': '[project]\n[tool.pytest.ini_options]\n[tool.ruff]\n[tool.mypy]\n', 'uv.lock': '' },
      [
        'test: uv run pytest @ pyproject.toml:2',
        'lint: uv run ruff check . @ pyproject.toml:3',
        'typecheck: uv run mypy . @ pyproject.toml:4',
      ],
    ],
    [
      'Go',
      { 'go.mod': 'module shop\n' },
      ['test: go test ./... @ go.mod:1', 'lint: go vet ./... @ go.mod:1', 'build: go build ./... @ go.mod:1'],
    ],
    [
      'Rust',
      { 'Cargo.toml': '[package]\n[workspace]\n' },
      [
        'test: cargo test --workspace @ Cargo.toml:2',
        'lint: cargo clippy @ Cargo.toml:1',
        'build: cargo build @ Cargo.toml:1',
      ],
    ],
    [
      'Maven',
      { 'pom.xml': '<?xml?>\n<project>', mvnw: '' },
      ['test: ./mvnw test @ pom.xml:2', 'build: ./mvnw package @ pom.xml:2'],
    ],
    [
      'Gradle',
      { 'build.gradle.kts': 'plugins {}', gradlew: '' },
      ['test: ./gradlew test @ build.gradle.kts:1', 'build: ./gradlew build @ build.gradle.kts:1'],
    ],
    [
      'Ruby',
      { Gemfile: 'gem "rspec"\ngem "rubocop"\n' },
      ['test: bundle exec rspec @ Gemfile:1', 'lint: bundle exec rubocop @ Gemfile:2'],
    ],
    [
      'PHP',
      { 'composer.json': json({ scripts: { test: ['phpunit'] } }), 'phpstan.neon': '' },
      ['test: composer test @ composer.json:3', 'typecheck: vendor/bin/phpstan analyse @ phpstan.neon:1'],
    ],
    [
      'Terraform',
      { 'main.tf': '' },
      ['lint: terraform fmt -check -recursive @ main.tf:1', 'typecheck: terraform validate @ main.tf:1'],
    ],
    ['Make', { Makefile: 'test := 1\nclean:\n\trm x\ntest: all\n\t./run\n' }, ['test: make test @ Makefile:4']],
    [
      'a package below the root',
      { 'web app/package.json': json({ scripts: { test: 'jest' } }) },
      ["test: cd 'web app' && npm test @ web app/package.json:3"],
    ],
  ])('are found for %s, with their lines', (_, files, expected) => {
    expect(checksOf(files)).toEqual(expected);
  });

  it('come from CI before a convention, with the folder that they run in', () => {
    const steps = [
      'run: |\n          pip install .\n          mypy --strict src',
      'run: pytest -q\n        working-directory: api',
    ];
    expect(checksOf({ '.github/workflows/ci.yml': workflow(...steps), 'mypy.ini': '', 'api/a.py': '' })).toEqual([
      'typecheck: mypy --strict src @ .github/workflows/ci.yml:6',
      'test: cd api && pytest -q @ .github/workflows/ci.yml:7',
    ]);
  });

  it('leave out placeholders, rewriting scripts, lines that need their job, and broken files', () => {
    const scripts = { test: 'echo "Error: no test specified" && exit 1', lint: 'eslint --fix .' };
    expect(
      checksOf({
        'package.json': json({ scripts }),
        'composer.json': '{ broken',
        '.github/workflows/ci.yml': workflow('run: pytest $SUITE', 'run: shellcheck --version'),
        '.github/workflows/release.yml': workflow('run: cargo build --release'),
        '.gitlab-ci.yml': ': [',
      }),
    ).toEqual([]);
  });
});

it('reads the stack with versions and lines', () => {
  const files = {
    'package.json': json({ dependencies: { 'react-dom': '1', react: '^19.1.0' } }),
    'api/go.mod': 'module a\ngo 1.22\n',
  };
  expect(readStack(makeFolder(files).open(), Object.keys(files))).toEqual([
    { name: 'Node.js', source: 'package.json:1' },
    { name: 'react', version: '19.1.0', source: 'package.json:4' },
    { name: 'Go', version: '1.22', source: 'api/go.mod:2' },
  ]);
});

describe('a check that another one runs', () => {
  const scripts = (more) => ({
    'package.json': json({ scripts: { test: 'mocha', lint: 'eslint .', build: 'tsc', ...more } }),
  });
  it.each([
    [scripts({ pretest: 'npm run build && npm run lint' }), ['npm test']],
    [scripts({ test: 'run-s verify unit', verify: 'npm run -s lint', unit: 'mocha' }), ['npm test', 'npm run build']],
    [scripts({ posttest: 'npm run lint -- one.js' }), ['npm test', 'npm run lint', 'npm run build']],
    [
      { Makefile: 'test: build # not lint\n\tgo test\nbuild:\n\tgo build\nlint:\n\tgo vet\n' },
      ['make test', 'make lint'],
    ],
    [{ Makefile: 'test: lint\nlint: test\n' }, ['make test', 'make lint']],
  ])('is left out of %j', (files, commands) => {
    const checks = readChecks(makeFolder(files).root, Object.keys(files));
    expect(withoutRepeats(checks).map(({ command }) => command)).toEqual(commands);
  });
});

it('keeps the sign of a minimum version', () => {
  const files = {
    'package.json': json({ engines: { node: '>= 0.10' } }),
    'requirements.txt': 'Django>=4.2\ncelery==5.3\n',
  };
  const stack = readStack(makeFolder(files).open(), Object.keys(files));
  expect(stack.map(({ version }) => version)).toEqual(['>=0.10', undefined, '>=4.2', '5.3']);
});
