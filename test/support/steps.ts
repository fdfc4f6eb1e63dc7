import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { makeRepository } from './project.js';

export const SHOP = {
  'nature-taxonomy.md': `# Taxonomy

## Category: Data

### Schema Change
- Definition: Add or change a column
- Signals: "column", "schema", "migration"
- Risk: HIGH — a migration cannot be taken back
- Constraints:
  - Never edit a migration that has shipped
- Verify: \`sh check.sh\`
- Protected: \`db/shipped/**\`

### Pricing Rule
- Definition: Change how a price is worked out
- Signals: "price", "discount", "tax"
- Risk: LOW
- After: Schema Change

### Wording
- Definition: Change what the manual says
- Signals: "manual", "wording"
- Risk: LOW

## Protected Paths

- \`LICENSE\`
- \`*.pem\`

## Decision Tree
`,
  '.gitignore': 'build/\n*.log\n*.pem\n.env\n',
  LICENSE: 'MIT\n',
  'check.sh': 'if grep -h FAIL db/schema.json; then exit 1; fi\n',
  'db/schema.json': '{ "columns": ["id"] }\n',
  'db/shipped/001.sql': 'create table item (id int);\n',
  'src/price.js': 'export const price = (item) => item.cost;\n',
  'docs/manual.md': '# Manual\n',
};

export const makeShop = (files = {}, options = {}) => makeRepository({ ...SHOP, ...files }, options);

export const SHOP_PLAN = [
  ...['plan', 'new', 'Add a discount column, and use it in the price'],
  ...['--step', 'schema-change', '--goal', 'Add the column', '--file', 'db/schema.json'],
  ...['--step', 'pricing-rule', '--goal', 'Apply the discount', '--file', 'src/price.js'],
];

export const startSingle = (nature, ...files) => [
  ...['step', 'start', '--nature', nature],
  ...files.flatMap((file) => ['--file', file]),
];

export const inConversation = (id) => ({ env: { CLAUDE_CODE_SESSION_ID: id } });

/** Runs a command that has to succeed, and gives its JSON. */
export function succeed(project, args, options) {
  const result = project.nature(['--json', ...args], options);
  if (result.status !== 0)
    throw new Error(`nature ${args.join(' ')} gave ${result.status}:\n${result.stderr}${result.stdout}`);
  return result.json;
}

/** Every path with its kind, mode and bytes. Names are read as bytes too. */
export function snapshot(root, skipped = ['.git', '.nature'], folder = '') {
  const at = (path) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
  const entries = {};
  for (const name of readdirSync(at(folder), 'latin1').filter((entry) => !skipped.includes(entry))) {
    const path = folder + name;
    const stats = lstatSync(at(path));
    const mode = (stats.mode & 0o777).toString(8);
    if (stats.isSymbolicLink()) entries[path] = `link ${readlinkSync(at(path))}`;
    else if (stats.isFile()) entries[path] = `file ${mode} ${readFileSync(at(path), 'latin1')}`;
    else Object.assign(entries, { [path]: `folder ${mode}` }, snapshot(root, skipped, `${path}/`));
  }
  return entries;
}
