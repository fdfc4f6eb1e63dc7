import { expect, it } from 'vitest';
import { isBookkeeping, isGeneratedPath, roleOf } from '../../../generator/knowledge/evidence/roles.js';

const EXAMPLES = {
  test: ['a/b_test.go', 'spec/models/user_spec.rb', 'src/a.test.tsx', 'src/UserTest.java', 'tests/data/package.json'],
  translation: ['src/lang/de-DE.json', 'po/fr.po', 'lang/de_informal/auth.php', 'res/values-de/strings.xml'],
  migration: ['app/migrations/0001_a.py', 'db/migrate/1_a.rb', 'db/knex_migrations/a.js', 'db/migrations.go'],
  schema: ['prisma/schema.prisma', 'db/schema.rb', 'sql/init.sql'],
  manifest: ['package.json', 'crates/a/Cargo.toml', 'requirements-dev.txt', 'versions.tf', 'a.gemspec'],
  lockfile: ['go.sum', 'pnpm-lock.yaml', 'Cargo.lock'],
  changelog: ['CHANGELOG.md', 'RELEASE-NOTES', '.changeset/a.md'],
  ci: ['.github/workflows/test.yml', 'Jenkinsfile'],
  packaging: ['Dockerfile', 'docker-compose.dev.yml', 'packaging/rpm/a.spec'],
  build: ['Makefile', 'lib/CMakeLists.txt', 'vite.config.ts'],
  docs: ['README.md', 'LICENSE', 'docs/conf.py', 'tool.1'],
  example: ['examples/basic/main.tf'],
  style: ['static/a.scss'],
  template: ['templates/a.html', 'views/a.blade.php'],
  generated: ['vendor/a/b.go', 'static/a.min.js', 'api/a.pb.go'],
  config: ['.editorconfig', 'biome.json'],
  source: [
    'src/latest.ts',
    'src/Contest.java',
    'src/history.ts',
    'src/license.go',
    'src/Notice.vue',
    'src/Todo.java',
    'src/locale/plural.go',
    'src/i18n/use.ts',
    'src/app/docs/page.tsx',
    'lib/active_record/migration.rb',
    'src/main/java/com/example/App.java',
    'java/com/example/App.java',
  ],
};

it.each(Object.entries(EXAMPLES))('knows a %s file', (role, paths) => {
  expect(paths.map((path) => [path, roleOf(path)])).toEqual(paths.map((path) => [path, role]));
});

it('tells bookkeeping and built files from the rest', () => {
  expect(['yarn.lock', 'CHANGES.rst', 'src/changes.py'].map(isBookkeeping)).toEqual([true, true, false]);
  expect(['dist/a.js', 'src/district.js'].map(isGeneratedPath)).toEqual([true, false]);
});
