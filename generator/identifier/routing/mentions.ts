/** What a request names, found by its spelling alone. */
export interface Mentions {
  paths: string[];
  symbols: string[];
}

const URL = /\b[a-z]{2,10}:\/\/\S+/gi;
const TOKEN = /[\p{L}\p{N}_.@~/\\$[\]-]{3,300}/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;
const EXTENSION =
  /\w\.([cm]?[jt]sx?|vue|svelte|py|go|rs|java|kt|rb|erb|php|tf|c|h|cpp|cs|swift|sh|sql|html?|s?css|json|ya?ml|toml|xml|md|txt|prisma)$/i;
/** Product names that are spelt like files or symbols. */
const PRODUCT = /^([A-Z]\w*|node|next|nuxt|vue|react|chart|three|d3|express)\.js$|^(i[A-Z]\w+|macOS|gRPC|jQuery|eBay)$/;
const SYMBOL =
  /\b(?:[A-Za-z][a-z\d]*(?:[A-Z][a-z\d]+)+[A-Z]*|[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+)\b|\b[A-Za-z_]\w{2,}(?=\(\))|(?<=`[.#]?)[A-Za-z_][\w-]{2,}(?=`)/g;
const MAX_SYMBOLS = 8;
const MAX_PATHS = 200;

const trimmed = (token: string): string =>
  token.replaceAll('\\', '/').replace(/^(@|\.\/|\[(?!.*\]\W))|[.\]-]{1,3}$/g, '');

/** Spelt like a file, so worth reporting when there is none. */
export const looksLikeFile = (name: string): boolean => EXTENSION.test(name) && !PRODUCT.test(name);

/** Spelt as only code is. "GitHub" and "PagerDuty" could be either, so their absence proves nothing. */
export const looksLikeCode = (name: string, text: string): boolean =>
  /^[a-z]|_/.test(name) || text.includes(`\`${name}`) || text.includes(`${name}(`);

export function mentionsIn(text: string): Mentions {
  const plain = text.replace(URL, ' ');
  const tokens = [plain, plain.replace(UNSPACED, ' ')].flatMap((form) => form.match(TOKEN) ?? []).map(trimmed);
  const quoted = [...plain.matchAll(/[`"']([^`"'\n]{3,200})[`"']/g)].map(([, name = '']) => name);
  const paths = [...quoted, ...tokens].filter((token) => /[./]|^[A-Z]\w+file$|^[A-Z]{6,}$/.test(token));
  const withoutFiles = plain.replace(TOKEN, (token) =>
    token.includes('/') || EXTENSION.test(trimmed(token)) ? ' ' : token,
  );
  const symbols = (withoutFiles.match(SYMBOL) ?? []).filter((name) => !PRODUCT.test(name));
  return { paths: [...new Set(paths)].slice(0, MAX_PATHS), symbols: [...new Set(symbols)].slice(0, MAX_SYMBOLS) };
}

/** The files in a folder, typed with or without slashes around it. */
export function filesBelow(typed: string, files: string[]): string[] {
  const folder = `${typed.replace(/^\/|\/$/g, '')}/`;
  return files.filter((path) => path.startsWith(folder));
}

const KIND_OF_SYMBOL = 'interface|class|struct|trait|enum|type|method|function|func|component|module|decorator';
const CALLED_A_SYMBOL = new RegExp(
  `(?<=\\w )[A-Z]\\w{2,80}(?= (?:${KIND_OF_SYMBOL})\\b)|(?<=\\b(?:${KIND_OF_SYMBOL}) )[A-Z]\\w{2,80}\\b(?![./])`,
  'g',
);

/** "The Routes interface" names code as surely as `Routes` does, so it is written that way for the search. */
export const withSymbolsMarked = (text: string): string => text.replace(CALLED_A_SYMBOL, '`$&`');
