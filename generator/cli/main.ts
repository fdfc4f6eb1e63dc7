import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import { printable } from '../base/common/text.js';
import { describeError, NatureError } from '../base/project/errors.js';
import { productVersion } from '../base/project/installation.js';
import { commandPosition } from './arguments.js';
import { COMMANDS } from './commands.js';
import { projectOf } from './context.js';
import { asNatureError } from './failures.js';

const FIRST_STEPS = `
To begin, in your project:
    nature populate
    nature step start --scaffold --request "what you want changed"
    nature step done`;

function usageError({ message }: CommanderError): NatureError {
  return new NatureError(message.replace(/^error: /, ''), 'Add --help to see the usage.');
}

/** Undefined when opening the project is what failed. */
function projectRootOf(program: Command): string | undefined {
  try {
    return projectOf(program).root;
  } catch {
    return undefined;
  }
}

export async function main(args: string[]): Promise<void> {
  const program = new Command('nature')
    .description('Learns the kinds of change that recur in a project, then plans and checks each one.')
    .version(productVersion())
    .option('-C <dir>', 'run as if started in this folder')
    .option('--here', 'make this folder the project, as for one package of a monorepo')
    .option('--json', 'print one JSON object')
    .addHelpText('after', FIRST_STEPS)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  const wanted = args[commandPosition(args)];
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  // Inlining is the costliest step of V8's optimiser, and a command ends too soon to gain from it. The flag is set after
  // the modules are loaded, because with a changed flag Node cannot use the precompiled code of its built-in modules.
  setFlagsFromString('--no-turbo-inlining');
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && /^commander\.(help|version)/.test(error.code)) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const known = error instanceof CommanderError ? usageError(error) : asNatureError(error, projectRootOf(program));
    if (!known) throw error;
    process.exitCode = 2;
    console.error(printable(`nature: ${describeError(known)}`));
    if (program.opts().json)
      console.log(JSON.stringify({ error: { message: known.message, remedy: known.remedy, ...known.place } }));
  }
}
