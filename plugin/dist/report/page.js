import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { NatureError } from "../project/errors.js";
import { readInstalled } from "../project/installation.js";
import { STATE_DIR } from "../project/layout.js";
import { toLf } from "../project/text.js";
import { ensureStateDir } from "../project/write.js";
import { renderTemplate } from "../render/templates.js";
const DEFAULT_PAGE = `${STATE_DIR}/report.html`;
const SIGNATURE = '<meta name="generator" content="nature-of-change">';
function chartLibrary() {
  const folder = dirname(createRequire(import.meta.url).resolve("chart.js"));
  return readFileSync(join(folder, "chart.umd.min.js"), "utf8").replace(/\/\/# sourceMappingURL=.*/, "");
}
function renderPage(report) {
  const script = toLf(`${chartLibrary()}
${readInstalled("report-templates/charts.js")}`);
  return renderTemplate("report-templates/page.html.hbs", {
    ...report,
    measured: report.backtest.status === "measured",
    signature: SIGNATURE,
    styles: toLf(readInstalled("report-templates/styles.css")),
    script,
    // The page's policy lets this one script run and nothing load, whatever text the repository holds.
    scriptHash: createHash("sha256").update(script).digest("base64"),
    chartData: JSON.stringify({ timeline: report.timeline, hotspots: report.hotspots }).replaceAll("<", "\\u003c")
  });
}
function pageTarget(project, out) {
  if (!out) {
    ensureStateDir(project.root);
    return { folder: project.root, file: DEFAULT_PAGE };
  }
  const path = resolve(project.cwd, out);
  const existing = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (existing && !existing.includes(SIGNATURE)) {
    throw new NatureError("This file exists and is not a report.", "Give --out another name, or delete the file.", {
      file: out
    });
  }
  return { folder: dirname(path), file: basename(path) };
}
export {
  pageTarget,
  renderPage
};
