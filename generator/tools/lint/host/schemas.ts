/** JSON Schemas of what Claude Code accepts. A `description` is the wording for what a value must be. */
export interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  [keyword: string]: unknown;
}

const text: Schema = { type: 'string', description: 'a string' };
const flag: Schema = { type: 'boolean', description: 'true or false, without quotes' };
const texts: Schema = { type: 'array', items: text, description: 'an array of strings' };
const map: Schema = { type: 'object', description: 'an object' };
const anything: Schema = {};
const name: Schema = { type: 'string', pattern: '^\\S+$', description: 'a kebab-case string without spaces' };
const oneOf = (...values: string[]): Schema => ({ enum: values, description: `one of ${values.join(', ')}` });
const record = (properties: Record<string, Schema>, required: string[], description: string = 'an object'): Schema => ({
  type: 'object',
  properties,
  required,
  description,
});
const person = record({ name: text, email: text, url: text }, ['name'], 'an object such as {"name": "Example Team"}');
const paths: Schema = { type: ['string', 'array'], items: text, description: 'a path string or an array of them' };
const pathsOrInline: Schema = { type: ['string', 'array', 'object'], description: 'a path, an array or an object' };

const ANY_HANDLER = {
  type: anything,
  if: { ...text, description: 'a string with one permission rule' },
  timeout: { type: 'number', exclusiveMinimum: 0, description: 'a positive number of seconds, without quotes' },
  statusMessage: text,
  once: flag,
};
const filled: Schema = { type: 'string', minLength: 1, description: 'a string that is not empty' };
const modelHandler = record({ ...ANY_HANDLER, prompt: filled, model: text, continueOnBlock: flag }, ['prompt']);

/** By the handler's `type`. */
export const HANDLERS = new Map<string, Schema>(
  Object.entries({
    command: record(
      {
        ...ANY_HANDLER,
        command: filled,
        args: texts,
        shell: oneOf('bash', 'powershell'),
        async: flag,
        asyncRewake: flag,
        rewakeMessage: text,
        rewakeSummary: text,
      },
      ['command'],
    ),
    http: record({ ...ANY_HANDLER, url: filled, headers: map, allowedEnvVars: texts }, ['url']),
    mcp_tool: record({ ...ANY_HANDLER, server: filled, tool: filled, input: map }, ['server', 'tool']),
    prompt: modelHandler,
    agent: modelHandler,
  }),
);

const userOption = record(
  { type: oneOf('string', 'number', 'boolean', 'directory', 'file'), title: text, description: text },
  ['type', 'title', 'description'],
);

/** A server without a `type` is a program to start. */
const server: Schema = {
  ...record({ command: filled, args: texts }, []),
  if: { required: ['type'] },
  else: record({ command: { description: 'the program to start, or give a "type" and a "url"' } }, ['command']),
};

const PLUGIN_FIELDS: Record<string, Schema> = {
  name,
  displayName: text,
  version: { ...text, description: 'a string such as "1.0.0"' },
  description: text,
  author: person,
  homepage: { type: 'string', pattern: '^[a-zA-Z][\\w+.-]*:\\S', description: 'a URL string' },
  repository: { ...text, description: 'a URL string' },
  license: text,
  icon: text,
  keywords: texts,
  metadata: anything,
  defaultEnabled: flag,
  skills: paths,
  commands: { ...paths, type: ['string', 'array', 'object'] },
  agents: paths,
  workflows: paths,
  outputStyles: paths,
  hooks: pathsOrInline,
  mcpServers: { ...pathsOrInline, additionalProperties: server },
  lspServers: pathsOrInline,
  themes: anything,
  monitors: anything,
  experimental: anything,
  settings: map,
  userConfig: { ...map, additionalProperties: userOption },
  channels: { type: 'array', items: record({ server: text }, ['server']), description: 'an array' },
  dependencies: { type: 'array', description: 'an array of plugin names' },
};

export const PLUGIN = record(PLUGIN_FIELDS, ['name']);

export const MARKETPLACE_ENTRY = record(
  {
    ...PLUGIN_FIELDS,
    source: { type: ['string', 'object'], description: 'a path such as "./plugin", or an object' },
    category: text,
    tags: texts,
    strict: flag,
    relevance: anything,
  },
  ['name', 'source'],
);

export const MARKETPLACE = record(
  {
    name,
    owner: person,
    plugins: { type: 'array', items: map, description: 'an array of plugin entries' },
    description: text,
    version: text,
    metadata: record({ pluginRoot: text }, []),
    renames: map,
    allowCrossMarketplaceDependenciesOn: texts,
    forceRemoveDeletedPlugins: flag,
  },
  ['name', 'owner', 'plugins'],
);

const revision = { ref: text, sha: { type: 'string', pattern: '^[0-9a-f]{40}$', description: 'a full commit hash' } };

/** By the `source` inside an entry's `source`. */
export const SOURCES = new Map<string, Schema>(
  Object.entries({
    github: record({ repo: text, ...revision }, ['repo']),
    url: record({ url: text, ...revision }, ['url']),
    'git-subdir': record({ url: text, path: text, ...revision }, ['url', 'path']),
    npm: record({ package: text, version: text }, ['package']),
    archive: record({ url: text, sha256: text }, ['url']),
    command: record({ command: text }, ['command']),
  }),
);

const rules: Schema = { type: 'array', description: 'an array of permission rules' };

/** Only the settings for hooks and tools. One invalid value makes Claude Code ignore the whole file, hooks included. */
export const SETTINGS = record(
  { permissions: record({ allow: rules, ask: rules, deny: rules }, []), env: map, disableAllHooks: flag },
  [],
);
