import { expect, test } from 'vitest';
import { makeFolder } from '../../support/project.js';
import { makeShop, SHOP, startSingle, succeed } from '../../support/steps.js';

const say = (project, ...args) => project.nature(args).stdout;

test('a missing tool is told alike by check, verify and the report', () => {
  const shop = makeShop();
  succeed(shop, ['plan', 'new', 'Reword', '--step', 'wording', '--file', 'docs/', '--check', 'no-such-tool lint']);
  succeed(shop, ['step', 'start']);
  const baseline = say(shop, 'check', '--', 'no-such-tool', 'lint');
  shop.write({ 'docs/manual.md': 'New\n' });
  for (const text of [baseline, say(shop, 'step', 'verify')]) {
    expect(text).toMatch(/could not run[\s\S]*another way[\s\S]*step done --reason/);
    expect(text).not.toMatch(/before the change|mend what fails/);
  }
  expect(succeed(shop, ['step', 'done', '--reason', 'Not installed']).report.remainingRisk).toContain('could not run');
});

test('without a terminal a long output is cut, and kept whole', () => {
  const shop = makeShop({ 'count.js': 'for (let i = 1; i <= 300; i++) console.log("row " + i + ".");' });
  const passing = say(shop, 'check', '--', 'node', 'count.js');
  expect(passing).toMatch(/^\[288 lines left out\]\nrow 289\.[\s\S]*row 300\./);
  expect(shop.read(/\.nature\/\S+\.log/.exec(passing)[0]).match(/row/g)).toHaveLength(300);
  const failing = say(shop, 'check', '--', 'node count.js && false');
  expect(failing).toMatch(/^row 1\.[\s\S]*220 lines left out[\s\S]*row 300\./);
  expect(say(shop, 'check', '--', 'printf short')).toMatch(/^short\nRecorded/);
});

test('in a folder without git or checks, each thing is said where it applies, and once', () => {
  const taxonomy = SHOP['nature-taxonomy.md'].replace(/- Verify.*\n/, '');
  const site = makeFolder({ 'nature-taxonomy.md': taxonomy, 'a.html': 'a', 'b.html': 'b', 'css/a.css': '' });
  const files = ['--file', 'a.html', '--file', 'b.html', '--file', 'css'];
  succeed(site, ['plan', 'new', 'Open on Sunday', '--step', 'wording', ...files, '--done-when', 'Both show Sunday']);
  succeed(site, ['step', 'start']);
  site.write({ 'a.html': 'Sunday' });
  const verified = say(site, 'step', 'verify');
  expect(verified).toMatch(/not changed: b\.html\.\n[\s\S]*Done when: Both show Sunday\n.*--risk.*--undone/);
  const planned = [verified, say(site, 'step', 'verify'), say(site, 'step', 'done', '--handoff', 'Half')];
  expect(planned.at(-1)).toMatch(/verification passed[\s\S]*not changed: b\.html[\s\S]*the plan is finished/);

  const single = [say(site, ...startSingle('wording', 'b.html'))];
  site.write({ 'b.html': 'Sunday' });
  single.push(say(site, 'step', 'verify'), say(site, 'step', 'done'), say(site, 'step', 'undo'));
  expect(single.join('')).not.toContain('plan');
  const all = [...planned, ...single].join('');
  expect(all.match(/No check was run/g)).toHaveLength(1);
  expect(all).not.toMatch(/\bgit|commit/);
});
