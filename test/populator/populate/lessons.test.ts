import { describe, expect, it } from 'vitest';
import { makeRepository } from '../../support/project.js';
import { makeShop, natureWith } from './shop.js';

describe("a nature's record", () => {
  const shop = makeShop();
  shop.commit('Round the cart total', { 'src/cart.js': '// rounded\n' });
  shop.git('revert', '--no-edit', 'HEAD');
  const { candidates } = shop.nature(['scan', '--json']).json;

  it('lists the reverts that its risk counts, and none of a commit outside it', () => {
    const reverted = candidates.flatMap(({ reverts }) => reverts.map(({ change }) => change.subject));
    expect(reverted).toEqual(['Add a legacy column to products']);
    expect(natureWith(candidates, 'migration').riskReason).toMatch(/^1 of \d+ commits was reverted/);
  });

  it('has the same count in the scan, the risk and the executor', () => {
    shop.nature(['populate', '--yes']);
    for (const { commits, riskReason, executor } of candidates.filter((candidate) => candidate.commits > 0)) {
      expect(riskReason).toContain(` of ${commits} commits`);
      expect(shop.read(`.claude/skills/${executor}/SKILL.md`)).toContain(` of ${commits} commits`);
    }
  });

  it('is not offered again by scan once the user has removed it', () => {
    expect(shop.nature(['taxonomy', 'remove', natureWith(candidates, 'translation').id]).status).toBe(0);
    expect(shop.nature(['scan', '--json']).json).toMatchObject({ candidates: [], proposals: 0 });
    expect(shop.nature(['scan']).stdout).not.toContain('nature proposals');
  });
});

it("makes the project's coding rules its conventions", () => {
  const library = makeRepository({
    'CONTRIBUTING.md':
      '# Contributing\n\n## Code Style\n\nAvoid ternary expressions.\n\n## Chat\n\nNever shout at anyone.\n',
  });
  for (const kind of ['dates', 'numbers', 'strings', 'lists']) {
    library.commit(`Let the parser read ${kind}`, { 'src/parser.py': kind });
    library.commit(`Explain ${kind} in the docs`, { 'docs/guide.md': kind });
  }
  expect(library.nature(['scan', '--json']).json.conventions).toEqual([
    'Avoid ternary expressions. (`CONTRIBUTING.md:5`)',
  ]);
});
