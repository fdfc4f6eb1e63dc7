import { plainWordsOf, stem, wordsOf } from "../evidence/words.js";
const VAGUE = new Set(
  wordsOf(`add again all anything app application bad better bit break broke broken bug change clean cleanup code codebase
  correctly doesn doesnt don dont error everything feature file fix get good help here idea improve isn isnt issue kind
  let like little look lot make mess messed more need new nice nicer now odd off one out page problem project
  properly quite really repo right screen seem site somehow something sometimes sort still stuff support sure thing tidy
  tweak ugly up update want website weird whole won work wrong
  修复 修改 一下 这个 页面 问题 优化 有问 帮我 改一 修一 复一 化一 下这 个页 个问 复这 化这 面有 我修 代码`)
);
const specificWords = (text) => [...new Set(plainWordsOf(text))].filter((word) => !VAGUE.has(stem(word)));
const SLIP = /\b(typos?|misspel\w+|mis-spel\w+|spelling|trailing (white)?space|(missing|stray|extra) (comma|period|full stop))\b|错别字|拼写错误|笔误/i;
const NOT_SMALL = /\b(typo|spelling)s?[ -](toleran|check|detect|suggest|correction feature)|\b(everywhere|across|throughout|rename|column|migration|public api|endpoint|implement)\b|^(add|build|create|support|detect)\b(?! (a |the )?missing)/i;
const isSlip = (text) => SLIP.test(text) && !NOT_SMALL.test(text);
const ripples = (text) => /\b(renam(e|ing)|move|signature|return type|callers|usages|call sites)\b|重命名/i.test(text);
const sweeps = (text) => /\b(everywhere|(across|throughout) the|(whole|entire) (project|codebase|repo\w*|app)|(project|repo)-wide|(all|every) (the )?(files?|modules?|packages?))\b|全局|所有文件/i.test(
  text
);
function lexiconOf(texts) {
  let whole;
  return (word) => {
    whole ??= texts().join(" ");
    const start = stem(word).replace(/(?<=...)i$/, "");
    const capitalised = start.charAt(0).toUpperCase() + start.slice(1);
    return new RegExp(`(?<![a-zA-Z])${start}|${capitalised}|${start.toUpperCase()}`).test(whole);
  };
}
export {
  isSlip,
  lexiconOf,
  ripples,
  specificWords,
  sweeps
};
