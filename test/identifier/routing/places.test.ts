import { beforeAll, expect, test } from 'vitest';
import { makeSample } from '../../support/sample.js';

let sample: ReturnType<typeof makeSample>;
beforeAll(() => {
  sample = makeSample();
});

const identify = (request, project = sample) => project.nature(['--json', 'identify', request]).json;
const placesOf = (answer) =>
  answer.places.map(({ action, path, line }) => `${action} ${path}${line ? `:${line}` : ''}`);

const MATTERMOST = [
  'create src/channels/mattermost.js',
  'create docs/channels/mattermost.md',
  'create test/mattermost.test.js',
  'edit README.md:11',
  'edit src/registry.js:5',
];

test.each([
  'Add a Mattermost channel',
  '[Fix #12] Add new `chat/mattermost` channel',
  'Mattermost channel (#12)',
  'We need a new channel for Mattermost. Our team moved there, and it takes {"text": "…"}.',
  'Create a channel like the Slack one, called mattermost',
])('the places of "%s" have real paths and lines, and are the files of its step', (request) => {
  const answer = identify(request);
  expect(placesOf(answer)).toEqual(MATTERMOST);
  expect(answer.steps.map(({ files }) => files)).toEqual([answer.places.map(({ path }) => path)]);
  expect(answer.questions).toEqual([]);
});

test('without a name it gives the pattern and asks', () => {
  const answer = identify('Add a channel that posts to our intranet');
  expect(answer.places[0].path).toBe('src/channels/NAME.js');
  expect(answer.steps[0].files).toContain('src/channels/*.js');
  expect(answer.questions).toEqual([expect.stringContaining('What should it be called?')]);
});

test.each([
  'Fix the Matrix channel for long messages',
  'The Discord channel drops emoji',
  'Add tests for the Zulip channel',
])('"%s" adds no channel', (request) =>
  expect(identify(request).places.filter(({ action }) => action === 'create')).toEqual([]),
);

test('an entry and a routine have their lines too', () => {
  expect(placesOf(identify('Add a quietHours setting'))).toEqual([
    'edit docs/settings.md:11',
    'edit src/settings.js:8',
  ]);
  expect(placesOf(identify('Release 0.5.0'))).toEqual(['edit package.json:3', 'edit src/version.js:1']);
});

test('the user’s corrections hold, while a new habit is followed', () => {
  const project = makeSample();
  const corrected = project
    .read('nature-taxonomy.md')
    .replace(/^( +- )edit `README\.md`: `- \[NAME.*$/m, '$1edit NOTICE.txt: thank whoever asked for it');
  project.commit('Correct the recipe', { 'nature-taxonomy.md': corrected, 'NOTICE.txt': 'Thanks\n' });
  const paths = () => identify('Add a Mattermost channel', project).places.map(({ path }) => path);
  expect(paths()).toContain('NOTICE.txt');
  expect(paths()).not.toContain('README.md');

  const all = 'slack discord google-chat matrix rocket-chat zulip gotify pushover'.split(' ');
  for (const name of ['ntfy', 'signal']) {
    all.push(name);
    project.commit(`Add a ${name} channel`, {
      [`src/channels/${name}.js`]: `// ${name}\n`,
      'README.md': `${project.read('README.md')}- [${name}](docs/channels/${name}.md)\n`,
      'keywords.txt': `${all.toSorted().join('\n')}\n`,
    });
  }
  expect(paths()).toEqual(expect.arrayContaining(['NOTICE.txt', 'src/registry.js']));
  expect(paths()).not.toContain('README.md');
  project.commit('Add a teams channel', {
    'src/channels/teams.js': '// teams\n',
    'keywords.txt': `${project.read('keywords.txt')}teams\n`,
  });
  expect(paths()).toContain('keywords.txt');
});

test('a removal goes to a nature that adds nothing, with that nature’s risk', () => {
  const { steps, natures, riskReason } = identify('Remove the Zulip channel');
  expect([steps[0].nature, natures[0].id]).toEqual(['main-code-area', 'main-code-area']);
  expect(natures.map(({ id }) => id)).not.toContain('add-a-channel');
  expect(riskReason).toContain('Main Code Area');
});

test.each(['release 0.5.0', 'make a release'])('an addition and "%s" are two steps', (second) => {
  const { steps } = identify(`Add a Ntfy channel and ${second}`);
  expect(steps.map(({ nature }) => nature)).toEqual(['add-a-channel', 'make-a-release']);
});
