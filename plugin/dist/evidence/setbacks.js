import { memoizedBy } from "../common/memo.js";
import { oneLine } from "../project/text.js";
import { isHousekeeping } from "./intent.js";
import { roleOf } from "./roles.js";
import { requestOf, wordsOf } from "./words.js";
const REVERT = /^(revert|roll ?back|back out|undo)\b|^(回滚|回退|撤销)/i;
const FIX = /\b(fix(e[sd]|ing)?|bug ?fix|hotfix|regression|broken?|repair(ed)?|oops)\b|修复|修正/i;
const ISSUE_LINK = /\bfix(e[sd])?:? #\d+/gi;
const AGAIN = /\b(again|another|really|properly|follow[- ]?up)\b/i;
const BLAME = /\b(reverts?|reverted|regress\w*|introduced|broken?|caused|follow[- ]?up|fallout|fixes|bug)\b[^\n.]{0,40}?\b([0-9a-f]{7,64})\b/gi;
const REVERT_NOTE = /^this (partially )?reverts commit \w+(, reversing\s+changes made to \w+)?\.?/i;
const BOILERPLATE = /^([\w-]+-by:|(closes|fixes|refs?|see|bug|cc)\b:? *(#|http|@)|follow[- ]?up to [0-9a-f]{7}|\(cherry)/i;
const TRAILER = /\n(?=[\w-]+-by:|closes #)/i;
const HASH_PREFIX = 7;
const FOLLOW_UP_SECONDS = 3 * 86400;
const SWEEP_FILES = 30;
const TELLING_WORD_SHARE = 0.02;
const WHY_CHARACTERS = 160;
const isFix = (subject) => FIX.test(subject.replace(ISSUE_LINK, ""));
const isRevert = (subject) => REVERT.test(subject) || REVERT.test(requestOf(subject));
const cite = ({ hash, subject }) => ({ hash, subject });
function reasonGiven({ body }) {
  const reason = body.replace(/```[^`]*(```|$)/g, "\n\n").split(/\n\s*\n/).map((paragraph) => paragraph.replace(REVERT_NOTE, "").trim()).filter((paragraph) => !BOILERPLATE.test(paragraph)).map((paragraph) => paragraph.split(TRAILER)[0] ?? "").find((text) => new RegExp("\\p{L}{2}[ ,]+\\p{L}|\\p{sc=Han}", "u").test(text));
  return reason && oneLine(reason, WHY_CHARACTERS);
}
const behaviourFiles = ({ files }) => files.length > SWEEP_FILES ? [] : files.map(({ path }) => path).filter((path) => !["docs", "changelog", "lockfile", "test"].includes(roleOf(path)));
function topicTest(commits) {
  const words = new Map(commits.map((commit) => [commit, new Set(wordsOf(requestOf(commit.subject)))]));
  const uses = /* @__PURE__ */ new Map();
  for (const set of words.values()) for (const word of set) uses.set(word, (uses.get(word) ?? 0) + 1);
  const limit = Math.max(4, commits.length * TELLING_WORD_SHARE);
  const isTelling = (word) => (uses.get(word) ?? 0) <= limit && !isFix(word);
  return (a, b) => [...words.get(a) ?? []].some((word) => words.get(b)?.has(word) && isTelling(word));
}
function searchSetbacks(commits) {
  const sameTopic = topicTest(commits);
  const byHash = /* @__PURE__ */ new Map();
  const bySubject = /* @__PURE__ */ new Map();
  const lastToTouch = /* @__PURE__ */ new Map();
  const blamedBy = ({ subject, body }) => [...`${subject}
${body}`.matchAll(BLAME)].map(([, , hash = ""]) => byHash.get(hash.slice(0, HASH_PREFIX))).find(Boolean);
  const quotedBy = ({ subject }) => bySubject.get(/"(.*)"/.exec(subject)?.[1] ?? "");
  const justBefore = (remedy) => behaviourFiles(remedy).flatMap((path) => lastToTouch.get(path) ?? []).find(
    (change) => Math.abs(remedy.time - change.time) <= FOLLOW_UP_SECONDS && // One fix after another is mostly a series of separate faults.
    (!isFix(change.subject) || AGAIN.test(remedy.subject) || isRevert(remedy.subject)) && !isHousekeeping(change.subject) && sameTopic(change, remedy)
  );
  const setbacks = [];
  for (const commit of commits.toReversed()) {
    const kind = isRevert(commit.subject) || /^this reverts commit/im.test(commit.body) ? "revert" : "fix";
    const mends = kind === "revert" || isFix(commit.subject) && !isHousekeeping(commit.subject);
    const change = blamedBy(commit) ?? (kind === "revert" ? quotedBy(commit) : void 0) ?? (mends ? justBefore(commit) : void 0);
    if (change && !isRevert(change.subject)) {
      setbacks.push({ kind, change: cite(change), remedy: cite(commit), why: reasonGiven(commit) });
    }
    byHash.set(commit.hash.slice(0, HASH_PREFIX), commit);
    bySubject.set(commit.subject, commit);
    for (const path of behaviourFiles(commit)) lastToTouch.set(path, commit);
  }
  return setbacks.reverse();
}
const findSetbacks = memoizedBy(searchSetbacks);
export {
  findSetbacks,
  isFix,
  isRevert
};
