import { makeRepository } from './project.js';

const FIELDS = ['email', 'phone', 'status', 'avatar', 'locale', 'timezone', 'nickname', 'birthday'];

/** A small web shop whose history holds two kinds of change. `suffix` ends the subject of each schema change. */
export function makeShop({ suffix = '', ...options } = {}) {
  const shop = makeRepository(
    {
      'package.json': JSON.stringify({ name: 'shop', scripts: { test: 'node --test' } }),
      'src/models/user.js': 'export const fields = [];\n',
      'migrations/000_start.sql': 'create table users ();\n',
      'locales/de.json': '{}\n',
      'locales/fr.json': '{}\n',
    },
    options,
  );
  for (const [i, field] of FIELDS.entries()) {
    shop.commit(`Add the ${field} column to users${suffix}`, {
      'src/models/user.js': `export const fields = ${JSON.stringify(FIELDS.slice(0, i + 1))};\n`,
      [`migrations/00${i + 1}_${field}.sql`]: `alter table users add ${field} text;\n`,
    });
    const strings = `${JSON.stringify({ revision: i })}\n`;
    shop.commit('Update the German and French translations', {
      'locales/de.json': strings,
      'locales/fr.json': strings,
    });
  }
  return shop;
}
