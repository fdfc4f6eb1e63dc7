import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BROWSER, launchBrowser } from '../../support/browser.js';
import { makeShop } from '../../support/histories.js';
import { makeDashboard, makeFolder, makeRepository } from '../../support/project.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';

// CI installs a browser, so there its absence is a failure.
test.runIf(BROWSER || process.env.CI)(
  'the page draws offline, in light and dark and on a phone, and markup stays text',
  async () => {
    const shop = makeShop({ suffix: ` ${MARKUP}` });
    shop.nature(['populate', '--yes']);
    shop.write({ 'nature-taxonomy.md': shop.read('nature-taxonomy.md').replace(/^### .*/m, `$& ${MARKUP}`) });
    const address = pathToFileURL(shop.path(shop.nature(['report', '--json']).json.path)).href;
    const browser = await launchBrowser();
    try {
      const backgrounds = [];
      for (const [colorScheme, width] of [
        ['light', 1200],
        ['dark', 360],
      ]) {
        const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 }, offline: true });
        const surprises = [];
        page.on('request', (request) => request.url() !== address && surprises.push(request.url()));
        for (const event of ['console', 'pageerror', 'dialog']) page.on(event, (what) => surprises.push(String(what)));
        await page.goto(address);
        const seen = await page.evaluate(() => ({
          charts: [...document.querySelectorAll('canvas')].map(
            (canvas) => Chart.getChart(canvas).getDatasetMeta(0).data.length > 0,
          ),
          images: document.images.length,
          overflows: document.documentElement.scrollWidth > innerWidth,
          text: document.querySelector('main').textContent,
          background: getComputedStyle(document.body).backgroundColor,
        }));
        expect(seen).toMatchObject({
          charts: [true, true],
          images: 0,
          overflows: false,
          text: expect.stringContaining(MARKUP),
        });
        expect(surprises).toEqual([]);
        backgrounds.push(seen.background);
      }
      expect(backgrounds[0]).not.toBe(backgrounds[1]);
    } finally {
      await browser.close();
    }
  },
);

test('findings are anchored to the files that show them', () => {
  const project = makeRepository({
    'src/a.js': "import './b.js';\n",
    'src/b.js': "import './a.js';\n",
    'src/pay.js': '',
    'web/form.js': '',
  });
  for (let i = 0; i < 8; i++) {
    const hash = project.commit(`Accept card type ${i}`, { 'src/pay.js': `// ${i}\n`, 'web/form.js': `// ${i}\n` });
    if (i < 3) project.git('revert', '--no-edit', hash);
  }
  const { findings, hotspots } = project.nature(['report', '--json']).json;
  const filesOf = (kind) => findings.filter((finding) => finding.kind === kind).flatMap(({ files }) => files);
  expect(hotspots[0]).toMatchObject({ path: 'src/pay.js', changes: 11, setbacks: 3, hasTest: false });
  expect(filesOf('import cycle').sort()).toEqual(['src/a.js', 'src/b.js']);
  for (const kind of ['fragile file', 'no tests', 'hidden coupling'])
    expect(filesOf(kind), kind).toEqual(['src/pay.js', 'web/form.js']);
});

test('a folder without git gets its natures, and an empty one a page that claims nothing', () => {
  expect(makeDashboard().nature(['report', '--json']).json).toMatchObject({ commits: 0, natures: { length: 7 } });
  expect(makeFolder().nature(['report', '--json']).json).toMatchObject({ natures: [], findings: [], healthy: [] });
});

test('--out replaces an earlier report with the same bytes, and no other file', () => {
  const { nature, read } = makeDashboard();
  nature(['report', '--out', '../pages/r.html']);
  const first = read('../pages/r.html');
  expect(nature(['report', '--out', '../pages/r.html'], { env: { TZ: 'Asia/Tokyo' } }).status).toBe(0);
  expect(read('../pages/r.html')).toBe(first);
  expect(nature(['report', '--out', 'dashboard.html'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a report'),
  });
});

test('files of one Go package that use each other are no import cycle', () => {
  const project = makeFolder({
    'go.mod': 'module example.com/m\n',
    'api/a.go': 'package api\nfunc First() { Second() }\n',
    'api/b.go': 'package api\nfunc Second() { First() }\n',
  });
  expect(project.nature(['impact', 'api/a.go', '--json']).json.dependents).toMatchObject([{ path: 'api/b.go' }]);
  expect(project.nature(['report', '--json']).json.findings).toEqual([]);
});

test('configuration that changes often is not said to lack tests', () => {
  const paths = ['app/pay.py', 'app/settings.py', 'app/menu.yaml', 'config/routes.rb', 'web/vitest.config.js'];
  const project = makeRepository({ 'README.md': '' });
  for (let i = 0; i < 9; i++) project.commit(`Edit ${i}`, Object.fromEntries(paths.map((path) => [path, `${i}\n`])));
  const { findings } = project.nature(['report', '--json']).json;
  expect(findings.filter(({ kind }) => kind === 'no tests').flatMap(({ files }) => files)).toEqual(['app/pay.py']);
});
