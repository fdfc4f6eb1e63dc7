import { stem } from '../evidence/words.js';
import { type Kind, list } from './kinds.js';

/** The layers that most stacks have, known by the words that their files and folders are named with. */
const LAYER_KINDS: Kind[] = [
  {
    name: 'API Endpoint Change',
    category: 'Features',
    definition: 'Add an endpoint, or change what one accepts or returns',
    signals: list('接口, API, endpoint, route, API endpoint'),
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
    signals: list('query, SQL, database query'),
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
    signals: list('component, dropdown, UI component'),
    terms: list('component'),
  },
  {
    name: 'Page Change',
    category: 'Interface',
    definition: 'Change what a page or screen shows and does',
    signals: list('page, screen'),
    terms: list('page, screen, fragment'),
  },
  {
    name: 'User Interface Change',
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
