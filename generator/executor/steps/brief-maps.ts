import { counted } from '../../base/common/text.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { mapsToRead } from '../../knowledge/maps/status.js';
import type { BriefSection } from './brief-sections.js';

/** Up to this size a file is as quick to read as its map. */
const TINY_BYTES = 1500;
const BOOKKEEPING = /^(# |<!--.*-->$|- (Source|Hash): )/;

/** What a map says of its source, without the lines that serve the engine and the headings that head nothing. */
function contentOf(map: string): string[] {
  const lines = map.split('\n').filter((line) => line.trim() && !BOOKKEEPING.test(line));
  return lines
    .filter((line, i) => !line.startsWith('## ') || !(lines[i + 1] ?? '## ').startsWith('## '))
    .map((line) => line.replace(/^#/, '##'));
}

/** Names the maps of these files with their state. A fresh map of a file is also given, where there is room. */
export async function mapSections(project: Project, files: string[]): Promise<BriefSection[]> {
  if (files.length === 0) return [];
  // The graph's map is left out: telling whether it is fresh means reading every import.
  const maps = await mapsToRead(project, files, files.length === 1 ? 'file' : 'module');
  if (maps.length === 0) return [];
  const parts: BriefSection[] = [];
  const lines = maps.map(({ kind, source, map, state, sections }) => {
    if (state !== 'fresh') {
      const where = state === 'partial' && sections.length > 0 ? ` in ${sections.join(', ')}` : '';
      return `- ${map}: stale${where}; for that, read ${source} itself`;
    }
    if (kind !== 'file') return `- ${map}: fresh`;
    const content = contentOf(readSource(project.root, map).text ?? '');
    const tiny = readSource(project.root, source, TINY_BYTES).text;
    // People's notes say what the file does not.
    const notes = content.findIndex((line) => /^### notes:?$/i.test(line));
    const shown = tiny === undefined ? content : content.slice(notes < 0 ? content.length : notes);
    if (shown.length > 0) parts.push({ title: `## Map of ${source}`, lines: shown, optional: true });
    if (tiny === undefined) return `- ${map}: fresh`;
    return `- ${map}: fresh, but ${source} has only ${counted(tiny.trimEnd().split('\n').length, 'line')}: read the file`;
  });
  return [{ title: '## Maps', lines }, ...parts];
}
