import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { NatureError } from '../generator/base/project/errors.js';
import { positiveInteger } from '../generator/cli/context.js';
import { scoreChanges } from './accuracy/changes.js';
import { gitSucceeds } from './accuracy/checkout.js';
import { scoreRequests } from './accuracy/requests.js';
import { scoreTickets } from './accuracy/tickets.js';
import { gradeTrial, prepareTrial } from './accuracy/trial.js';
import { runQuick } from './speed.js';

const BENCHMARKS = ['speed', 'graph', 'steps', 'lint'];

// npm runs scripts in the package's folder, and says here where it was started.
const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function existingPath(path: string): string {
  if (!existsSync(typedPath(path))) throw new InvalidArgumentError('There is nothing at that path.');
  return typedPath(path);
}

function clonePath(path: string): string {
  const clone = existingPath(path);
  if (!gitSucceeds(clone, ['ls-remote', clone, 'HEAD'])) throw new InvalidArgumentError('Name the top of a git clone.');
  return clone;
}

function benchmarkNames(text: string): string[] {
  const names = text.split(',');
  if (names.every((name) => BENCHMARKS.includes(name))) return names;
  throw new InvalidArgumentError(`Use ${BENCHMARKS.join(', ')}.`);
}

const program = new Command('npm run bench --')
  .description('Measures the built command on copies of clones. bench/README.md gives the methods.')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2));

const onClones = (parent: Command, name: string, description: string): Command =>
  parent
    .command(name)
    .description(description)
    .argument('<clone...>', 'full git clones', (path, earlier: string[] = []) => [...earlier, clonePath(path)]);

program
  .command('time', { isDefault: true })
  .description('time the commands, and check the graph, on one clone (the default)')
  .argument('<clone>', 'a git clone', clonePath)
  .option('--only <names>', `some of ${BENCHMARKS.join(',')}`, benchmarkNames, BENCHMARKS)
  .addOption(new Option('--quick', 'only populate, identify, step start --request and review').conflicts('only'))
  .action(async (clone: string, { only, quick }: { only: string[]; quick?: boolean }) => {
    if (quick) return runQuick(clone);
    for (const name of only) {
      console.log(`${name}: ${clone}`);
      await (await import(`./${name}.js`)).run(clone);
    }
  });

onClones(program, 'changes', 'score identify, scaffold and review on real commits')
  .addOption(new Option('--only <part>', 'leave the other part out').choices(['additions', 'review']))
  .option('--cases <n>', 'commits from each clone, beside half as many additions', positiveInteger, 40)
  .option('--verbose', 'say what was missed')
  .action(scoreChanges);

onClones(program, 'tickets', 'score identify on the bug reports of SWE-bench Lite')
  .requiredOption('--data <file>', 'the reports, as a JSON array', existingPath)
  .option('--verbose', 'give the result for each report')
  .action(scoreTickets);

onClones(program, 'requests', 'score identify on everyday requests')
  .option('--data <file>', 'requests of your own, in the form of accuracy/requests.jsonl', existingPath)
  .option('--verbose', 'say what was missed')
  .action(scoreRequests);

const trial = program.command('trial').description('the same tasks for an agent, with and without the product');
onClones(trial, 'prepare', 'make two projects for each task')
  .requiredOption('--out <folder>', 'where to make them', typedPath)
  .option('--only <names>', 'some of the tasks', (names) => names.split(','))
  .option('--data <file>', 'tasks of your own, in the form of accuracy/trial.jsonl', existingPath)
  .action(prepareTrial);
trial
  .command('grade')
  .description('compare what the agents did')
  .argument('<folder>', 'the --out folder of prepare', existingPath)
  .action(gradeTrial);

await program.parseAsync().catch((error) => {
  if (!(error instanceof NatureError)) throw error;
  program.error(`${error.message} ${error.remedy}`);
});
