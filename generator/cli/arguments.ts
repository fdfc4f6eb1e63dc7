const ARGUMENTS_VARIABLE = 'NATURE_POWERSHELL_ARGUMENTS';

/** Where the command's name stands, after any global options. */
export const commandPosition = (args: string[]): number =>
  args.findIndex((arg, i) => !arg.startsWith('-') && args[i - 1] !== '-C' && arg !== 'help');

/** The arguments that bin/nature.ps1 passed, if that is what started this process. */
export function takePowerShellArguments(): string[] | undefined {
  const passed = process.env[ARGUMENTS_VARIABLE];
  if (passed === undefined) return undefined;
  // A check may run nature again.
  delete process.env[ARGUMENTS_VARIABLE];
  const args: string[] = JSON.parse(passed);
  // PowerShell swallows the `--` of `nature check -- npm test --watch` on the way into a script.
  const command = commandPosition(args);
  const program = command + 1 + commandPosition(args.slice(command + 1));
  const lostSeparator = args[command] === 'check' && program > command && args[program - 1] !== '--';
  return lostSeparator ? args.toSpliced(program, 0, '--') : args;
}
