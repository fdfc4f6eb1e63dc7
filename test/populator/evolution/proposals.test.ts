import { describe, expect, test } from 'vitest';
import { logFinished } from '../../../generator/executor/steps/finished-log.js';
import { parseTaxonomy } from '../../../generator/knowledge/taxonomy/parse.js';
import { acceptProposals, previewProposal, rejectProposals } from '../../../generator/populator/evolution/decide.js';
import { listProposals } from '../../../generator/populator/evolution/propose.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { cloneOf, contents, edit, guide, refused, run, skill, TAXONOMY } from './support.js';

const NATURES = `
## Category: Shop

### Pricing
- Definition: Change how a price is worked out
- Signals: "price"
- Risk: LOW
- Paths: \`pricing/**\`

### Mailing
- Definition: Change a message that is sent
- Signals: "mail"
- Risk: LOW
- Paths: \`mail/**\`

## Decision Tree

1. price → Pricing
2. mail → Mailing
`;
const THINGS = ['books', 'tools', 'games', 'plants', 'shoes', 'lamps', 'bikes', 'paints'];

let change = 0;
/** A commit for each of the first `count` things. */
const commitEach = (project, count, subject, ...paths) =>
  THINGS.slice(0, count).map((thing) =>
    project.commit(
      subject.replace('%', thing),
      Object.fromEntries(paths.map((path) => [path.replace('%', thing), `value = ${change++}\n`])),
    ),
  );

/** A shop whose taxonomy has seen its whole history. */
function makeShop() {
  const project = makeRepository({ 'pricing/rules.py': 'a\n', 'mail/send.py': 'b\n', 'CONTRIBUTING.md': '# Help\n' });
  commitEach(project, 3, 'Change the price of %', 'pricing/rules.py');
  const head = commitEach(project, 3, 'Reword the mail about %', 'mail/send.py').at(-1);
  project.commit('Add the taxonomy', { [TAXONOMY]: `# Taxonomy\n<!-- As of: ${head.slice(0, 10)} -->\n${NATURES}` });
  return project;
}

const open = (project) => listProposals(project.open());
const ids = async (project) => (await open(project)).map(({ id }) => id);
const natureOf = (project, id) => parseTaxonomy(project.read(TAXONOMY)).natures.find((nature) => nature.id === id);
const addDiscounts = (project, count = 4) => commitEach(project, count, 'Discount for %', 'pricing/rules.py');
const addLocales = (project) => commitEach(project, 4, 'Translate the page of %', 'locales/%.json');

test('with nothing new, or only a few usual commits, nothing is proposed and no file changes', async () => {
  const project = makeShop();
  run(project, 'build');
  project.commit('Add the executors');
  commitEach(project, 2, 'Round the price of %', 'pricing/rules.py');
  project.commit('Add a helper', { 'util/text.py': 'x\n' });
  edit(project, skill('pricing'), (text) => `${text}Mine.\n`);
  const before = contents(project.root);
  expect(run(project, 'populate', '--yes')).toMatchObject({ proposals: [], written: [] });
  expect(run(project, 'proposals', 'accept', '--all').accepted).toEqual([]);
  expect(refused(project, 'proposals', 'reject', 'new-x')).toContain('no open proposal');
  expect(contents(project.root)).toEqual(before);
});

