import { memoizedBy } from '../../base/common/memo.js';
import type { Commit } from './history.js';
import { requestOf, wordsOf } from './words.js';

const ADDITION = /^(add(s|ed|ing)?|new|support|implement|introduce)\b|^(新增|添加|增加)/i;
const HOUSEKEEPING =
  /\b(refactor\w*|typos?|spelling|grammar|whitespace|lint\w*|ruff|flake8|clippy|clean ?up|rename[sd]?|move[sd]?|simplif\w+|unused|wip|merge|format(ting)?|comments?|warnings?|annotat\w+|type[ -](hints?|ignores?)|typing|unnecessary|idiomatic|(missing|unused) imports?|suggestions?)\b/i;

export const isAddition = (subject: string): boolean => ADDITION.test(requestOf(subject));

/** Work that leaves behaviour as it was. It is neither a model for a change nor a sign that one went wrong. */
export const isHousekeeping = (subject: string): boolean => HOUSEKEEPING.test(subject);

export const subjectWords = memoizedBy(({ subject }: Commit): string[] => wordsOf(subject));
