import { existsSync } from 'node:fs';
import type { Setback } from '../discovery/model.js';
import type { Gotcha } from '../evidence/gotchas.js';
import { FORMAT_HEADER } from '../markdown/header.js';
import { codeSpan } from '../markdown/values.js';
import { fieldGuidePath } from '../project/layout.js';
import { resolveInside } from '../project/paths.js';
import type { Project } from '../project/root.js';
import { redactSecrets } from '../project/secrets.js';
import { oneLine, shortHash } from '../project/text.js';
import { writeInside } from '../project/write.js';
import { inert } from '../render/inert.js';
import type { Nature } from '../taxonomy/model.js';

const SUBJECT_CHARACTERS = 100;
const MOST_REVERTS = 4;

/** A gotcha as a field guide lists it, without the bullet. */
export const gotchaLine = ({ text, path, line }: Gotcha): string =>
  inert(`${oneLine(redactSecrets(text))} (${codeSpan(`${oneLine(path)}:${line}`)})`);

export const revertLine = ({ change, remedy, why }: Setback): string =>
  inert(
    `“${oneLine(change.subject, SUBJECT_CHARACTERS)}” (${shortHash(change.hash)}) was reverted in ${shortHash(remedy.hash)}${why ? `: ${why}` : '.'}`,
  );

export function formatFieldGuide({ name }: Nature, gotchas: Gotcha[], reverts: Setback[]): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`## ${title}\n`, lines.map((line) => `- ${line}\n`).join('')] : [];
  const cut = reverts.length > MOST_REVERTS ? ` (the newest ${MOST_REVERTS} of ${reverts.length})` : '';
  return [
    `# Field guide: ${inert(name)}\n${FORMAT_HEADER}\n`,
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