describe('what new commits bear out', () => {
  test('a new nature, under the name that the user gives it', async () => {
    const project = makeShop();
    const hashes = addLocales(project);
    const [proposal, ...others] = await open(project);
    expect([proposal.kind, others]).toEqual(['new', []]);
    expect(proposal.evidence.map(({ hash }) => hash).sort()).toEqual(hashes.sort());
    expect((await previewProposal(project.open(), proposal.id)).diff).toContain('+- Paths: `locales/**`');
    await acceptProposals(project.open(), [proposal.id], 'Wording');
    expect(natureOf(project, 'wording').paths).toEqual(['locales/**']);
    expect(await ids(project)).toEqual([]);
  });

  test('a signal, a path and a gotcha', async () => {
    const project = makeShop();
    commitEach(project, 4, 'Discount for %', 'pricing/rules.py', 'pricing/net.py', 'rates.py');
    project.commit('Warn', { 'CONTRIBUTING.md': '# Help\n\nNever use floats in `pricing/rules.py`.\n' });
    expect(await ids(project)).toEqual(['signals-pricing', 'paths-pricing', 'gotchas-pricing']);
    await acceptProposals(project.open(), 'all');
    expect(natureOf(project, 'pricing')).toMatchObject({
      signals: ['price', 'discount'],
      paths: ['pricing/**', 'rates.py'],
    });
    expect(project.read(guide('pricing'))).toContain('Never use floats');
    expect(await ids(project)).toEqual([]);
  });

  test('a higher risk after reverts', async () => {
    const project = makeShop();
    for (const thing of THINGS.slice(0, 3)) {
      project.commit(`Lower the price of ${thing}`, { 'pricing/rules.py': thing });
      project.git('revert', '--no-edit', 'HEAD');
    }
    await acceptProposals(project.open(), ['risk-pricing']);
    expect(natureOf(project, 'pricing').risk).not.toBe('LOW');
    expect(natureOf(project, 'pricing').riskReason).toContain('3 of 9');
  });

  test('a folder that moved is followed, and one that is gone retires its nature', async () => {
    const project = makeShop();
    project.git('mv', 'pricing', 'billing');
    project.commit('Rename the folder');
    const hash = project.commit('Stop sending anything', { 'mail/send.py': null });
    expect(await open(project)).toMatchObject([
      { id: 'paths-pricing', summary: expect.stringContaining('pricing/** → billing/**') },
      { id: 'retire-mailing', evidence: [{ hash }] },
    ]);
    await acceptProposals(project.open(), 'all');
    expect(parseTaxonomy(project.read(TAXONOMY)).natures).toMatchObject([{ id: 'pricing', paths: ['billing/**'] }]);
  });

  test('files that are dealt out to several folders, after an earlier move, are still followed', async () => {
    const project = makeShop();
    project.commit('Add a footer', { 'mail/footer.py': 'footer\n' });
    project.git('mv', 'mail', 'post');
    project.commit('Rename the folder');
    const [send, footer] = [project.read('post/send.py'), project.read('post/footer.py')];
    const dealt = { 'apps/cart/post/send.py': send, 'apps/help/post/footer.py': footer };
    project.commit('Split into apps', { 'post/send.py': null, 'post/footer.py': null, ...dealt });
    expect((await open(project)).map(({ summary }) => summary)).toEqual(['Mailing, paths: mail/** → apps/*/post/**']);
  });

  test('one burst of commits is no habit', async () => {
    const project = makeShop();
    commitEach(project, 4, 'Reword the mail about %', 'mail/send.py');
    for (const thing of THINGS) {
      project.write({ 'pricing/rules.py': thing });
      project.git('commit', '-qam', `Annotate ${thing}`);
    }
    expect(await ids(project)).toEqual([]);
  });

  test('a merge of natures that now change together', async () => {
    const project = makeShop();
    commitEach(project, 5, 'Mail the price of %', 'pricing/rules.py', 'mail/send.py');
    await acceptProposals(project.open(), ['merge-mailing']);
    expect(natureOf(project, 'pricing').paths).toEqual(['pricing/**', 'mail/**']);
  });

  test('no merge of natures that only name the same files, with history or without', async () => {
    const files = { [TAXONOMY]: NATURES.replace('`mail/**`', '`pricing/**`'), 'pricing/a.py': '', 'pricing/b.py': '' };
    expect(await ids(makeFolder(files))).toEqual([]);
    const project = makeRepository(files);
    commitEach(project, 6, 'Raise the price of %', 'pricing/a.py');
    expect((await ids(project)).join()).not.toContain('merge');
  });

  test('a split of a nature whose changes have diverged', async () => {
    const project = makeShop();
    commitEach(project, 5, 'Raise the price of %', 'pricing/rules.py');
    commitEach(project, 4, 'Set the tax on %', 'pricing/tax/rates.py');
    await acceptProposals(project.open(), ['split-pricing'], 'Taxes');
    expect(natureOf(project, 'taxes')).toMatchObject({ paths: ['pricing/tax/*'], category: 'Shop' });
    expect(natureOf(project, 'pricing').signals).toEqual(['price']);
  });
});

