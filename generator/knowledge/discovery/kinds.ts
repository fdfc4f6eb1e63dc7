import type { FileRole } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';

export const CATEGORIES = ['Features', 'Interface', 'Data', 'Content', 'Maintenance'];

/** What is generally known of a kind of change. It names a nature only once a project's own commits show one. */
export interface Kind {
  name: string;
  category: string;
  definition: string;
  signals: string[];
  /** The files that make it: by role, or source files by a word in their path. */
  roles?: FileRole[];
  terms?: string[];
  /** Set for a kind that joins narrower ones, for projects where those are too rare to stand alone. */
  joined?: boolean;
  /** Set for kinds that every maintainer knows by name, however seldom they come up. */
  staple?: boolean;
  /** Set for kinds that cannot break the product's behaviour. */
  harmless?: boolean;
  /** What changes to its files are, where their subjects mostly speak of something else. */
  otherwise?: Kind;
}

export const list = (words: string): string[] => words.split(', ');

export const SCHEMA: Kind = {
  name: 'Schema Change',
  category: 'Data',
  definition: 'Add or change a model field, table or index, with the migration that applies it',
  signals: list('migration, schema, model field, new column, 数据库, 字段, new field, database table'),
  roles: ['migration', 'schema'],
};

export const ROLE_KINDS: Kind[] = [
  SCHEMA,
  {
    name: 'Translation Update',
    category: 'Content',
    definition: 'Add a language, or correct and complete the strings of one',
    signals: list('翻译, 国际化, translation, language, locale, i18n'),
    roles: ['translation'],
    staple: true,
    harmless: true,
  },
  {
    name: 'Dependency Bump',
    category: 'Maintenance',
    definition: 'Upgrade, add or drop a dependency or the required toolchain version',
    signals: list('升级, 依赖, bump, upgrade, dependency, latest version'),
    roles: ['manifest', 'lockfile'],
    staple: true,
    otherwise: {
      name: 'Project Setup Change',
      category: 'Maintenance',
      definition: 'Change the scripts, tool settings, metadata or dependencies that the manifest declares',
      signals: list('dependency, bump, upgrade, metadata, 依赖, 升级'),
    },
  },
  {
    name: 'Documentation Update',
    category: 'Content',
    definition: 'Write or correct documentation, with no change in behaviour',
    signals: list('文档, docs, documentation, readme, guide'),
    roles: ['docs'],
    harmless: true,
  },
  {
    name: 'Test Maintenance',
    category: 'Maintenance',
    definition: 'Add, repair or tidy tests, leaving the code under test alone',
    signals: list('测试, flaky, test coverage, failing test, unit test'),
    roles: ['test'],
    harmless: true,
  },
  {
    name: 'CI Workflow Change',
    category: 'Maintenance',
    definition: 'Change the jobs that build, check and publish the project',
    signals: list('CI, workflow, GitHub Actions, pipeline'),
    roles: ['ci'],
    harmless: true,
  },
  {
    name: 'Packaging Change',
    category: 'Maintenance',
    definition: 'Change the images or packages in which the project is shipped and deployed',
    signals: list('Docker, Dockerfile, base image, packaging'),
    roles: ['packaging'],
  },
  {
    name: 'Build System Change',
    category: 'Maintenance',
    definition: 'Change how the project is configured, compiled or bundled',
    signals: list('build script, build option, makefile'),
    roles: ['build'],
  },
  {
    name: 'Build and Packaging Change',
    category: 'Maintenance',
    definition: 'Change how the project is built, packaged or deployed',
    signals: list('Docker, build script, packaging, Dockerfile, makefile'),
    roles: ['build', 'packaging'],
    joined: true,
  },
  {
    name: 'CI and Build Change',
    category: 'Maintenance',
    definition: 'Change how the project is built, checked in CI, packaged or deployed',
    signals: list('CI, Docker, GitHub Actions, workflow, build script'),
    roles: ['ci', 'build', 'packaging'],
    joined: true,
  },
  {
    name: 'Example Update',
    category: 'Content',
    definition: 'Add or correct an example that shows how to use the project',
    signals: list('example, demo, sample'),
    roles: ['example'],
    harmless: true,
  },
  {
    name: 'Styling Change',
    category: 'Interface',
    definition: 'Adjust colours, spacing, layout or themes',
    signals: list('样式, CSS, styling, theme, dark mode'),
    roles: ['style'],
    harmless: true,
  },
  {
    name: 'Page Template Change',
    category: 'Interface',
    definition: 'Change the markup or wording of a page',
    signals: list('页面, template, markup, wording'),
    roles: ['template'],
  },
  {
    name: 'Page and Style Change',
    category: 'Interface',
    definition: 'Change the markup, wording or look of a page',
    signals: list('CSS, template, styling, markup, theme'),
    roles: ['template', 'style'],
    joined: true,
  },
];

/** Where a project plugs in one more of the same. Its name is kept: a provider stays a provider. */
export const EXTENSIONS = new Set(
  wordsOf('integration, provider, plugin, connector, driver, transport, notifier, extractor'),
);
