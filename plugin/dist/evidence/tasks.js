import { jsonTable } from "./config-file.js";
import { kindOfTask, recogniseTool } from "./tools.js";
const NPM_PLACEHOLDER = /no test specified/;
const REWRITES_OR_WAITS = /--(write|fix|watch(All)?)(\s|$)/;
function citeScript(manifest, name) {
  const table = manifest.lines.findIndex((line) => line.includes('"scripts"'));
  const index = manifest.lines.findIndex((line, i) => i >= table && line.includes(`"${name}"`));
  return `${manifest.path}:${Math.max(index, 0) + 1}`;
}
function scriptChecks(manifest, runner) {
  const own = runner === "composer" ? "php" : "npm";
  return jsonTable(manifest, "scripts").flatMap(([name, body]) => {
    const named = kindOfTask(name);
    if (!named || NPM_PLACEHOLDER.test(body) || REWRITES_OR_WAITS.test(body)) return [];
    const tool = recogniseTool(body);
    const kind = name === "check" ? tool?.kind ?? "lint" : named;
    const direct = runner !== "bun" && (runner !== "npm" || name === "test");
    const command = direct ? `${runner} ${name}` : `${runner} run ${name}`;
    return [{ kind, command, source: citeScript(manifest, name), ecosystem: tool?.ecosystem ?? own }];
  });
}
function targetChecks({ path, lines }, runner) {
  return lines.flatMap((line, index) => {
    const name = /^([\w-]+)\s*:(?![:=])/.exec(line)?.[1] ?? "";
    const named = kindOfTask(name);
    if (!named) return [];
    const end = lines.findIndex((later, i) => i > index && !/^\s/.test(later));
    const recipe = lines.slice(index + 1, end < 0 ? void 0 : end);
    const tools = recipe.flatMap((step) => recogniseTool(step.replace(/^[\s@-]+/, "")) ?? []);
    const ecosystems = new Set(tools.map(({ ecosystem: ecosystem2 }) => ecosystem2));
    const kind = name === "check" ? tools[0]?.kind ?? named : named;
    const ecosystem = ecosystems.size === 1 ? tools[0]?.ecosystem : void 0;
    return [{ kind, command: `${runner} ${name}`, source: `${path}:${index + 1}`, ecosystem }];
  });
}
export {
  scriptChecks,
  targetChecks
};
