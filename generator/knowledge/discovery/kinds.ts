import type { FileRole } from '../evidence/roles.js';
import type { Outline } from './model.js';

/** In the order of a drafted taxonomy: what is particular to the project comes first. */
export const CATEGORIES = ['Recipes', 'Features', 'Data', 'Content', 'Maintenance', 'Areas'];

/** A kind of change that many projects have. It is drafted only where a project's own commits show it. */
export interface Kind extends Outline {
  /** The files that make it. A kind without any is known by its signals alone. */
  roles?: FileRole[];
}

const list = (words: string): string[] => words.split(', ');

export const SCHEMA: Kind = {
  name: 'Schema Change',
  category: 'Data',
  definition: 'Add or change a model field, table or index, with the migration that applies it',
  signals: list('migration, schema, model field, new column, 数据库, 字段, new field, database table'),
  roles: ['migration', 'schema'],
};

export const RELEASE: Kind = {
  name: 'Make a Release',
  category: 'Maintenance',
  definition: 'Set the next version and its release notes',
  signals: list('release, bump version, new version'),
  leastShare: 0,
};

export const ROLE_KINDS: Kind[] = [
  SCHEMA,
  {
    name: 'Translation Update',
    category: 'Content',
    definition: 'Correct or complete the strings of a language',
    signals: list('翻译, 国际化, translation, language, locale, i18n'),
    roles: ['translation'],
  },
  {
    name: 'Dependency Bump',
    category: 'Maintenance',
    definition: 'Upgrade, add or drop a dependency or the required toolchain version',
    signals: list('升级, 依赖, bump, upgrade, dependency, latest version'),
    roles: ['manifest', 'lockfile'],
  },
  {
    name: 'Documentation Update',
    category: 'Content',
    definition: 'Write or correct documentation, with no change in behaviour',
    signals: list('文档, docs, documentation, readme, guide'),
    roles: ['docs'],
  },
  {
    name: 'Test Maintenance',
    category: 'Maintenance',
    definition: 'Add, repair or tidy tests, leaving the code under test alone',
    signals: list('测试, flaky, test coverage, failing test, unit test'),
    roles: ['test'],
  },
  {
    name: 'CI Workflow Change',
    category: 'Maintenance',
    definition: 'Change the jobs that build, check and publish the project',
    signals: list('CI, workflow, GitHub Actions, pipeline'),
    roles: ['ci'],
  },
  {
    name: 'Build and Packaging Change',
    category: 'Maintenance',
    definition: 'Change how the project is built, packaged or deployed',
    signals: list('Docker, build script, packaging, Dockerfile, makefile'),
    roles: ['build', 'packaging'],
  },
  {
    name: 'Example Update',
    category: 'Content',
    definition: 'Add or correct an example that shows how to use the project',
    signals: list('example, demo, sample'),
    roles: ['example'],
  },
  {
    name: 'Page and Style Change',
    category: 'Features',
    definition: 'Change the markup, wording or look of a page',
    signals: list('样式, 页面, CSS, template, styling, markup, theme, dark mode'),
    roles: ['template', 'style'],
    // Many a project without pages has a few templates for generating code.
    leastShare: 0.025,
  },
];

/** Kinds that may touch any of the code, and that commit subjects name. Words also mislead, so these need more commits. */
export const WORDED_KINDS: Kind[] = [
  {
    name: 'Speed Something Up',
    category: 'Features',
    definition: 'Make the code faster or use less memory, with no change in behaviour',
    signals: list('optimize, performance, perf, speedup, faster, allocations'),
    leastShare: 0.025,
  },
  {
    name: 'Deprecate Something',
    category: 'Features',
    definition: 'Deprecate part of the public interface, or remove what was deprecated',
    signals: list('deprecate'),
    leastShare: 0.02,
  },
];
