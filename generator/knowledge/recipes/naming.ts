// Names a recipe in the words of the commits that followed it.
import { addToTotal, unique } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { subjectWords } from '../evidence/intent.js';
import { singular } from '../evidence/nouns.js';
import { plainWordsOf, requestOf, stem } from '../evidence/words.js';
import { foldName } from './mentions.js';
import { FEWEST_INSTANCES, type Instance, NAME, type ProjectView } from './model.js';
import { withoutName } from './patterns.js';

/** They say that something is added, not what. */
export const ADDING_WORD =
  /^(add(s|ed|ing)?|new|support(s|ed|ing)?|implement\w*|introduc\w+|creat(e|es|ed|ing)|feat(ure)?|initial|allow(s|ed)?|enable[sd]?|write|expose)$/i;
/** Folders that say where code lies, not what it is. */
const CONTAINERS = /^(src|lib|libs|app|pkg|internal|main|java|packages|source|core|index|mod|init|js|ts)$/;
const READ_INSTANCES = 30;
/** A word says something about a recipe when its subjects hold it this many times as often as others do. */
const LEAST_LIFT = 3;

const subjectsWith = memoizedBy(({ commits }: ProjectView): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const commit of commits) for (const word of new Set(subjectWords(commit))) addToTotal(counts, word, 1);
  return counts;
});

/** Words and pairs of words that many of the instances' subjects hold, and few others; the most frequent first. */
function commonPhrases(all: Instance[], view: ProjectView): { phrase: string; share: number }[] {
  const instances = all.slice(0, READ_INSTANCES);
  const counts = new Map<string, number>();
  for (const { name, commit } of instances) {
    const runs = withoutName(requestOf(commit.subject), name).split(
      /NAME|[,:;()]| (?:for|to|in|of|as|and|with|the|an?) /,
    );
    const phrases = runs.flatMap((run) => {
      const words = plainWordsOf(run).map((word) => (ADDING_WORD.test(word) || /^\d/.test(word) ? '' : singular(word)));
      return words.flatMap((word, i) => (word ? [word, ...(words[i + 1] ? [`${word} ${words[i + 1]}`] : [])] : []));
    });
    for (const phrase of unique(phrases)) addToTotal(counts, phrase, 1);
  }
  const others = Math.max(1, view.commits.length - all.length);
  const elsewhere = (phrase: string, share: number): number =>
    Math.min(...phrase.split(' ').map((word) => (subjectsWith(view).get(stem(word)) ?? 0) - share * all.length)) /
    others;
  return [...counts]
    .map(([phrase, count]) => ({ phrase, count, share: count / instances.length }))
    .filter(({ phrase, count, share }) => count >= 2 && share >= 0.2 && share >= LEAST_LIFT * elsewhere(phrase, share))
    .sort((a, b) => b.count - a.count || b.phrase.length - a.phrase.length);
}

/** What a path calls the things in it: `agent` for `app/models/agents/NAME_agent.rb`, `config` for `src/config.c`. */
function nounOfPath(pattern: string): string {
  const segments = pattern.replace(/\.[^/]*$/, '').split('/');
  const upToName = segments.slice(0, segments.findIndex((segment) => segment.includes(NAME)) + 1 || undefined);
  const nouns = upToName.map((segment) =>
    plainWordsOf(segment.replaceAll(NAME, ' ')).filter((word) => !CONTAINERS.test(word)),
  );
  return singular(nouns.findLast((words) => words.length > 0)?.join(' ') ?? '');
}

/** The word of the entries' files that their subjects use most, such as `config`; none if they use none. */
function nounOfEntries(instances: Instance[], paths: string[]): string {
  const said = (noun: string): number =>
    instances.filter(({ commit }) => plainWordsOf(commit.subject).some((word) => word.startsWith(noun.slice(0, 6))))
      .length;
  const [best] = paths
    .map(nounOfPath)
    .filter((noun) => noun.length > 3)
    .sort((a, b) => said(b) - said(a));
  if (!best || said(best) < Math.max(2, instances.length / 5)) return '';
  return /^(conf|option|setting)/.test(best) ? 'config option' : `${best} entry`;
}

/** `paths` are the recipe's main places, and `given` is a noun that they already settle. The noun may be empty. */
export function nameRecipe(
  instances: Instance[],
  paths: string[],
  view: ProjectView,
  given?: string,
): { noun: string; signals: string[] } {
  const phrases = commonPhrases(instances, view);
  const [first = ''] = paths;
  const fromPath = first.includes(NAME) ? nounOfPath(first) : nounOfEntries(instances, paths);
  // Three subjects may share a word by chance, unless the paths have it too.
  const isTelling = (phrase: string, share: number): boolean =>
    share * instances.length > FEWEST_INSTANCES || paths.some((path) => foldName(path).includes(foldName(phrase)));
  const usual = phrases.filter(({ phrase, share }) => share >= 0.4 && (share > 0.9 || isTelling(phrase, share)));
  const head = usual.find(({ phrase }) => phrase === fromPath) ?? usual[0];
  const fuller =
    head &&
    phrases.find(
      ({ phrase, share }) =>
        phrase !== head.phrase && phrase.split(' ').includes(head.phrase) && share >= head.share * 0.4,
    );
  // In `cop/style/NAME.rb` the folder above says what the thing is, and the nearest one only which sort.
  const above =
    first.includes(NAME) &&
    usual.find(({ phrase }) => phrase === nounOfPath(first.replace(/[^/]+\/[^/]*NAME.*/, NAME)));
  const ofSort = above && above.phrase !== fromPath && `${fromPath} ${above.phrase}`;
  const noun = given ?? (ofSort || ((fuller ?? head)?.phrase ?? fromPath));
  return {
    noun,
    signals: unique([noun, fromPath, ...phrases.slice(0, 5).map(({ phrase }) => phrase)]).filter(Boolean),
  };
}
