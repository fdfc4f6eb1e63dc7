import { memoizedBy } from "../common/memo.js";
import { requestOf, wordsOf } from "./words.js";
const ADDITION = /^(add(s|ed|ing)?|new|support|implement|introduce)\b|^(新增|添加|增加)/i;
const HOUSEKEEPING = /\b(refactor\w*|typos?|spelling|grammar|whitespace|lint\w*|clean ?up|rename[sd]?|move[sd]?|simplif\w+|unused|wip|merge|format(ting)?|comments?|warnings?|annotat\w+|type hints?|idiomatic|(missing|unused) imports?|suggestions?)\b/i;
const isAddition = (subject) => ADDITION.test(requestOf(subject));
const isHousekeeping = (subject) => HOUSEKEEPING.test(subject);
const subjectWords = memoizedBy(({ subject }) => wordsOf(subject));
export {
  isAddition,
  isHousekeeping,
  subjectWords
};
