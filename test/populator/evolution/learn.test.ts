import { expect, test } from 'vitest';
import { makeDashboard } from '../../support/project.js';
import { contents, edit, guide, run, TAXONOMY } from './support.js';

test('a gotcha gets a field guide, without its secret, once, and reaches the next brief', () => {
  const project = makeDashboard();
  const gotcha = 'The sidebar’s script sets token=abc123def456 on load.';
  run(project, 'learn', 'excision', '--gotcha', gotcha);
  expect(project.read(TAXONOMY)).toContain(`- Field guide: ${guide('excision')}\n`);
  expect(project.read(guide('excision'))).toContain(
    '## Gotchas\n\n- The sidebar’s script sets token=[redacted] on load.\n',
  );
  expect(run(project, 'learn', 'excision', '--gotcha', gotcha).written).toEqual([]);
  const brief = project.nature(['step', 'start', '--nature', 'excision', '--goal', 'Cut', '--file', 'dashboard.html']);
  expect(brief.stdout).toContain('The sidebar’s script sets');
});

test('a document of the project’s own gains one line, in its list and its style', () => {
  const project = makeDashboard();
  edit(project, 'SMALL_SCREENS.md', (text) => `${text.replaceAll('- ', '* ')}\n## History\n`.replaceAll('\n', '\r\n'));
  const before = project.read('SMALL_SCREENS.md');
  run(project, 'learn', 'responsive-adaptation', '--gotcha', 'Test at 320px.');
  expect(project.read('SMALL_SCREENS.md')).toBe(before.replace('992px.\r\n', '992px.\r\n* Test at 320px.\r\n'));
});

test.each([
  ['one that fitted nothing', 'the legend overlaps the axis labels', 'responsive-adaptation'],
  ['one with another nature’s signal', 'the chart legend is too wide', 'responsive-adaptation'],
  ['one that opens with another nature’s verb', 'remove the horizontal scrolling', 'responsive-adaptation'],
  ['one in Chinese', '页面上的广告横幅不要了', 'excision'],
])('a corrected request routes rightly next time: %s', (_, request, nature) => {
  const project = makeDashboard();
  expect(run(project, 'learn', nature, '--request', request).signals).toHaveLength(1);
  expect(run(project, 'identify', request)).toMatchObject({ status: 'single', steps: [{ nature }] });
  expect(run(project, 'identify', 'remove the empty chart banner').natures[0].id).not.toBe('responsive-adaptation');
});

test('a request that already routes rightly changes nothing', () => {
  const project = makeDashboard();
  const before = contents(project.root);
  expect(run(project, 'learn', 'excision', '--request', 'remove the sidebar')).toMatchObject({
    routed: true,
    signals: [],
  });
  expect(contents(project.root)).toEqual(before);
});

test('a request of several parts teaches nothing, so each part keeps its nature', () => {
  const dashboard = makeDashboard();
  const before = dashboard.read('nature-taxonomy.md');
  const request = 'the charts are empty, it breaks on my phone, and remove that sidebar';
  expect(dashboard.nature(['learn', 'excision', '--request', request, '--json'])).toMatchObject({
    status: 1,
    json: { signals: [] },
  });
  expect(dashboard.read('nature-taxonomy.md')).toBe(before);
});
