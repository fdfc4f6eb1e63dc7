import { addToTotal, sumOf } from "../common/collections.js";
import { memoized, memoizedBy } from "../common/memo.js";
import { subjectWords } from "../evidence/intent.js";
import { wordsOf } from "../evidence/words.js";
const FILLER = new Set(
  wordsOf(`add fix update remove use make change improve support allow new refactor feat chore perf revert merge move rename
  replace set get don doesn didn isn instead now only more less all other without before after up out down off over under
  again missing wrong correct incorrect minor small better simplify clean cleanup tweak avoid ensure handle implement
  create delete enable disable show unused unnecessary work pr wip skip close ref etc com org www one two first same
  several few per between through since because like want need let keep put drop try switch prefer bit old non apply take
  give go rather always never still even properly correctly everything md txt ini yml yaml php py rs ts tsx rb rd self auto run`)
);
const VAGUE = new Set(
  wordsOf(`feature bug issue problem error code file function method case default value name type json github app note link
  description logic public init control instruction section detail copy resource party top fill thread touch static
  system mode root parent width height vertical horizontal submit pull next net binary parse`)
);
const GENERAL_HAN = /^(修复|修改|优化|新增|添加|增加|删除|去除|移除|更新|支持|问题|方法|使用|调整|默认|是否|错误|防止|显示|功能|设置|属性|参数|自定义|方便|以下|禁止|排除|函数|指定|启用|对象|识别|表达|访问|触发|导致|无法|出现|部分|代码优化|.)$/u;
const HAN = new RegExp("\\p{sc=Han}", "u");
const TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|[A-Za-z\u00C0-\u052F][A-Za-z\d\u00C0-\u052F]*|\S/gu;
const MARKED_SHARE = 1 / 6;
const SUBJECT_CHARACTERS = 200;
const COMMIT_TYPE = /^(feat|fix|chore|refactor|perf|style|build)(?=[(!:])/i;
let segmenter;
function tokensOf(subject) {
  const tokens = subject.slice(0, SUBJECT_CHARACTERS).replace(COMMIT_TYPE, "").replace(/https?:\/\/\S+/g, ".").match(TOKEN) ?? [];
  if (!HAN.test(subject)) return tokens;
  segmenter ??= new Intl.Segmenter("zh", { granularity: "word" });
  const split = segmenter;
  return tokens.flatMap((token) => HAN.test(token) ? [...split.segment(token)].map(({ segment }) => segment) : token);
}
const keyOf = (phrase) => wordsOf(phrase).join(" ");
const isFiller = memoized(
  (word) => HAN.test(word) ? GENERAL_HAN.test(word) : /^v\d+$/i.test(word) || wordsOf(word).every((part) => FILLER.has(part))
);
const mostUsed = (counts) => [...counts ?? []].sort((a, b) => b[1] - a[1])[0]?.[0];
function compile(samples) {
  const keys = /* @__PURE__ */ new Map();
  const uses = /* @__PURE__ */ new Map();
  const spellings = /* @__PURE__ */ new Map();
  const describe = memoized((text) => ({
    text,
    key: keyOf(text),
    general: isFiller(text),
    han: HAN.test(text)
  }));
  for (const sample of samples) {
    const own = /* @__PURE__ */ new Set();
    const note = (key, text, opensSubject) => {
      own.add(key);
      const counts = spellings.get(key) ?? /* @__PURE__ */ new Map();
      spellings.set(key, counts);
      addToTotal(counts, opensSubject && new RegExp("^\\p{Lu}\\p{Ll}+( \\P{Lu}|$)", "u").test(text) ? text.toLowerCase() : text, 1);
    };
    const tokens = tokensOf(sample.commit.subject).map((text) => describe(text));
    for (const [i, { text, key, general, han }] of tokens.entries()) {
      if (!key) continue;
      const opens = i === 0 || /^[:\]"]$/.test(tokens[i - 1]?.text ?? "");
      if (!general && !VAGUE.has(key) && text.length > 1) note(key, text, opens);
      const next = tokens[i + 1];
      if (!next?.key || general || next.general || han !== next.han) continue;
      const phrase = [text, next.text].join(han ? "" : " ");
      note(han ? keyOf(phrase) : `${key} ${next.key}`, phrase, opens);
    }
    keys.set(sample, [...own]);
    for (const key of own) addToTotal(uses, key, 1);
  }
  const sentences = samples.map(({ commit }) => ` ${subjectWords(commit).join(" ")} `);
  return {
    keysOf: (sample) => keys.get(sample) ?? [],
    usesOf: (key) => uses.get(key) ?? 0,
    saying(phrase) {
      const key = ` ${keyOf(phrase)} `;
      return samples.filter((_, i) => sentences[i]?.includes(key));
    },
    isTyped: (word) => [...spellings.get(keyOf(word))?.keys() ?? []].some((text) => text.toLowerCase() === word),
    spellingOf: (key) => mostUsed(spellings.get(key)),
    properName(name) {
      const splits = [...name].map((_, at) => keyOf(`${name.slice(0, at)} ${name.slice(at)}`));
      const typed = splits.flatMap((key) => [...spellings.get(key) ?? []]);
      const same = typed.filter(([text, count]) => count > 1 && text.replace(" ", "").toLowerCase() === name);
      const marked = same.filter(([text]) => /^.+[\p{Lu} ]/u.test(text));
      return sumOf(marked, ([, count]) => count) >= MARKED_SHARE * sumOf(same, ([, count]) => count) ? mostUsed(new Map(marked)) : void 0;
    }
  };
}
const phrasebookOf = memoizedBy(compile);
export {
  isFiller,
  keyOf,
  phrasebookOf
};
