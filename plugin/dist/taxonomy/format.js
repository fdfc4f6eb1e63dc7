import { FORMAT_HEADER } from "../markdown/header.js";
import { codeSpan, quoted } from "../markdown/values.js";
import { oneLine, shortHash } from "../project/text.js";
import { FIELD_LABELS } from "./nature.js";
import { ARROW } from "./parse.js";
const nameOf = (id, natures) => natures.find((nature) => nature.id === id)?.name ?? id;
const globs = (paths) => paths.map((path) => quoted(path, "`")).join(", ");
const bareOrQuoted = (text) => /^[\p{L}\p{N}][\p{L}\p{N} .+#-]*$/u.test(text) ? text : quoted(text);
function formatValue(nature, field, natures) {
  switch (field) {
    case "signals":
      return nature.signals.map((signal) => quoted(signal)).join(", ");
    case "risk":
      return nature.riskReason ? `${nature.risk} — ${nature.riskReason}` : nature.risk;
    case "fieldGuide":
      return nature.fieldGuide ?? "none";
    case "paths":
    case "adds":
    case "protectedPaths":
      return globs(nature[field]);
    case "evidence":
      return nature.evidence.map(shortHash).join(", ");
    case "constraints":
      return nature.constraints;
    case "verify":
      return nature.verify.map(codeSpan).join(", ");
    case "after":
      return nature.after.map((id) => bareOrQuoted(nameOf(id, natures))).join(", ");
    default:
      return nature[field] ?? "";
  }
}
function formatField(nature, field, natures, bullet = "- ") {
  const value = formatValue(nature, field, natures);
  if (value.length === 0) return "";
  const rest = typeof value === "string" ? ` ${value}` : value.map((entry) => `
  ${bullet}${entry}`).join("");
  return `${bullet}${FIELD_LABELS[field][0]}:${rest}
`;
}
function formatNature(nature, natures) {
  const fields = Object.keys(FIELD_LABELS).map((field) => formatField(nature, field, natures));
  return `### ${nature.name}
${fields.join("")}`;
}
function formatRule({ terms, nature }, natures) {
  const usable = terms.filter((term) => !ARROW.test(term) && !term.includes("|"));
  return `${usable.map(bareOrQuoted).join(" / ")} → ${nameOf(nature, natures)}`;
}
function formatTaxonomy({ project, asOf, natures, decisionTree, protectedPaths }) {
  const header = [
    "# Nature-of-Change Taxonomy",
    FORMAT_HEADER,
    project && `<!-- Project: ${oneLine(project).replaceAll("-->", "")} -->`,
    asOf && `<!-- As of: ${shortHash(asOf)} -->`
  ];
  const categories = [...new Set(natures.map(({ category }) => category))].flatMap((category) => [
    `## Category: ${category}
`,
    ...natures.filter((nature) => nature.category === category).map((nature) => formatNature(nature, natures))
  ]);
  const guarded = protectedPaths.map((path) => `- ${globs([path])}
`).join("");
  const rules = decisionTree.map((rule, i) => `${i + 1}. ${formatRule(rule, natures)}
`).join("");
  return [
    `${header.filter(Boolean).join("\n")}
`,
    ...categories,
    ...guarded ? ["## Protected Paths\n", guarded] : [],
    "## Decision Tree\n",
    ...rules ? [rules] : []
  ].join("\n");
}
export {
  formatField,
  formatNature,
  formatRule,
  formatTaxonomy,
  formatValue
};
