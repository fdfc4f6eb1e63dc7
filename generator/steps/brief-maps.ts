import { mapsToRead } from '../maps/status.js';
import { readSource } from '../project/read.js';
import type { Project } from '../project/root.js';
import type { Part } from './fit.js';

const MODULE_SCOPE_FILES = 10;

/** Names the maps of these files with their state. A fresh map of a file is also given whole, where there is room. */
export async function mapParts(project: Project, files: string[]): Promise<Part[]> {
  if (files.length === 0) return [];
  const scope = files.length === 1 ? 'file' : files.length <= MODULE_SCOPE_FILES ? 'module' : 'project';
  const maps = await mapsToRead(project, files, scope);
  if (maps.length === 0) return [];
  const lines = maps.map(({ source, map, state, sections }) => {
    if (state === 'fresh') return `- ${map}: fresh`;
    const parts = state === 'partial' && sections.length > 0 ? ` in ${sections.join(', ')}` : '';
    return `- ${map}: stale${parts}; for that, read ${source} itself`;
  });
  const whole = maps
    .filter(({ kind, state }) => kind === 'file' && state === 'fresh')
    .map(({ source, map }): Part => {
      const text = readSource(project.root, map).text ?? '';
      const body = text.split('\n').filter((line) => line.trim() && !/^(# |<!--.*-->$)/.test(line));
      return { title: `## Map of ${source}`, lines: body.map((line) => line.replace(/^#/, '##')), optional: true };
    });
  return [{ title: '## Maps', lines }, ...whole];
}
