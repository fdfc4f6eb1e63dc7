import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import type { Commit } from '../evidence/history.js';
import { roleOf } from '../evidence/roles.js';

/** A language's code in a path, as in `docs/pt-BR/guide.md`, `README.ja.md` and `messages_de.properties`. */
const LANGUAGE = /(?<=^|[/._-])(?:[a-z]{2}|[a-z]{2,3}(?:[-_](?:[A-Z]{2}|[A-Z][a-z]{3}|\d{3})){1,2})(?=[/.])/g;
const ENGLISH = /(^|[/._-])en([-_]US)?[/.]|\.pot$|\/(messages\.properties|values\/strings\.xml)$/i;
const FEWEST_LANGUAGES = 4;

/** What the translations of one file share. */
const withoutLanguage = memoized((path) => path.replace(LANGUAGE, '*'));

/**
 * Developers write one language, and translators or a service fill in the others. Theirs is English, or else the
 * translation that most often changed along with code. Translated documents count too.
 */
export function translatedByOthers(paths: string[], commits: Commit[]): (path: string) => boolean {
  const sizes = new Map<string, number>();
  for (const path of paths) if (roleOf(path) === 'docs') addToTotal(sizes, withoutLanguage(path), 1);
  const isTranslation = memoized(
    (path) => roleOf(path) === 'translation' || (sizes.get(withoutLanguage(path)) ?? 0) >= FEWEST_LANGUAGES,
  );
  const withCode = new Map<string, number>();
  for (const { files } of commits) {
    const translations = files.filter(({ path }) => roleOf(path) === 'translation');
    if (translations.length < files.length) for (const { path } of translations) addToTotal(withCode, path, 1);
  }
  const written = new Map<string, { path: string; weight: number }>();
  for (const [path, count] of withCode) {
    // Where all languages change together, English wins.
    const weight = count * (ENGLISH.test(path) ? 2 : 1);
    if (weight > (written.get(withoutLanguage(path))?.weight ?? 1))
      written.set(withoutLanguage(path), { path, weight });
  }
  const isOwn = (path: string): boolean =>
    ENGLISH.test(path) || (withoutLanguage(path) !== path && written.get(withoutLanguage(path))?.path === path);
  return (path) => isTranslation(path) && !isOwn(path);
}
