import { addToTotal, sumOf } from '../../base/common/collections.js';
import { memoized, memoizedBy } from '../../base/common/memo.js';
import { subjectWords } from '../evidence/intent.js';
import { wordsOf } from '../evidence/words.js';
import type { WeightedCommit } from './weighted-commits.js';

/** The words and pairs of words in a history's subjects, as they were typed. */
export interface Phrasebook {
  /** The keys of a commit's phrases; inflections share a key. */
  keysOf(weighted: WeightedCommit): string[];
  /** In how many subjects a phrase occurs. */
  usesOf(key: string): number;
  /** The commits whose subjects hold any phrase at all, filler words included. */
  saying(phrase: string): WeightedCommit[];
  spellingOf(key: string): string | undefined;
  /** How the project writes a name from a path: `activerecord` is "Active Record", `tls` is "TLS". */
  properName(name: string): string | undefined;
}

/** Any change can be described with these, so they are no part of a signal. */
const FILLER = new Set(
  wordsOf(`add fix update remove use make change improve support allow new refactor feat chore perf revert merge move rename
  replace set get don doesn didn isn instead now only more less all other without before after up out down off over under
  again missing wrong correct incorrect minor small better simplify clean cleanup tweak avoid ensure handle implement
  create delete enable disable show unused unnecessary work pr wip skip close ref etc com org www one two first same
  several few per between through since because like want need let keep put drop try switch prefer bit old non apply take
  give go rather always never still even properly correctly everything md txt ini yml yaml php py rs ts tsx rb rd self auto run
  true false none null nil undefined`),
);
/** These mean something only beside another word, as in "file type". */
const VAGUE = new Set(
  wordsOf(`feature bug issue problem error code file function method case default value name type json github app note link
  description logic public init control instruction section detail copy resource party top fill thread touch static
  system mode root parent width height vertical horizontal submit pull next net binary parse map
  list dict number edit`),
);
const GENERAL_HAN =
  /^(修复|修改|优化|新增|添加|增加|删除|去除|移除|更新|支持|问题|方法|使用|调整|默认|是否|错误|防止|显示|功能|设置|属性|参数|自定义|方便|以下|禁止|排除|函数|指定|启用|对象|识别|表达|访问|触发|导致|无法|出现|部分|代码优化|.)$/u;
const HAN = /\p{sc=Han}/u;
const TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|[A-Za-z\u00C0-\u052F][A-Za-z\d\u00C0-\u052F]*|\S/gu;
/** People often leave out capitals, so a spelling with them is the proper one from this share on. */
const MARKED_SHARE = 1 / 6;
const SUBJECT_CHARACTERS = 200;
/** The type of a conventional commit, which nobody types in a request. Its scope stays. */
const COMMIT_TYPE = /^(feat|fix|chore|refactor|perf|style|build)(?=[(!:])/i;

let segmenter: Intl.Segmenter | undefined;

function tokensOf(subject: string): string[] {
  const tokens =
    subject
      .slice(0, SUBJECT_CHARACTERS)
      .replace(COMMIT_TYPE, '')
      .replace(/https?:\/\/\S+/g, '.')
      .match(TOKEN) ?? [];
  if (!HAN.test(subject)) return tokens;
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  const split = segmenter;
  return tokens.flatMap((token) => (HAN.test(token) ? [...split.segment(token)].map(({ segment }) => segment) : token));
}

export const keyOf = (phrase: string): string => wordsOf(phrase).join(' ');
export const isFiller = memoized((word: string): boolean =>
  HAN.test(word) ? GENERAL_HAN.test(word) : /^v\d+$/i.test(word) || wordsOf(word).every((part) => FILLER.has(part)),
);

/** Whether a word could, by itself, tell one kind of change from another. */
export const isTelling = (word: string): boolean => !isFiller(word) && !VAGUE.has(keyOf(word));

const mostUsed = (counts: Map<string, number> | undefined): string | undefined =>
  [...(counts ?? [])].sort((a, b) => b[1] - a[1])[0]?.[0];

function compile(commits: WeightedCommit[]): Phrasebook {
  const keys = new Map<WeightedCommit, string[]>();
  const uses = new Map<string, number>();
  const spellings = new Map<string, Map<string, number>>();
  const describe = memoized((text: string) => ({
    text,
    key: keyOf(text),
    general: isFiller(text),
    han: HAN.test(text),
  }));
  for (const weighted of commits) {
    const own = new Set<string>();
    const note = (key: string, text: string, opensSubject: boolean): void => {
      own.add(key);
      const counts = spellings.get(key) ?? new Map<string, number>();
      spellings.set(key, counts);
      addToTotal(counts, opensSubject && /^\p{Lu}\p{Ll}+( \P{Lu}|$)/u.test(text) ? text.toLowerCase() : text, 1);
    };
    const { subject } = weighted.commit;
    const tokens = tokensOf(subject).map((text) => describe(text));
    for (const [i, { text, key, general, han }] of tokens.entries()) {
      if (!key) continue;
      const opens = i === 0 || /^[:\]"]$/.test(tokens[i - 1]?.text ?? '');
      if (!general && !VAGUE.has(key) && text.length > 1) note(key, text, opens);
      const next = tokens[i + 1];
      if (!next?.key || general || next.general || han !== next.han) continue;
      const phrase = [text, next.text].join(han ? '' : ' ');
      // The second half of a hyphenated word starts no phrase, or "third-party resources" would give "party resources".
      if (subject.includes(`-${phrase}`)) continue;
      note(han ? keyOf(phrase) : `${key} ${next.key}`, phrase, opens);
    }
    keys.set(weighted, [...own]);
    for (const key of own) addToTotal(uses, key, 1);
  }
  const sentences = commits.map(({ commit }) => ` ${subjectWords(commit).join(' ')} `);
  return {
    keysOf: (weighted) => keys.get(weighted) ?? [],
    usesOf: (key) => uses.get(key) ?? 0,
    saying(phrase) {
      const key = ` ${keyOf(phrase)} `;
      return commits.filter((_, i) => sentences[i]?.includes(key));
    },
    spellingOf: (key) => mostUsed(spellings.get(key)),
    properName(name) {
      const splits = [...name].map((_, at) => keyOf(`${name.slice(0, at)} ${name.slice(at)}`));
      const typed = splits.flatMap((key) => [...(spellings.get(key) ?? [])]);
      const same = typed.filter(([text, count]) => count > 1 && text.replace(' ', '').toLowerCase() === name);
      // A capital at the start alone is only how a sentence or a heading begins.
      const marked = same.filter(([text]) => /^.+[\p{Lu} ]/u.test(text));
      return sumOf(marked, ([, count]) => count) >= MARKED_SHARE * sumOf(same, ([, count]) => count)
        ? mostUsed(new Map(marked))
        : undefined;
    },
  };
}

export const phrasebookOf = memoizedBy(compile);
