import { FORMAT_HEADER } from "../markdown/header.js";
import { codeSpan, quoted } from "../markdown/values.js";
import { redactSecrets } from "../project/secrets.js";
import { counted, oneLine, printable } from "../project/text.js";
import { STEP_FIELDS, STEP_LABELS } from "./labels.js";
const CHANGED_SHOWN = 200;
const FILES_ON_ONE_LINE = 3;
const planText = (text) => redactSecrets(oneLine(text)).replace(/-->$/, "-->.");
const pathText = (path) => quoted(printable(path).replaceAll("\n", " "), "`");
const inlineIfFew = (entries) => entries.length > FILES_ON_ONE_LINE ? entries : entries.join(", ");
function formatValue(step, field) {
  switch (field) {
    case "state":
      return step.state?.replace("-", " ") ?? "";
    case "executor":
      return step.executor ? `/${step.executor}` : "";
    case "files":
      return (step.files ?? []).map((path) => `${pathText(path)}${step.newFiles?.includes(path) ? " (new)" : ""}`);
    case "changed": {
      const shown = (step.changed ?? []).slice(0, CHANGED_SHOWN).map(pathText);
      const more = (step.changed?.length ?? 0) - shown.length;
      return inlineIfFew(more > 0 ? shown.with(-1, `${shown.at(-1)} (and ${counted(more, "other")})`) : shown);
    }
    case "checks":
      return (step.checks ?? []).map((command) => codeSpan(planText(command))).join(", ");
    case "constraints":
    case "precedents":
    case "commands":
      return (step[field] ?? []).map(planText);
    default:
      return planText(step[field] ?? "");
  }
}
function formatRest(step, field, bullet = "- ") {
  const value = formatValue(step, field);
  return typeof value === "string" ? value && ` ${value}` : value.map((entry) => `
  ${bullet}${entry}`).join("");
}
function formatFields(step, fields = STEP_FIELDS, bullet = "- ") {
  return fields.map((field) => [STEP_LABELS[field][0], formatRest(step, field, bullet)]).filter(([, rest]) => rest).map(([label, rest]) => `${bullet}${label}:${rest}
`).join("");
}
const formatStep = (step, title, depth = 2) => `${"#".repeat(depth)} Step ${step.number}: ${oneLine(title)}
${formatFields(step)}`;
function formatPlan({ id, request, steps }, titleOf) {
  return [
    `# Execution Plan
${FORMAT_HEADER}
`,
    `- Plan: ${id}
- Request: ${planText(request)}
`,
    ...steps.map((step) => formatStep(step, titleOf(step)))
  ].join("\n");
}
export {
  formatFields,
  formatPlan,
  formatRest,
  formatStep,
  planText
};
