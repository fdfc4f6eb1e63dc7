import { plainWordsOf, stem, wordsOf } from '../../knowledge/evidence/words.js';

/** In pairs of characters, as Chinese is searched. */
const VAGUE_CHINESE =
  '修复 修改 一下 这个 页面 问题 优化 有问 帮我 改一 修一 复一 化一 下这 个页 个问 复这 化这 面有 我修 代码';
/** Words that say that something should change, and nothing of what or how. */
const VAGUE = new Set(
  wordsOf(`add again all anything app application bad better bit break broke broken bug change clean cleanup code codebase
  correctly doesn doesnt don dont error everything feature file fix get good help here idea improve isn isnt issue kind
  let like little look lot make mess messed more need new nice nicer now odd off one out page problem project
  properly quite really repo right screen seem site somehow something sometimes sort still stuff support sure thing tidy
  tweak ugly up update want website weird whole won work wrong`).concat(VAGUE_CHINESE.split(' ')),
);

/** The words of a request that could tell one change from another. */
export const specificWords = (text: string): string[] =>
  [...new Set(plainWordsOf(text))].filter((word) => !VAGUE.has(stem(word)));

const TYPO =
  /\b(typos?|misspel\w+|mis-spel\w+|spelling|trailing (white)?space|(missing|stray|extra) (comma|period|full stop))\b|错别字|拼写错误|笔误/i;
/** "Typo tolerance" is a feature, and a typo in a column's name or all over the project is no small fix. */
const NOT_SMALL =
  /\b(typo|spelling)s?[ -](toleran|check|detect|suggest|correction feature)|\b(everywhere|across|throughout|rename|column|migration|public api|endpoint|implement)\b|^(add|build|create|support|detect)\b(?! (a |the )?missing)/i;

/** Whether a request asks for no more than correcting a typo. */
export const isTypoFix = (text: string): boolean => TYPO.test(text) && !NOT_SMALL.test(text);

/** A statement that says that something is amiss, and so asks for a change. */
export const reportsFault = (text: string): boolean =>
  /\b(too \w+|broken?|breaks|wrong|missing|slow|ugly|outdated|out of date|fail(s|ed|ing)?|crash\w*|hangs?|bug|errors?|incorrect\w*|mis[a-z]+ed|overflows?|should|needs?|not|no longer)\b|n['’]t\b/i.test(
    text,
  );

/** The change reaches the callers of what it names. */
export const affectsCallers = (text: string): boolean =>
  /\b(renam(e|ing)|move|signature|return type|callers|usages|call sites)\b|重命名/i.test(text);

export const isProjectWide = (text: string): boolean =>
  /\b(everywhere|(across|throughout) the|(whole|entire) (project|codebase|repo\w*|app)|(project|repo)-wide|(all|every) (the )?(files?|modules?|packages?))\b|全局|所有文件/i.test(
    text,
  );
