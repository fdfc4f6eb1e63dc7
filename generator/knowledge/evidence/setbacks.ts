import { addToTotal } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { oneLine } from '../../base/common/text.js';
import { codeBlocksByLine } from '../../base/markdown/fences.js';
import { isTooLarge } from './co-change.js';
import type { Commit } from './history.js';
import { isHousekeeping } from './intent.js';
import { roleOf } from './roles.js';
import { requestOf, wordsOf } from './words.js';

export interface Precedent {
  hash: string;
  subject: string;
}

/** A change that was reverted, or that a later commit had to fix. */
export interface Setback {
  kind: 'revert' | 'fix';
  change: Precedent;
  remedy: Precedent;
  /** From the later commit's message, where it gives one. */
  why?: string;
}

const REVERT = /^(revert|roll ?back|back out|undo)\b|^(回滚|回退|撤销)/i;
const FIX = /\b(fix(e[sd]|ing)?|bug ?fix|hotfix|regression|broken?|repair(ed)?|oops)\b|修复|修正/i;
/** "Fixes #12" closes a feature request as readily as a bug. */
const ISSUE_LINK = /\bfix(e[sd])?:? #\d+/gi;
const AGAIN = /\b(again|another|really|properly|follow[- ]?up)\b/i;
/** A hash counts only after words that blame it; "see abc1234" blames nothing. */
const BLAME =
  /\b(reverts?|reverted|regress\w*|introduced|broken?|caused|follow[- ]?up|fallout|fixes|bug)\b[^\n.]{0,40}?\b([0-9a-f]{7,64})\b/gi;
const REVERT_NOTE = /^this (partially )?reverts commit \w+(, reversing\s+changes made to \w+)?\.?/i;
const BOILERPLATE =
  /^([\w-]+-by:|(closes|fixes|refs?|see|bug|cc)\b:? *(#|http|@)|follow[- ]?up to [0-9a-f]{7}|\(cherry)/i;
const MEANT_TO_GO = /work ?around|temporar|debug/i;
const SQUASHED_SUBJECT = /^\* |^(feat|fix|chore)\b[^ ]*: |\(#\d+\)$/;
const TRAILER = /\n(?=[\w-]+-by:|closes #)/i;

const HASH_PREFIX = 7;
const FOLLOW_UP_SECONDS = 3 * 86_400;
/** A word in more subjects than this share is too common to tie a fix to a change. */
const TELLING_WORD_SHARE = 0.02;
const WHY_CHARACTERS = 240;
const WORDS_OF_A_REASON = 4;

export const isFix = (subject: string): boolean => FIX.test(subject.replace(ISSUE_LINK, ''));
export const isRevert = (subject: string): boolean => REVERT.test(subject) || REVERT.test(requestOf(subject));

/** A bare notice, a list of squashed subjects or a link to the change tells the next person nothing. */
export const isExplainedRevert = ({ kind, change, why = '' }: Setback): boolean =>
  kind === 'revert' &&
  !MEANT_TO_GO.test(change.subject) &&
  !SQUASHED_SUBJECT.test(why) &&
  wordsOf(why.replace(/\S*(#\d+|[0-9a-f]{7})\S*/g, '')).filter(
    (word) => !wordsOf(`revert ${change.subject}`).includes(word),
  ).length >= WORDS_OF_A_REASON;

const cite = ({ hash, subject }: Commit): Precedent => ({ hash, subject });

/** The first paragraph of the message that is prose: no trailer, pasted output or git's own words. */
function reasonGiven({ body }: Commit): string | undefined {
  const lines = body.split('\n');
  const reason = codeBlocksByLine(lines)
    .map((block, index) => (block ? '' : lines[index]))
    .join('\n')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(REVERT_NOTE, '').trim())
    .filter((paragraph) => !BOILERPLATE.test(paragraph))
    .map((paragraph) => paragraph.split(TRAILER)[0] ?? '')
    .find((text) => /\p{L}{2}[ ,]+\p{L}|\p{sc=Han}/u.test(text));
  return reason && oneLine(reason, WHY_CHARACTERS);
}

const behaviourFiles = ({ files }: Commit): string[] =>
  isTooLarge({ files })
    ? []
    : files.map(({ path }) => path).filter((path) => !['docs', 'changelog', 'lockfile', 'test'].includes(roleOf(path)));

/** Tells whether two subjects share a word that few others have. */
function topicTest(commits: Commit[]): (a: Commit, b: Commit) => boolean {
  const words = new Map(commits.map((commit) => [commit, new Set(wordsOf(requestOf(commit.subject)))]));
  const uses = new Map<string, number>();
  for (const set of words.values()) for (const word of set) addToTotal(uses, word, 1);
  const limit = Math.max(4, commits.length * TELLING_WORD_SHARE);
  const isTelling = (word: string): boolean => (uses.get(word) ?? 0) <= limit && !isFix(word);
  return (a, b) => [...(words.get(a) ?? [])].some((word) => words.get(b)?.has(word) && isTelling(word));
}

function searchSetbacks(commits: Commit[]): Setback[] {
  const sameTopic = topicTest(commits);
  const byHash = new Map<string, Commit>();
  const bySubject = new Map<string, Commit>();
  const lastToTouch = new Map<string, Commit>();

  const blamedBy = ({ subject, body }: Commit): Commit | undefined =>
    [...`${subject}\n${body}`.matchAll(BLAME)]
      .map(([, , hash = '']) => byHash.get(hash.slice(0, HASH_PREFIX)))
      .find(Boolean);
  const quotedBy = ({ subject }: Commit): Commit | undefined => bySubject.get(/"(.*)"/.exec(subject)?.[1] ?? '');
  const justBefore = (remedy: Commit): Commit | undefined =>
    behaviourFiles(remedy)
      .flatMap((path) => lastToTouch.get(path) ?? [])
      .find(
        (change) =>
          Math.abs(remedy.time - change.time) <= FOLLOW_UP_SECONDS &&
          // One fix after another is mostly a series of separate faults.
          (!isFix(change.subject) || AGAIN.test(remedy.subject) || isRevert(remedy.subject)) &&
          !isHousekeeping(change.subject) &&
          sameTopic(change, remedy),
      );

  const setbacks: Setback[] = [];
  for (const commit of commits.toReversed()) {
    const kind = isRevert(commit.subject) || /^this reverts commit/im.test(commit.body) ? 'revert' : 'fix';
    const mends = kind === 'revert' || (isFix(commit.subject) && !isHousekeeping(commit.subject));
    const change =
      blamedBy(commit) ??
      (kind === 'revert' ? quotedBy(commit) : undefined) ??
      (mends ? justBefore(commit) : undefined);
    // Reverting a revert puts a change back; nothing went wrong with it.
    if (change && !isRevert(change.subject)) {
      setbacks.push({ kind, change: cite(change), remedy: cite(commit), why: reasonGiven(commit) });
    }
    byHash.set(commit.hash.slice(0, HASH_PREFIX), commit);
    bySubject.set(commit.subject, commit);
    for (const path of behaviourFiles(commit)) lastToTouch.set(path, commit);
  }
  return setbacks.reverse();
}

/**
 * Reverts, and fixes that follow a change; newest first. A fix counts when its message blames the change, or when it
 * is the next commit to a file, within three days and on the same topic.
 */
export const findSetbacks = memoizedBy(searchSetbacks);
