import { type Commit, loadHistory } from '../evidence/history.js';
import { cached } from '../project/cache.js';
import { listFiles } from '../project/files.js';
import { once, type Project } from '../project/root.js';
import { digest } from '../project/text.js';
import type { Nature } from '../taxonomy/model.js';
import { learnMembership, membershipFrom } from './membership.js';
import type { Membership } from './model.js';

/** A digest of all that decides which commit is of which nature. */
export function membershipKey(natures: Nature[], commits: Commit[], files: string[]): string {
  const fields = natures.map(({ id, signals, paths, adds, evidence }) => [id, signals, paths, adds, evidence]);
  return digest(JSON.stringify([fields, commits[0]?.hash, commits.length, files]));
}

/** Membership over the history up to `revision`, or else up to the checked-out commit. */
export async function loadMembership(project: Project, natures: Nature[], revision?: string): Promise<Membership> {
  const [{ commits }, files] = await Promise.all([loadHistory(project, revision), listFiles(project)]);
  const key = membershipKey(natures, commits, files);
  return once(project, `membership ${revision} ${key}`, async () => {
    const name = revision ? 'membership-as-of' : 'membership';
    const learned = await cached(project, name, key, () => learnMembership(natures, commits, files));
    return membershipFrom(learned, natures, commits, files);
  });
}
