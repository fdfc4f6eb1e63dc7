import { existsSync } from 'node:fs';
import { oneLine, shortHash } from '../../base/common/text.js';
import { FORMAT_HEADER } from '../../base/markdown/header.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { fieldGuidePath } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { writeInside } from '../../base/project/write.js';
import type { Gotcha } from '../../knowledge/evidence/gotchas.js';
import type { Setback } from '../../knowledge/evidence/setbacks.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

const SUBJECT_CHARACTERS = 100;
const MOST_REVERTS = 4;

/** A gotcha as a field guide lists it, without the bullet. */
export const gotchaLine = ({ text, path, line }: Gotcha): string =>
  asText(`${oneLine(redactSecrets(text))} (${codeSpan(`${oneLine(path)}:${line}`)})`);

export const revertLine = ({ change, remedy, why }: Setback): string =>
  asText(
    `“${oneLine(change.subject, SUBJECT_CHARACTERS)}” (${shortHash(change.hash)}) was reverted in ${shortHash(remedy.hash)}${why ? `: ${why}` : '.'}`,
  );

export function formatFieldGuide({ name }: Nature, gotchas: Gotcha[], reverts: Setback[]): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`## ${title}\n`, lines.map((line) => `- ${line}\n`).join('')] : [];
  const cut = reverts.length > MOST_REVERTS ? ` (the newest ${MOST_REVERTS} of ${reverts.length})` : '';
  return [
    `# Field guide: ${asText(name)}\n${FORMAT_HEADER}\n`,
    ...section(`Reverted before${cut}`, reverts.slice(0, MOST_REVERTS).map(revertLine)),
    ...section('Gotchas', gotchas.map(gotchaLine)),
  ].join('\n');
}

/** Creates the nature's field guide and returns its path. One that exists is the user's: then nothing is returned. */
export function writeFieldGuide(
  project: Project,
  nature: Nature,
  gotchas: Gotcha[],
  reverts: Setback[] = [],
): string | undefined {
  const path = nature.fieldGuide ?? fieldGuidePath(nature.executor);
  if (existsSync(resolveInside(project.root, path))) return undefined;
  if (!project.readOnly) writeInside(project.root, path, formatFieldGuide(nature, gotchas, reverts));
  return path;
}
