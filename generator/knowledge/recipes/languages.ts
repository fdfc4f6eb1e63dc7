// A new translation is asked for by its language's name, while its file is named by a code such as `fr` or `pt_BR`.
import { tally } from '../../base/common/collections.js';

const CODE = /^([a-z]{2,3})(?:([-_])([a-z]{2,4}))?$/i;
const CODE_IN_TEXT = /\b[a-z]{2,3}[-_][A-Z][A-Za-z]{1,3}\b|(?<=[(`])[a-z]{2,3}(?:[-_][a-z]{2})?(?=[)`])/;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export const isEnglish = (code: string): boolean => /^en([-_]us)?$/i.test(code);

export const areLanguageCodes = (names: string[]): boolean =>
  names.some(isEnglish) && names.filter((name) => CODE.test(name)).length > names.length * 0.8;

/** The code of the language that a request names, in the style of the `siblings`. */
export function languageCodeIn(request: string, siblings: string[]): string | undefined {
  const typed = CODE_IN_TEXT.exec(request)?.[0];
  if (typed) return typed;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const words = request.toLowerCase().split(/\P{L}+/u);
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const found = codes.find((code) => code !== 'en' && words.includes(names.of(code)?.toLowerCase() ?? '\0'));
  if (!found) return undefined;
  const { language, region = '' } = new Intl.Locale(found).maximize();
  const regions = siblings.map((sibling) => CODE.exec(sibling)).filter((match) => match?.[3]);
  if (regions.length * 2 <= siblings.length) return language;
  const separator = tally(regions.map((match) => match?.[2] ?? ''))[0]?.name;
  const isLowerCase = regions.every((match) => match?.[3] === match?.[3]?.toLowerCase());
  return `${language}${separator}${isLowerCase ? region.toLowerCase() : region}`;
}
