import { toLf } from '../../base/common/text.js';
import { decode } from '../../base/project/encoding.js';
import { LIMITS } from '../../base/project/limits.js';
import { readSource, type Source } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { isSecretFile } from '../../base/project/secrets.js';
import { readObject } from './objects.js';
import type { Change } from './tree.js';

const NOTHING: Source = { text: '', bytes: 0 };

/** A changed file as it is now; empty when it is gone. */
export function textAfter(project: Project, { path, after }: Change): Source {
  if (after?.kind === 'link') return { skipped: 'not a file' };
  return after?.kind === 'file' ? readSource(project.root, path) : NOTHING;
}

/** A changed file as the checkpoint has it, skipped for the same reasons as any source; empty when it is new. */
export function textBefore(project: Project, { path, before }: Change): Source {
  if (before?.kind !== 'file') return NOTHING;
  if (isSecretFile(path)) return { skipped: 'secret' };
  const bytes = readObject(project, before.id);
  if (!bytes) return { skipped: 'unreadable' };
  if (bytes.length > LIMITS.sourceBytes) return { skipped: 'huge' };
  const { text } = decode(bytes);
  return text.includes('\0') ? { skipped: 'binary' } : { text: toLf(text), bytes: bytes.length };
}
