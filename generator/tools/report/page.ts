import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { toLf } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { readInstalled } from '../../base/project/installation.js';
import { STATE_DIR } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { ensureStateDir } from '../../base/project/write.js';
import { renderTemplate } from '../../knowledge/render/templates.js';
import type { Report } from './collect.js';
import { gapsByFile } from './recipes.js';

const DEFAULT_PAGE = `${STATE_DIR}/report.html`;
const SIGNATURE = '<meta name="generator" content="nature-of-change">';

/** The package exports no path to its browser bundle, which lies beside its entry point. */
function chartLibrary(): string {
  const folder = dirname(createRequire(import.meta.url).resolve('chart.js'));
  return readFileSync(join(folder, 'chart.umd.min.js'), 'utf8').replace(/\/\/# sourceMappingURL=.*/, '');
}

export function renderPage(report: Report): string {
  const script = toLf(`${chartLibrary()}\n${readInstalled('report-templates/charts.js')}`);
  return renderTemplate('report-templates/page.html.hbs', {
    ...report,
    gapsByFile: gapsByFile(report.gaps),
    measured: report.backtest.status === 'measured',
    signature: SIGNATURE,
    styles: toLf(readInstalled('report-templates/styles.css')),
    script,
    // The page's policy lets this one script run and nothing load, whatever text the repository holds.
    scriptHash: createHash('sha256').update(script).digest('base64'),
    chartData: JSON.stringify({ timeline: report.timeline, hotspots: report.hotspots }).replaceAll('<', '\\u003c'),
  });
}

/** Where the page goes, checked before the work of making it. Only an earlier report may be replaced. */
export function pageTarget(project: Project, out?: string): { folder: string; file: string } {
  if (!out) {
    ensureStateDir(project.root);
    return { folder: project.root, file: DEFAULT_PAGE };
  }
  const path = resolve(project.cwd, out);
  const existing = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (existing && !existing.includes(SIGNATURE)) {
    throw new NatureError('This file exists and is not a report.', 'Give --out another name, or delete the file.', {
      file: out,
    });
  }
  return { folder: dirname(path), file: basename(path) };
}
