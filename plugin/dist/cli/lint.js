import { join, relative } from "node:path";
import { Option } from "commander";
import { countOf, toAnnotations, toJson, toSarif, toText } from "../lint/formats.js";
import { ALL_RULES } from "../lint/rules/index.js";
import { lintProject } from "../lint/run.js";
import { scopesOf } from "../lint/scope.js";
import { meantName } from "../lint/spelling.js";
import { NatureError } from "../project/errors.js";
import { toPosix } from "../project/paths.js";
import { print, projectOf, repeated } from "./context.js";
function requireRules(ids) {
  const known = ALL_RULES.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === void 0) return;
  const meant = meantName(unknown, known);
  throw new NatureError(
    `There is no rule "${unknown}".`,
    meant ? `Write ${meant}.` : "Use the id that a finding shows in brackets."
  );
}
async function reportOn(project, typed, { fix, ignore }) {
  const report = { files: 0, findings: [], fixed: [] };
  for (const { project: owner, paths } of scopesOf(project, typed)) {
    const { files, findings, fixed } = fix ? await (await import("../lint/fix.js")).fixProject(owner, { paths, ignore }) : { ...await lintProject(owner, { paths, ignore }), fixed: [] };
    const fromRoot = (finding) => ({
      ...finding,
      file: toPosix(relative(project.root, join(owner.root, finding.file))) || "."
    });
    report.files += files.length;
    report.findings = report.findings.concat(findings.map(fromRoot));
    report.fixed = report.fixed.concat(fixed.map(fromRoot));
  }
  return report;
}
function define(command) {
  command.argument("[paths...]", "files or folders; the whole project without any").addOption(
    new Option("--format <name>", "the form of the output").choices(["text", "json", "sarif", "github"]).default("text")
  ).option("--strict", "fail on warnings too").option("--fix", "make the repairs that keep every word").option("--info", "also list the notes, which never fail a run").option("--ignore <rule>", "leave a rule out; may be repeated", repeated).action(async (typed, flags) => {
    const { format, strict, info = false, ignore = [] } = flags;
    requireRules(ignore);
    const report = await reportOn(projectOf(command), typed, flags);
    const data = format === "sarif" ? toSarif(report) : toJson(report);
    print(command, data, () => {
      if (format === "text") return toText(report, info);
      return format === "github" ? toAnnotations(report, info) : JSON.stringify(data);
    });
    if (countOf(report.findings, "error") > 0 || strict && countOf(report.findings, "warning") > 0)
      process.exitCode = 1;
  });
}
export {
  define
};
