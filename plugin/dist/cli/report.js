import { join, relative } from "node:path";
import { toPosix } from "../project/paths.js";
import { counted } from "../project/text.js";
import { writeInside } from "../project/write.js";
import { collectReport } from "../report/collect.js";
import { pageTarget, renderPage } from "../report/page.js";
import { print, progress, projectOf } from "./context.js";
function define(command) {
  command.option("--out <file>", "where to write the page (default: .nature/report.html)").action(async ({ out }) => {
    const project = projectOf(command);
    const { folder, file } = pageTarget(project, out);
    const report = await collectReport(project, progress);
    progress();
    writeInside(folder, file, renderPage(report));
    const path = toPosix(relative(project.root, join(folder, file)));
    print(command, { path, ...report }, () => {
      return `Wrote ${out ?? path}: ${counted(report.natures.length, "nature")}, ${counted(report.findings.length, "finding")}. Open it in a browser.`;
    });
  });
}
export {
  define
};
