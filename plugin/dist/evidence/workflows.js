import { isMap, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
const WORKFLOW_FILE = /^(\.(github|gitea|forgejo)\/workflows\/[^/]+|\.gitlab-ci|\.circleci\/config|\.travis|azure-pipelines|bitbucket-pipelines)\.ya?ml$/;
const NOT_A_CHECK = /release|publish|deploy|docker|stale|mirror|codeql|fuzz|bench|dist|\bcd\b/i;
const COMMAND_KEYS = ["run", "script", "command"];
const NEEDS_ITS_JOB = /[$`|<>]|\\$/;
function folderOf(ancestors) {
  for (const node of ancestors.toReversed()) {
    if (!isMap(node)) continue;
    const folder = node.get("working-directory") ?? node.getIn(["defaults", "run", "working-directory"]);
    if (typeof folder === "string") return folder.replace(/^\.(\/|$)|\/$/g, "");
  }
  return "";
}
function scriptsOf({ key, value }) {
  if (!isScalar(key) || !COMMAND_KEYS.includes(String(key.value))) return [];
  return (isSeq(value) ? value.items : [value]).filter(isScalar);
}
function workflowCommands({ path, text, lines }) {
  const lineCounter = new LineCounter();
  const commands = [];
  visit(parseDocument(text, { lineCounter, uniqueKeys: false }), {
    Pair(_, pair, ancestors) {
      for (const script of scriptsOf(pair)) {
        const first = lineCounter.linePos(script.range?.[0] ?? 0).line;
        let folder = folderOf(ancestors);
        for (const part of String(script.value).split(/(?<!\\)\n|&&/)) {
          const command = part.replaceAll("\\\n", " ").replace(/\s+/g, " ").trim();
          folder = /^cd (\S+)$/.exec(command)?.[1]?.replace(/^\.\/|\/$/g, "") ?? folder;
          if (!command || NEEDS_ITS_JOB.test(command + folder)) continue;
          const start = part.trim().split("\n")[0] ?? "";
          const index = lines.findIndex((line, i) => i >= first - 1 && line.includes(start));
          commands.push({ command, source: `${path}:${index < 0 ? first : index + 1}`, folder });
        }
      }
    }
  });
  return commands;
}
export {
  NOT_A_CHECK,
  WORKFLOW_FILE,
  workflowCommands
};