test('the files of finished steps are evidence, with no commit at all', async () => {
  const project = makeShop();
  project.write({ 'templates/order.txt': 'x' });
  const step = { nature: 'mailing', goal: 'Reword', files: ['mail/send.py', 'templates/order.txt'] };
  logFinished(project.open(), 'a', step);
  expect(await ids(project)).toEqual([]);
  logFinished(project.open(), 'b', step);
  expect(await open(project)).toMatchObject([
    { id: 'paths-mailing', reasons: [expect.stringContaining('2 finished steps')] },
  ]);
});

test('a rejection holds in a clone and through a rename, until the evidence grows', async () => {
  const project = makeShop();
  addDiscounts(project);
  await rejectProposals(project.open(), ['signals-pricing'], 'too broad --> no');
  edit(project, TAXONOMY, (text) => text.replaceAll('Pricing', 'Tariff'));
  addDiscounts(project, 1);
  expect(await ids(cloneOf(project))).toEqual([]);
  addDiscounts(project, 2);
  expect(await ids(project)).toEqual(['signals-tariff']);
});

test('a nature that the user removes is not proposed back by the commits that it already had', async () => {
  const project = makeShop();
  commitEach(project, 5, 'Change the price of %', 'pricing/rules.py');
  run(project, 'taxonomy', 'remove', 'pricing');
  expect(await ids(project)).toEqual([]);
  commitEach(project, 3, 'Change the price of %', 'pricing/rules.py');
  expect(await open(project)).toMatchObject([{ kind: 'new' }]);
});

test('accepting one proposal leaves the others open, and undoing it by hand holds', async () => {
  const project = makeShop();
  addDiscounts(project);
  addLocales(project);
  const [signals, added] = await ids(project);
  await acceptProposals(project.open(), [signals]);
  edit(project, TAXONOMY, (text) => text.replace(', "discount"', ''));
  expect(await ids(project)).toEqual([added]);
  await acceptProposals(project.open(), [added]);
  expect(project.read(TAXONOMY)).not.toMatch(/Accepted|Proposals since|discount/);
  expect(await ids(project)).toEqual([]);
});

test('an edited executor is merged three ways in a fresh clone, and a conflict keeps the user’s line', () => {
  const project = makeShop();
  run(project, 'build');
  edit(project, skill('pricing'), (text) =>
    `${text.replace(/\*\*Risk:.*/, '**Risk:** ask finance')}`.replace('## Phase 4', 'Mine.\n\n## Phase 4'),
  );
  run(project, 'taxonomy', 'edit', 'pricing', '--risk', 'MEDIUM', '--constraint', 'Use whole cents');
  expect(project.read(skill('pricing'))).not.toContain('whole cents');
  project.commit('Add the executors');

  const clone = cloneOf(project);
  expect(run(clone, 'proposals', 'show', 'executor-pricing').proposal.diff).toContain('+- Use whole cents');
  const { stdout } = clone.nature(['proposals', 'accept', 'executor-pricing']);
  expect(stdout).toContain('  < **Risk:** ask finance\n  > **Risk:** MEDIUM');
  for (const text of ['ask finance', 'Mine.', 'Use whole cents']) expect(clone.read(skill('pricing'))).toContain(text);
  expect(run(clone, 'build').kept).toEqual([{ path: skill('pricing'), reason: 'edited', outdated: false }]);
});
