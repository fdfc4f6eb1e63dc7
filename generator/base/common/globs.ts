import picomatch from 'picomatch';

// Past these, an entry is taken literally: matching it could take very long.
const GLOB_CHARACTERS = 1000;
const WILDCARDS = 8;
const STARS_IN_A_NAME = 3;
/** No file system has a longer path. */
const PATH_CHARACTERS = 4096;

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** A route's folder or file, such as `[id]`, `[[...slug]]` or `[team-id].tsx`. */
const ROUTE_NAME = /^\[.*\](\.\w+)*$/;

/**
 * Web frameworks put brackets in names, as in `app/(main)/[...slug]/`, where a glob library would see groups and
 * character classes. So brackets always match themselves. Outside a route's name, as in `*.[jt]s`, they are also
 * read as a character class.
 */
function readingsOf(entry: string): string[] {
  const quoted = (text: string, special: RegExp): string =>
    text.replace(special, (found) => (found.length > 1 ? found : `\\${found}`));
  const literal = (text: string): string => quoted(text, /\\.|[[\]()|+]|\{(?![^{}]*,)/g);
  const withClasses = entry
    .split('/')
    .map((name) => (ROUTE_NAME.test(name) ? literal(name) : quoted(name, /\\.|[()|+]/g)))
    .join('/');
  return [...new Set([literal(entry), withClasses])];
}

/** An entry stands for the path that it spells, for what a glob matches, and for everything below either. */
function patternsOf(entry: string): string[] {
  const bare = entry.replace(/^\.?\/|\/$/g, '');
  if (bare === '.' || bare === '') return ['^'];
  if (bare.length > PATH_CHARACTERS) return [];
  const literal = `^${escaped(bare)}(?:/|$)`;
  if (!isGlob(bare)) return [literal];
  const forms = readingsOf(bare).flatMap((glob) => (glob.endsWith('/**') ? [glob] : [glob, `${glob}/**`]));
  return [literal, ...forms.map((form) => picomatch.makeRe(form, { dot: true, nonegate: true }).source)];
}

export const isGlob = (entry: string): boolean =>
  entry.length <= GLOB_CHARACTERS &&
  /[*?]|\{[^{}]*,/.test(entry) &&
  entry.split(/\*+|\{/).length <= WILDCARDS + 1 &&
  entry.split('/').every((name) => name.split(/\*+/).length <= STARS_IN_A_NAME + 1);

/** The sources of regular expressions, which the hook can apply without loading a package. */
export const scopePatterns = (entries: string[]): string[] => entries.flatMap(patternsOf);

/** For protected paths and rules. As in an ignore file, a name without a folder counts at any depth. */
export const anyDepthPatterns = (entries: string[]): string[] =>
  scopePatterns(entries.flatMap((entry) => (/\/./.test(entry) ? [entry] : [entry, `**/${entry}`])));

export function matcherOf(patterns: string[]): (path: string) => boolean {
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  return (path) => expressions.some((expression) => expression.test(path));
}

/** A name that every match must hold: looking for it is far quicker than a glob's expression. */
function requiredName(entry: string): string {
  const names = /[{[\\]/.test(entry) ? [] : (entry.match(/\w[\w.-]*/g) ?? []);
  return names.reduce((longest, name) => (name.length > longest.length ? name : longest), '');
}

export function inScope(entries: string[]): (path: string) => boolean {
  const tests = entries.map((entry) => ({ name: requiredName(entry), matches: matcherOf(patternsOf(entry)) }));
  return (path) => tests.some(({ name, matches }) => path.includes(name) && matches(path));
}

export const matchesAtAnyDepth = (entries: string[]): ((path: string) => boolean) =>
  matcherOf(anyDepthPatterns(entries));

/** The file or folder that an entry names; for a glob, the folder that it starts from. */
export function baseOf(entry: string): string {
  const parts = entry.split('/').filter((part) => part !== '' && part !== '.');
  const firstGlob = parts.findIndex(isGlob);
  return (firstGlob < 0 ? parts : parts.slice(0, firstGlob)).join('/');
}
