import { join, relative } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../base/common/text.js';
import { toPosix } from '../base/project/paths.js';
import { writeInside } from '../base/project/write.js';
import { collectReport } from '../tools/report/collect.js';
import { pageTarget, renderPage } from '../tools/report/page.js';
import { print, progress, projectOf } from './context.js';

export function define(command: Command): void {
  command.option('--out <file>', 'where to write the page (default: .nature/report.html)').action(async ({ out }) => {
    const project = projectOf(command);
    const { folder, file } = pageTarget(project, out);
    const report = await collectReport(project, progress);
    progress();
    writeInside(folder, file, renderPage(report));
    const path = toPosix(relative(project.root, join(folder, file)));
    print(command, { path, ...report }, () => {
      return `Wrote ${out ?? path}: ${counted(report.gaps.length, 'gap')}, ${counted(report.recipes.length, 'recipe')}, ${counted(report.natures.length, 'nature')}, ${counted(report.findings.length, 'finding')}. Open it in a browser.`;
    });
  });
}
