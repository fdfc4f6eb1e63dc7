import { isArtifact } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { isGeneratedPath, roleOf } from '../evidence/roles.js';
import { hasGeneratedBanner, isMinified } from '../graph/generated.js';
import { languageOf } from '../graph/languages.js';
import { loadMapContext } from './content/context.js';
import { fileMapLines } from './content/file-map.js';

import { graphMapLines } from './content/graph-map.js';
import { moduleMapLines } from './content/module-map.js';
import { currentText } from './inspect.js';
import type { MapTarget } from './model.js';
import { outlineOf } from './outline/outline.js';

export type Rendered = { lines: string[]; snapshot: string; skipped?: undefined } | { skipped: string };

/** Pages never count: one that was saved from a browser is minified, and is the very file that needs a map. */
const isGenerated = (path: string, text: string): boolean =>
  languageOf(path)?.reader !== 'html' &&
  (isGeneratedPath(path) ||
    roleOf(path) === 'lockfile' ||
    hasGeneratedBanner(text) ||
    (languageOf(path)?.name !== 'Markdown' && isMinified(text)));

/** The generated part of a map and the text that it describes, or why there is none. */
export async function renderMap(project: Project, target: MapTarget): Promise<Rendered> {
  const { kind, source } = target;
  const { text: snapshot, skipped } = await currentText(project, target);
  if (skipped) return { skipped: kind === 'module' ? 'it holds no files of the project' : skipped };
  if (kind === 'file' && (isArtifact(source) || isGenerated(source, snapshot))) return { skipped: 'generated' };
  const context = await loadMapContext(project);
  if (kind === 'graph') return { snapshot, lines: graphMapLines(context.graph, context.files) };
  if (kind === 'module') return { snapshot, lines: await moduleMapLines(context, source) };
  const outline = await outlineOf(source, snapshot);
  return outline ? { snapshot, lines: fileMapLines(context, source, snapshot, outline) } : { skipped: 'unparsable' };
}
