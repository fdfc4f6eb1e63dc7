const PIECE = /(?<space>[ \t]+)|(?<end>(?<![<>])&+|[;|\n()]+)|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\.)*)"|\\(?<escaped>.)|[^\s;|&()'"\\]+|./gs;
function splitCommands(line) {
  const commands = [[]];
  let word;
  for (const { 0: text, index, groups = {} } of line.matchAll(PIECE)) {
    if (groups.end) commands.push([]);
    if (groups.end || groups.space) {
      word = void 0;
      continue;
    }
    if (!word) {
      word = { value: "", bare: [], literal: [] };
      commands.at(-1)?.push(word);
    }
    const quoted = groups.single ?? groups.double ?? groups.escaped;
    word.value += quoted ?? text;
    if (quoted === void 0) word.bare.push({ text, start: index });
    if (groups.single) word.literal.push(groups.single);
  }
  return commands.filter((words) => words.length > 0);
}
const isAssignment = (word) => /^[A-Za-z_]\w*=/.test(word);
const PREFIX = /^(exec|env|then|else|do|if|nohup|time|[!{])$/;
const SHELL = /^(sh|bash|zsh|dash|source|\.)$/;
const INTERPRETER = /^(node|python[\d.]*|py|ruby|perl|php|pwsh|powershell|bun|deno|uv|npx|tsx|ts-node)$/;
const INLINE_CODE = /^(-[a-z]*c|-[emp]|--eval|-Command)$/;
function scriptOf(words) {
  const [program = "", ...args] = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !isAssignment(word) && !PREFIX.test(word))
    )
  );
  const name = program.split("/").at(-1) ?? "";
  if (!SHELL.test(name) && !INTERPRETER.test(name)) {
    return program.includes("/") && !isAssignment(program) ? { path: program, runBy: "itself" } : void 0;
  }
  const path = args.find(
    (arg) => INLINE_CODE.test(arg) || !(arg.startsWith("-") || arg === "run" || INTERPRETER.test(arg))
  );
  const isFile = path !== void 0 && /^[$./]|\.(sh|[cm]?[jt]s|py|rb|pl|php|ps1)$/.test(path);
  return isFile ? { path, runBy: SHELL.test(name) ? "shell" : "interpreter" } : void 0;
}
export {
  isAssignment,
  scriptOf,
  splitCommands
};
