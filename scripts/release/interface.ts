// What scripts and skills can rely on in a release: its commands, their flags, and the fields of their JSON.

export type Run = (args: string[]) => { status: number | null; stdout: string };

/** The flags of every command and subcommand, read from the help. */
export function listFlags(run: Run, command: string[] = []): Record<string, string[]> {
  const [own = '', subcommands = ''] = run([...command, '--help']).stdout.split(/^Commands:$/m);
  const flags = own.split(/^Global Options:$/m)[0]?.match(/(?<=^ {2}(-\w, )?)--?[\w-]+(?!,)\b/gm) ?? [];
  const names = subcommands.match(/(?<=^ {2})[a-z-]+/gm)?.filter((name) => name !== 'help') ?? [];
  return Object.assign({ [command.join(' ')]: flags }, ...names.map((name) => listFlags(run, [...command, name])));
}

/** Each field of a JSON value with its type, as `steps[].files: array`. */
export function listFields(value: unknown, path: string = ''): string[] {
  if (value === null) return [];
  const own = `${path}: ${Array.isArray(value) ? 'array' : typeof value}`;
  if (typeof value !== 'object') return [own];
  const inner = Object.entries(value).flatMap(([key, item]) =>
    listFields(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set([own, ...inner])];
}

/** Run in this order on the recorded project, whose plan has its second step open. `_` stands for a space. */
export const COMMAND_LINES: string[][] = [
  'status',
  'plan show',
  'step start',
  'step scope README.md --reason Explain_it',
  'check -- node -e 0',
  'step verify',
  'impact',
  'step undo',
  'step redo',
  'step done --handoff Translated --risk None --undone Nothing --reason Checked_by_eye',
  'plan amend --step schema-change --goal Add_an_index --file migrations --done-when It_runs --reason Slow',
  'plan close',
  'plan new Add_a_column --step schema-change --file src/models/user.js --constraint Small --check true --replace',
  'plan amend --skip 1 --reason Later',
  'scan --limit 5',
  'populate --dry-run',
  'identify add_the_city_column_to_users --limit 5',
  'identify update_the_German_translations_and_add_a_migration',
  'identify add_a_column --nature schema-change',
  'impact src/models/user.js locales/de.json --limit 5',
  'map src/cart.js --note Totals_are_in_cents --lines 1-2',
  'map src/cart.js --status',
  'map src/cart.js --remove-note cents',
  'build',
  'build --check',
  'proposals list --limit 5',
  'learn schema-change --gotcha Back_up_first',
  'learn schema-change --request Widen_the_postcode --signal postcode',
  'taxonomy list',
  'taxonomy show schema-change',
  'taxonomy add Pricing --category Code --definition Change_a_price --risk LOW --signal price --path src/cart.js',
  'taxonomy edit pricing --risk MEDIUM --reason Money --constraint Round_down --after schema-change',
  'taxonomy split pricing Discounts --definition Change_a_discount --signal discount',
  'taxonomy merge pricing discounts --into pricing',
  'taxonomy rename pricing Price_Change',
  'library list',
  'library add price-change',
  'taxonomy remove price-change',
  'library use price-change',
  'library remove price-change',
  'library join',
  'install --commands',
  'install',
  'lint --info',
  'lint --format sarif',
  'backtest',
  'report',
].map((line) => line.split(' ').map((word) => word.replaceAll('_', ' ')));

export function runCommandLines(run: Run): Record<string, { status: number | null; fields: string[] }> {
  return Object.fromEntries(
    COMMAND_LINES.map((args) => {
      const { status, stdout } = run(['--json', ...args]);
      return [args.join(' '), { status, fields: stdout ? listFields(JSON.parse(stdout)) : [] }];
    }),
  );
}
