// A made-up project that sends messages to chat services, with a made-up history. The demo, the tutorial and tests use it.

/** The files that a commit writes. Null deletes one. */
export type Changes = Record<string, string | null>;

interface Sample {
  version: string;
  channels: string[];
  settings: [name: string, value: string, meaning: string][];
}

const kebab = (title: string): string => title.toLowerCase().replaceAll(' ', '-');
const camel = (title: string): string => kebab(title).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
const lines = (...parts: (string | string[])[]): string => `${parts.flat().join('\n')}\n`;

/** The files that list every channel or setting, or hold the version. */
function listings({ version, channels, settings }: Sample): Changes {
  const sorted = channels.toSorted();
  const manifest = { name: 'sample-notifier', version, type: 'module', scripts: { test: 'node --test' } };
  return {
    'package.json': lines(JSON.stringify(manifest, null, 2)),
    'src/version.js': lines(`export const VERSION = '${version}';`),
    'src/registry.js': lines(
      sorted.map((title) => `import ${camel(title)} from './channels/${kebab(title)}.js';`),
      ['', 'export const channels = {'],
      sorted.map((title) => `  '${kebab(title)}': ${camel(title)},`),
      '};',
    ),
    'README.md': lines(
      ['# Sample notifier', '', 'A sample project that sends a message to chat services.', '', '## Channels', ''],
      sorted.map((title) => `- [${title}](docs/channels/${kebab(title)}.md)`),
    ),
    'src/settings.js': lines(
      'export const defaults = {',
      settings.map(([name, value]) => `  ${name}: ${value},`),
      '};',
    ),
    'docs/settings.md': lines(
      ['# Settings', '', '| Setting | Default | Meaning |', '|---|---|---|'],
      settings.map(([name, value, meaning]) => `| \`${name}\` | \`${value}\` | ${meaning} |`),
    ),
  };
}

function channelFiles(title: string, field: string): Changes {
  const name = kebab(title);
  return {
    [`src/channels/${name}.js`]: lines(
      `/** Builds the request that posts a message to ${title}. */`,
      `export default function ${camel(title)}(url, message) {`,
      `  return { url, method: 'POST', body: JSON.stringify({ ${field}: message }) };`,
      '}',
    ),
    [`test/${name}.test.js`]: lines(
      "import assert from 'node:assert';",
      "import { test } from 'node:test';",
      "import { channels } from '../src/registry.js';",
      '',
      `test('${title} gets the message', () => {`,
      `  const { body } = channels['${name}']('https://example.com/hook', 'hello');`,
      `  assert.equal(JSON.parse(body).${field}, 'hello');`,
      '});',
    ),
    [`docs/channels/${name}.md`]: lines(
      `# ${title}`,
      '',
      `Set \`channel\` to \`${name}\`, and \`url\` to your ${title} webhook.`,
    ),
  };
}

const send = (body: string): Changes => ({
  'src/send.js': lines(
    "import { channels } from './registry.js';",
    "import { defaults } from './settings.js';",
    '',
    'export function prepare(message, options) {',
    '  const settings = { ...defaults, ...options };',
    `  return channels[settings.channel](settings.url, ${body});`,
    '}',
  ),
});

/** Makes the sample's commits, oldest first, through `commit`. */
export function writeSampleHistory(commit: (subject: string, changes: Changes) => void): void {
  const sample: Sample = {
    version: '0.1.0',
    channels: ['Slack'],
    settings: [['channel', "'slack'", 'Where to send.']],
  };
  const addChannel = (title: string, field: string): void => {
    sample.channels.push(title);
    commit(`Add a ${title} channel`, { ...listings(sample), ...channelFiles(title, field) });
  };
  const addSetting = (name: string, value: string, meaning: string): void => {
    sample.settings.push([name, value, meaning]);
    commit(`Add the ${name} setting`, listings(sample));
  };
  const release = (version: string): void => {
    sample.version = version;
    commit(`Release ${version}`, listings(sample));
  };
  commit('Start the sample', { ...listings(sample), ...channelFiles('Slack', 'text'), ...send('message') });
  addChannel('Discord', 'content');
  addSetting('timeoutSeconds', '10', 'How long to wait for an answer.');
  addChannel('Google Chat', 'markdown');
  release('0.2.0');
  commit('Fix messages that end in white space', send('message.trim()'));
  addChannel('Matrix', 'body');
  addSetting('maxRetries', '3', 'How often to try again.');
  addChannel('Rocket Chat', 'msg');
  release('0.3.0');
  addSetting('userAgent', "'sample-notifier'", 'How the sender names itself.');
  addChannel('Zulip', 'topic');
  commit('Fix sending a message that is not text', send('String(message).trim()'));
  addSetting('proxyUrl', 'null', 'A proxy to send through.');
  addChannel('Gotify', 'title');
  addSetting('verifyTls', 'true', 'Whether to check certificates.');
  addChannel('Pushover', 'note');
  release('0.4.0');
}
