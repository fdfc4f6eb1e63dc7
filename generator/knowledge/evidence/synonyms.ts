import { stem } from './words.js';

/**
 * Words joined by `=` mean the same, so a request may use one where a signal has another. The words of a row with a
 * `topic` are only related, which is enough to tell that two projects' natures are of one kind. Libraries store a hash
 * of the topic, so its spelling must stay.
 */
const TABLE: { topic?: string; words: string }[] = [
  {
    topic: 'translation',
    words: 'translation=localization=localisation=i18n translate l10n locale internationalization language 翻译',
  },
  { topic: 'dependency', words: 'dependency=deps requirement 依赖' },
  { topic: 'bump', words: 'bump=upgrade 升级' },
  { topic: 'migration', words: 'migration migrate schema column ddl 迁移' },
  { topic: 'database', words: 'database=db sql 数据' },
  { topic: 'documentation', words: 'docs=documentation readme manual guide 文档' },
  { topic: 'ci', words: 'ci workflow pipeline' },
  { topic: 'integration', words: 'integration connector provider adapter' },
  { topic: 'endpoint', words: 'endpoint=route api 接口' },
  { topic: 'style', words: 'style styling css stylesheet theme 样式' },
  { topic: 'configuration', words: 'config=configuration=setting option 配置' },
  { topic: 'authentication', words: 'authentication auth login=signin 登录' },
  { topic: 'packaging', words: 'packaging docker dockerfile container' },
  { topic: 'test', words: 'test spec 测试' },
  { topic: 'phone', words: 'mobile=phone=smartphone=iphone responsive tablet' },
  { words: 'remove=delete=drop column=field colour=color font=typeface image=picture=photo chart=graph=plot' },
  { words: 'empty=blank slow=sluggish=laggy popup=modal=dialog' },
];

const FIRST_SYNONYM = new Map(
  TABLE.flatMap(({ words }) => words.split(' '))
    .map((group) => group.split('=').map((word) => stem(word)))
    .filter((stems) => stems.length > 1)
    .flatMap((stems) => stems.map((one) => [one, stems[0]])),
);

const TOPIC_BY_STEM = new Map(
  TABLE.flatMap(({ topic, words }) => (topic ? words.split(/[ =]/).map((word) => [stem(word), topic]) : [])),
);

export const TOPICS: string[] = TABLE.flatMap(({ topic }) => topic ?? []);

/** The stem that stands for a stem and all its synonyms. */
export const commonTerm = (term: string): string => FIRST_SYNONYM.get(term) ?? term;

/** The kind of change that a word speaks of, if it is a well-known one. */
export const topicOf = (word: string): string | undefined => TOPIC_BY_STEM.get(stem(word));
