export interface Word {
  /** Without its quotes; variables stay as typed. */
  value: string;
  /** The stretches of it that no quotes cover, with their offsets in the command line. */
  bare: { text: string; start: number }[];
  /** The stretches in single quotes, where the shell expands nothing. */
  literal: string[];
}

const PIECE =
  /(?<space>[ \t]+|(?<!\S)#[^\n]*)|(?<end>(?<![<>])&+|[;|\n()]+)|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\.)*)"|\\(?<escaped>.)|[^\s;|&()'"\\]+|./gs;

/** Splits a command line into simple commands, far enough to tell which files they name. Nothing is run. */
export function splitCommands(line: string): Word[][] {
  const commands: Word[][] = [[]];
  let word: Word | undefined;
  for (const { 0: text, index, groups = {} } of line.matchAll(PIECE)) {
    if (groups.end) commands.push([]);
    if (groups.end || groups.space) {
      word = undefined;
      continue;
    }
    if (!word) {
      word = { value: '', bare: [], literal: [] };
      commands.at(-1)?.push(word);
    }
    const quoted = groups.single ?? groups.double ?? groups.escaped;
    word.value += quoted ?? text;
    if (quoted === undefined) word.bare.push({ text, start: index });
    if (groups.single) word.literal.push(groups.single);
  }
  return commands.filter((words) => words.length > 0);
}

/** Whether a quote is left open, which no shell accepts. Heredocs and substitutions are not parsed, so a line with one passes. */
export const hasOpenQuote = (line: string): boolean =>
  !/<<|\$[(']|`/.test(line) && [...line.matchAll(PIECE)].some(([piece]) => piece === '"' || piece === "'");

export const isAssignment = (word: string): boolean => /^[A-Za-z_]\w*=/.test(word);

const PREFIX = /^(exec|env|then|else|do|if|nohup|time|[!{])$/;
const SHELL = /^(sh|bash|zsh|dash|source|\.)$/;
const INTERPRETER = /^(node|python[\d.]*|py|ruby|perl|php|pwsh|powershell|bun|deno|uv|npx|tsx|ts-node)$/;
const INLINE_CODE = /^(-[a-z]*c|-[emp]|--eval|-Command)$/;

export interface Script {
  path: string;
  runBy: 'itself' | 'shell' | 'interpreter';
}

/** The file that a simple command runs, if it names one. */
export function scriptRunBy(words: string[]): Script | undefined {
  const [program = '', ...args] = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !isAssignment(word) && !PREFIX.test(word)),
    ),
  );
  const name = program.split('/').at(-1) ?? '';
  if (!SHELL.test(name) && !INTERPRETER.test(name)) {
    return program.includes('/') && !isAssignment(program) ? { path: program, runBy: 'itself' } : undefined;
  }
  const path = args.find(
    (arg) => INLINE_CODE.test(arg) || !(arg.startsWith('-') || arg === 'run' || INTERPRETER.test(arg)),
  );
  const isFile = path !== undefined && /^[$./]|\.(sh|[cm]?[jt]s|py|rb|pl|php|ps1)$/.test(path);
  return isFile ? { path, runBy: SHELL.test(name) ? 'shell' : 'interpreter' } : undefined;
}
