import { stem } from '../../knowledge/evidence/words.js';

/** Everyday words for one thing. Whoever writes a signal thinks of one of them, and whoever asks may use another. */
const SYNONYMS = [
  'mobile phone smartphone iphone',
  'remove delete drop',
  'bump upgrade',
  'dependency deps',
  'column field',
  'database db',
  'colour color',
  'font typeface',
  'image picture photo',
  'chart graph plot',
  'price cost',
  'offer promo promotion discount',
  'empty blank',
  'slow sluggish laggy',
  'docs documentation',
  'translation localization localisation i18n',
  'config configuration setting',
  'login signin',
  'endpoint route',
  'popup modal dialog',
];

const FIRST_OF_ITS_ROW = new Map(
  SYNONYMS.flatMap((row) => row.split(' ').map((word, _, [first = word]) => [stem(word), stem(first)])),
);

/** The stem that a term shares with its synonyms. */
export const commonTerm = (term: string): string => FIRST_OF_ITS_ROW.get(term) ?? term;
