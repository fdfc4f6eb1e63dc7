// Tells whether a command that was run stands for one that a step asks for. Nothing here runs anything.
import { posix } from 'node:path';

/** Quoted for a POSIX shell, where it needs to be. */
export const shellWord = (word: string): string =>
  /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** One program call, without the words that do not change what it checks. */
export interface Call {
  folder: string;
  words: string[];
}

const TOKEN = /&&|\d?>&\d|[|;&]+|(?:"[^"]*"|'[^']*'|[^\s|;&"'])+/g;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;
const LAUNCHER =
  /^(?:env|time|npx|bunx|(?:npm|pnpm|yarn|bundle) exec|(?:uv|poetry|pipenv|pdm|hatch) run|python[\d.]*(?: -m)?) /;
/** Without a script, these check nothing. */
const INTERPRETER = /^((ba|z)?sh|node|ruby|php|perl|tsx)$/;
const IRRELEVANT_WORD = /^(?:--|-[qv]+|--(?:quiet|silent|verbose|no-color)|\d?>&\d|\.|\.\/\.\.\.)$/;

function essentialWords(tokens: string[]): string[] {
  const words = tokens.filter((word) => !IRRELEVANT_WORD.test(word));
  for (;;) {
    const launcher = LAUNCHER.exec(words.slice(0, 3).join(' '))?.[0];
    if (ASSIGNMENT.test(words[0] ?? '')) words.shift();
    else if (launcher) words.splice(0, launcher.split(' ').length - 1);
    else break;
  }
  const [path = '', ...rest] = words;
  const program = posix.basename(path).replace(/^(gradle|mvn)w$/, '$1');
  if (/^python[\d.]*$/.test(program) && rest.length > 0) return essentialWords(['python', ...rest]);
  if (!/^(npm|pnpm|yarn|bun)$/.test(program)) return [program, ...rest.map((word) => word.replace(/^\.\/|\/$/g, ''))];
  // Every package manager runs the same scripts.
  return ['npm', ...rest.filter((word, i) => i > 1 || !/^(run|run-script|-s)$/.test(word))];
}

/** The calls of `a && b`. Where a pipe or `;` could hide a failure, the whole line is one call that equals only itself. */
export function callsOf(line: string, start: string = '.'): Call[] {
  const raw = line.match(TOKEN) ?? [];
  const tokens = raw.map((token) => token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  if (raw.some((token) => token !== '&&' && /^[|;&]/.test(token)))
    return [{ folder: start, words: [tokens.join(' ')] }];
  if (tokens.length === 3 && /^(ba|z)?sh -l?c$/.test(tokens.slice(0, 2).join(' ')))
    return callsOf(tokens[2] ?? '', start);
  const calls: Call[] = [];
  let [folder, from] = [start, 0];
  for (const [at, token] of [...raw, '&&'].entries()) {
    if (token !== '&&') continue;
    const words = tokens.slice(from, at);
    if (words[0] === 'cd') folder = posix.join(folder, words[1] ?? '', '.').replace(/\/$/, '');
    else if (words.length > 0) calls.push({ folder, words: essentialWords(words) });
    from = at + 1;
  }
  return calls;
}

/**
 * Whether `part` is the command `whole`, limited to some files or tests. Where `whole` is one word, the extra word
 * must look like a flag or a path: `pytest a.py` is a part of `pytest`, but `make clean` is no part of `make`.
 */
function runsSubsetOf(part: Call, whole: Call): boolean {
  const within = whole.folder === '.' || `${part.folder}/`.startsWith(`${whole.folder}/`);
  const extra = [...part.words];
  for (const word of whole.words) {
    if (!extra.includes(word)) return false;
    extra.splice(extra.indexOf(word), 1);
  }
  if (!within || part.words[0] !== whole.words[0] || extra.some((word) => /^--(help|version)$/.test(word)))
    return false;
  return whole.words.length > 1 || extra.length === 0 || /^-|[/.]/.test(extra[0] ?? '');
}

/** Whether `run` did all of the `wanted` check, a part of it, or none. */
export function checkCoverage(run: Call[], wanted: Call): 'whole' | 'part' | undefined {
  const differsOnlyInPaths = (call: Call): boolean =>
    (call.words.length === wanted.words.length || !INTERPRETER.test(call.words.join(' '))) &&
    wanted.words.every((word) => call.words.includes(word) || (/[/.]/.test(word) && !word.startsWith('-')));
  if (run.some((call) => runsSubsetOf(wanted, call) && differsOnlyInPaths(call) && call.folder === wanted.folder))
    return 'whole';
  // `go test ./a` against `go test -race ./...` is a part too, though a flag is missing.
  const bare = { ...wanted, words: wanted.words.filter((word, i) => i === 0 || !word.startsWith('-')) };
  const loose = bare.words.length > 1 ? bare : wanted;
  return run.some((call) => runsSubsetOf(call, loose)) ? 'part' : undefined;
}
