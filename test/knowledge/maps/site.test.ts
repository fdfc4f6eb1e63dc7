import { expect, test } from 'vitest';
import { loadGraph } from '../../../generator/knowledge/graph/load.js';
import { contents } from '../../populator/evolution/support.js';
import { makeFolder } from '../../support/project.js';

const page = (other) =>
  `<link rel="stylesheet" href="a.css">\n<nav><a href="${other}#top">Fresh bread daily</a></nav>\n`;
const makeSite = () => makeFolder({ 'a.html': page('b.html'), 'b.html': page('a.html'), 'a.css': 'a { top: 0 }' });

test('a link to a page is no dependency', async () => {
  expect((await loadGraph(makeSite().open())).imports.get('a.html')).toEqual(['a.css']);
});

test('a snapshot holds no text that a search would find, and still tells what changed', () => {
  const site = makeSite();
  site.write({ 'a.html': `${page('b.html')}${'<p>More</p>\n'.repeat(30)}` });
  site.nature(['map', 'a.html']);
  expect(Object.values(contents(site.path('.nature/map-snapshots')))).toEqual([expect.not.stringContaining('bread')]);
  site.write({ 'a.html': site.read('a.html').replace('daily', 'today') });
  expect(site.nature(['map', '--status', '--json']).json.maps).toMatchObject([{ sections: ['nav (line 2)'] }]);
});
