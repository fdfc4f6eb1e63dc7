import { productVersion } from "../project/installation.js";
import { counted } from "../project/text.js";
import { ALL_RULES } from "./rules/index.js";
const countOf = (findings, severity) => findings.filter((finding) => finding.severity === severity).length;
function toJson({ files, findings, fixed }) {
  return {
    files,
    errors: countOf(findings, "error"),
    warnings: countOf(findings, "warning"),
    findings: findings.map(({ repair, ...finding }) => ({ ...finding, fixable: repair !== void 0 })),
    fixed: fixed.map(({ rule, file, line }) => ({ rule, file, line }))
  };
}
function summaryOf({ files, findings }, showInfo) {
  if (files === 0 && findings.length === 0) return "No skills, commands, agents, hooks, manifests or taxonomy found.";
  const [info, fixable] = [countOf(findings, "info"), findings.filter(({ repair }) => repair).length];
  return [
    `${counted(files, "file")} checked: ${counted(countOf(findings, "error"), "error")}, ${counted(countOf(findings, "warning"), "warning")}.`,
    fixable > 0 && `--fix repairs ${fixable}.`,
    info > 0 && !showInfo && `--info shows ${counted(info, "note")}.`
  ].filter(Boolean).join(" ");
}
const shown = (findings, showInfo) => findings.filter(({ severity }) => showInfo || severity !== "info");
function toText(report, showInfo) {
  return [
    ...report.fixed.map(({ file, line, rule }) => `${file}:${line}: fixed [${rule}]`),
    ...shown(report.findings, showInfo).map(
      ({ file, line, severity, rule, message }) => `${file}:${line}: ${severity} [${rule}]
  ${message}`
    ),
    summaryOf(report, showInfo)
  ];
}
const escapeData = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text) => text.replace(/[%\r\n:,]/g, encodeURIComponent);
function toAnnotations(report, showInfo) {
  const annotations = shown(report.findings, showInfo).map(({ severity, file, line, rule, message }) => {
    const level = severity === "info" ? "notice" : severity;
    return `::${level} file=${escapeProperty(file)},line=${line},title=${rule}::${escapeData(message)}`;
  });
  return [...annotations, summaryOf(report, showInfo)];
}
function toSarif({ findings }) {
  const levelOf = (severity) => severity === "info" ? "note" : severity;
  const rules = ALL_RULES.map(({ id, summary, severity }) => ({
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: levelOf(severity) }
  }));
  const results = findings.map(({ rule, severity, message, file, line }) => ({
    ruleId: rule,
    ruleIndex: rules.findIndex(({ id }) => id === rule),
    level: levelOf(severity),
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
          region: { startLine: line }
        }
      }
    ]
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "nature lint", version: productVersion(), rules } }, results }]
  };
}
export {
  countOf,
  toAnnotations,
  toJson,
  toSarif,
  toText
};
