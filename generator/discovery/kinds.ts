import type { FileRole } from '../evidence/roles.js';
import { stem, wordsOf } from '../evidence/words.js';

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
}

const list = (words: string): string[] => words.split(', ');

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
    definition: 'Adjust colours, spacing, layout or themes in the stylesheets',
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
  wordsOf('integration, provider, plugin, adapter, connector, driver, transport, notifier, extractor'),
);

const LAYER_KINDS: Kind[] = [
  {
    name: 'API Endpoint Change',
    category: 'Features',
    definition: 'Add an endpoint, or change what one accepts or returns',
    signals: list('接口, API, endpoint, route'),
    terms: list('api, route, router, endpoint'),
  },
  {
    name: 'Request Handler Change',
    category: 'Features',
    definition: 'Change how a request is validated, handled or answered',
    signals: list('controller, handler, redirect'),
    terms: list('controller, handler, view'),
  },
  {
    name: 'Database Query Change',
    category: 'Data',
    definition: 'Change how data is read or written, within the existing schema',
    signals: list('query, SQL, database'),
    terms: list('query, storage, dao, mapper, repository'),
  },
  {
    name: 'Data Model Change',
    category: 'Data',
    definition: 'Change the rules and methods of the data model',
    signals: list('model, entity'),
    terms: list('model, entity'),
  },
  {
    name: 'UI Component Change',
    category: 'Interface',
    definition: 'Add or change a reusable part of the interface',
    signals: list('component, widget, dropdown'),
    terms: list('component, widget'),
  },
  {
    name: 'Page Change',
    category: 'Interface',
    definition: 'Change what a page or screen shows and does',
    signals: list('page, screen'),
    terms: list('page, screen'),
  },
  {
    name: 'Web Interface Change',
    category: 'Interface',
    definition: 'Change what the user interface shows and how it responds',
    signals: list('UI, frontend, user interface'),
    terms: list('ui, front, frontend, webui'),
  },
  {
    name: 'Browser Script Change',
    category: 'Interface',
    definition: 'Change the JavaScript that runs in the page',
    signals: list('JavaScript, JS'),
    terms: list('js, javascript'),
  },
  {
    name: 'Command Change',
    category: 'Interface',
    definition: 'Add or change a command, or one of its flags, on the command line',
    signals: list('CLI, command line, flag'),
    terms: list('cli, cmd, command, flag, arg'),
  },
  {
    name: 'Configuration Option',
    category: 'Features',
    definition: 'Add a configuration option, or change how one is read',
    signals: list('config option, configuration, environment variable'),
    terms: list('config, configuration'),
  },
  {
    name: 'Authentication Change',
    category: 'Features',
    definition: 'Change how users sign in or what they may do',
    signals: list('登录, login, authentication, password'),
    terms: list('auth, authentication, login, oauth'),
  },
  {
    name: 'Input Variable Change',
    category: 'Features',
    definition: 'Add an input variable, or change its type or default, and wire it through',
    signals: list('variable, input'),
    terms: list('variable'),
  },
  {
    name: 'Background Job Change',
    category: 'Features',
    definition: 'Add or change work that runs on a schedule or from a queue',
    signals: list('background job, worker, scheduled task'),
    terms: list('job, worker, scheduler, cron'),
  },
  {
    name: 'Utility Change',
    category: 'Features',
    definition: 'Add or correct a helper that other code shares',
    signals: list('helper, utility'),
    terms: list('util, utility, helper'),
  },
  {
    name: 'Shell Completion Change',
    category: 'Interface',
    definition: 'Keep the completion scripts in step with the command',
    signals: list('completion, zsh'),
    terms: list('completion'),
  },
  {
    name: 'Tooling Script Change',
    category: 'Maintenance',
    definition: 'Change a script that maintainers run',
    signals: list('script'),
    terms: list('script'),
  },
];

export const LAYER_OF_TERM = new Map(
  LAYER_KINDS.flatMap((kind) => (kind.terms ?? []).map((term) => [stem(term), kind])),
);
