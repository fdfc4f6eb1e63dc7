import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { withLineEndsOf } from '../../base/common/text.js';
import { FORMAT_VERSION } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument, readSource } from '../../base/project/read.js';
import { hasBase, readStamp, type Stamp, stamped } from '../../base/project/stamp.js';
import { writeDocument } from '../../base/project/write.js';

export interface GeneratedFile {
  path: string;
  /** Without its stamp. */
  body: string;
  /** The id of the nature that it serves. */
  nature?: string;
}

export interface KeptFile {
  path: string;
  /** `own` is a file that the project wrote itself. */
  reason: 'edited' | 'own';
  /** The file was edited, and what would be generated has changed since. */
  outdated: boolean;
}

export interface Outcome {
  written: string[];
  kept: KeptFile[];
}

/** Writes each file that is absent or untouched, and keeps any other. With `dryRun` it only tells which. */
export function writeGenerated(root: string, files: GeneratedFile[], dryRun: boolean = false): Outcome {
  const outcome: Outcome = { written: [], kept: [] };
  // All are read first, so that one refusal stops the run before anything is written.
  for (const { path, body, nature, existing } of files.map((file) => ({
    ...file,
    existing: readDocument(root, file.path),
  }))) {
    const stamp = existing && readStamp(existing.text);
    if (existing && !stamp) outcome.kept.push({ path, reason: 'own', outdated: false });
    else if (stamp && (stamp.edited || stamp.format > FORMAT_VERSION)) {
      outcome.kept.push({ path, reason: 'edited', outdated: !hasBase(stamp, body) });
    } else if (!stamp || stamp.nature !== nature || stamp.body.trimEnd() !== body.trimEnd()) {
      if (!dryRun) writeDocument(root, path, withLineEndsOf(existing?.text ?? '', stamped(body, nature)), existing);
      outcome.written.push(path);
    }
  }
  return outcome;
}

/** The stamp of a file on disk; undefined when it is absent, unreadable or not generated. */
export const stampAt = (root: string, path: string): Stamp | undefined => readStamp(readSource(root, path).text ?? '');

/** Deletes a file, and its folder if that leaves it empty. */
export function removeGenerated(root: string, path: string): void {
  const absolute = resolveInside(root, path);
  rmSync(absolute);
  if (readdirSync(dirname(absolute)).length === 0) rmdirSync(dirname(absolute));
}

export function keptLine({ path, reason, outdated }: KeptFile): string {
  return `kept  ${path} (${reason === 'own' ? 'the project’s own' : 'edited'}${outdated ? '; an update is waiting' : ''})`;
}
