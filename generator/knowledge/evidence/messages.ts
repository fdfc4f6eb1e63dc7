import { addToGroup, addToTotal } from '../../base/common/collections.js';
import type { LoggedCommit } from '../../base/git/log.js';

export interface Message {
  subject: string;
  body: string;
}

/** Up to this length a subject is of the kind "wip" or "fix the tests". */
const TERSE_SUBJECT_CHARACTERS = 24;

function sharesWord(title: string, subject: string): boolean {
  const lowered = subject.toLowerCase();
  return (title.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu) ?? []).some((word) => lowered.includes(word));
}

/**
 * Gives the message of each commit of `log` with the title of its pull request. The title opens the body. But when none of
 * the pull request's commits speaks of what the title does, it takes the place of terse and much-used subjects.
 */
export function messagesWithMergeTitles(log: LoggedCommit[]): (commit: LoggedCommit) => Message {
  const subjectsByMerge = new Map<string, string[]>();
  const uses = new Map<string, number>();
  for (const { merge, subject } of log) {
    if (!merge) continue;
    addToGroup(subjectsByMerge, merge.hash, subject);
    addToTotal(uses, subject, 1);
  }
  return ({ merge, subject, body }) => {
    // GitHub offers a lone commit's subject as the title, and cuts a long one with an ellipsis.
    if (!merge || subject.startsWith(merge.title.replace(/…$/, ''))) return { subject, body };
    const saysLittle = subject.length <= TERSE_SUBJECT_CHARACTERS || (uses.get(subject) ?? 0) > 1;
    const replaces = saysLittle && !subjectsByMerge.get(merge.hash)?.some((own) => sharesWord(merge.title, own));
    const [first, second] = replaces ? [merge.title, subject] : [subject, merge.title];
    return { subject: first, body: body ? `${second}\n\n${body}` : second };
  };
}
