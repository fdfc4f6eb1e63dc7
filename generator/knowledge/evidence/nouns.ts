export const singular = (word: string): string =>
  word.length < 4 || /(ss|us|is|ics|js|tls|dns|ews)$/.test(word)
    ? word
    : word.replace(/ies$/, 'y').replace(/(?<=[^a]ch|sh|x|ss)es$|s$/, '');

export const withArticle = (noun: string): string => `${/^[aeio]|^u(?!s|ni|ti)/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const titleCase = (words: string): string => words.replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
