import { posix } from "node:path";
import { folderOf } from "../common/paths.js";
import { redactSecrets } from "../project/secrets.js";
import { readConfig } from "./config-file.js";
import { conventionalChecks } from "./conventions.js";
import { scriptChecks, targetChecks } from "./tasks.js";
import { recogniseTool } from "./tools.js";
import { NOT_A_CHECK, WORKFLOW_FILE, workflowCommands } from "./workflows.js";
const MANIFEST = /^(package\.json|pyproject\.toml|manage\.py|go\.mod|Cargo\.toml|pom\.xml|Gemfile|composer\.json|main\.tf)$/;
const NOT_A_PACKAGE = /(^|\/)(\.|(examples?|fixtures?|tests?|testdata|templates?|vendor|third_party|fuzz)\/)/;
const PACKAGE_DEPTH = 2;
const MAX_PACKAGES = 12;
const MAX_COMMAND_LENGTH = 160;
const LOCKFILES = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", bun: "bun.lock" };
function packageManager(files, folder) {
  const locks = (name) => files.includes(name) || files.includes(posix.join(folder, name));
  return Object.entries(LOCKFILES).find(([, name]) => locks(name) || locks(`${name}b`))?.[0] ?? "npm";
}
function packageFolders(files) {
  const manifests = files.filter((path) => MANIFEST.test(posix.basename(path)) && !NOT_A_PACKAGE.test(path));
  const folders = new Set(manifests.map(folderOf));
  return [...folders].filter((folder) => folder && folder.split("/").length <= PACKAGE_DEPTH).slice(0, MAX_PACKAGES);
}
function within(folder, check) {
  if (!folder) return check;
  const typed = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", `'\\''`)}'`;
  return { ...check, command: `cd ${typed} && ${check.command}`, folder };
}
function checksIn(root, files, folder) {
  const names = files.filter((path) => folderOf(path) === folder).map((path) => posix.basename(path));
  const read = (name) => readConfig(root, posix.join(folder, name));
  const from = (name, reader, runner) => names.filter((known) => name.test(known)).flatMap((known) => read(known) ?? []).flatMap((file) => reader(file, runner));
  const declared = [
    ...from(/^(GNUm|[Mm])akefile(\.am)?$/, targetChecks, "make"),
    ...from(/^[Jj]ustfile$/, targetChecks, "just"),
    ...from(/^package\.json$/, scriptChecks, packageManager(files, folder)),
    ...from(/^composer\.json$/, scriptChecks, "composer")
  ];
  return {
    declared: declared.map((check) => within(folder, check)),
    implied: conventionalChecks(names, read).map((check) => within(folder, check))
  };
}
function checksInCi(root, files) {
  const workflows = files.filter((path) => WORKFLOW_FILE.test(path) && !NOT_A_CHECK.test(posix.basename(path)));
  const exists = (folder) => !folder || files.some((path) => path.startsWith(`${folder}/`));
  return workflows.flatMap((path) => readConfig(root, path) ?? []).flatMap(workflowCommands).filter(({ command }) => command.length <= MAX_COMMAND_LENGTH && redactSecrets(command) === command).flatMap(({ command, source, folder }) => {
    const tool = recogniseTool(command);
    return tool && exists(folder) ? [within(folder, { ...tool, command, source })] : [];
  }).sort((a, b) => a.command.length - b.command.length);
}
function readChecks(root, files) {
  const folders = ["", ...packageFolders(files)].map((folder) => checksIn(root, files, folder));
  const checks = /* @__PURE__ */ new Map();
  for (const check of [...folders.flatMap(({ declared }) => declared), ...checksInCi(root, files)]) {
    if (!checks.has(check.command)) checks.set(check.command, check);
  }
  for (const check of folders.flatMap(({ implied }) => implied)) {
    const covers = ({ kind, ecosystem, folder }) => kind === check.kind && ecosystem === check.ecosystem && (!folder || folder === check.folder);
    if (![...checks.values()].some(covers)) checks.set(check.command, check);
  }
  return [...checks.values()];
}
export {
  packageFolders,
  readChecks
};
