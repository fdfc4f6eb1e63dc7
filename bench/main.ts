import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';

const BENCHMARKS = ['speed', 'graph', 'steps', 'lint'];

const program = new Command('npm run bench --')
  .description('Measures the built command on a copy of a clone. Compare ratios, not times.')
  .argument('<clone>', 'a git clone, which is left as it is')
  .option('--only <names>', `some of ${BENCHMARKS.join(',')}`, (names) => names.split(','), BENCHMARKS)
  .parse();

// npm runs scripts in the package's folder, and says here where it was started.
const clone = resolve(process.env.INIT_CWD ?? '.', program.args[0] ?? '');
const wanted: string[] = program.opts().only;
const unknown = wanted.find((name) => !BENCHMARKS.includes(name));
if (unknown) program.error(`There is no benchmark "${unknown}". Use ${BENCHMARKS.join(', ')}.`, { exitCode: 2 });
if (!existsSync(resolve(clone, '.git'))) program.error(`${clone} is not the top of a git clone.`, { exitCode: 2 });

for (const name of wanted) {
  console.log(`${name}: ${clone}`);
  await (await import(`./${name}.js`)).run(clone);
}
