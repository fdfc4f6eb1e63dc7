import { extensionOf } from '../../base/common/paths.js';

export type ReaderName =
  | 'c'
  | 'csharp'
  | 'dart'
  | 'elixir'
  | 'go'
  | 'html'
  | 'jvm'
  | 'php'
  | 'python'
  | 'ruby'
  | 'rust'
  | 'script'
  | 'style'
  | 'swift'
  | 'terraform';

export interface Language {
  name: string;
  /** What reads its imports. Languages with one reader can use each other's files. */
  reader?: ReaderName;
}

const TABLE: [name: string, extensions: string, reader?: ReaderName][] = [
  ['TypeScript', 'ts tsx mts cts', 'script'],
  ['JavaScript', 'js jsx mjs cjs', 'script'],
  ['Vue', 'vue', 'script'],
  ['Svelte', 'svelte', 'script'],
  ['Astro', 'astro', 'script'],
  ['Python', 'py pyi', 'python'],
  ['Go', 'go', 'go'],
  ['Rust', 'rs', 'rust'],
  ['Java', 'java', 'jvm'],
  ['PHP', 'php', 'php'],
  ['Ruby', 'rb rake ru gemspec', 'ruby'],
  ['Terraform', 'tf', 'terraform'],
  ['CSS', 'css', 'style'],
  ['Sass', 'scss sass', 'style'],
  ['Less', 'less', 'style'],
  ['HTML', 'html htm xhtml twig jinja jinja2 njk', 'html'],
  ['C', 'c h', 'c'],
  ['C++', 'cc cpp cxx hh hpp', 'c'],
  ['C#', 'cs', 'csharp'],
  ['Kotlin', 'kt kts', 'jvm'],
  ['Swift', 'swift', 'swift'],
  ['Scala', 'scala', 'jvm'],
  ['Dart', 'dart', 'dart'],
  ['Groovy', 'groovy gradle'],
  ['Objective-C', 'm mm'],
  ['Zig', 'zig'],
  ['Elixir', 'ex exs', 'elixir'],
  ['Lua', 'lua'],
  ['Perl', 'pl pm'],
  ['Shell', 'sh bash zsh'],
  ['SQL', 'sql'],
  ['Prisma', 'prisma'],
  ['Protocol Buffers', 'proto'],
  ['GraphQL', 'graphql gql'],
  ['Markdown', 'md mdx markdown'],
  ['JSON', 'json jsonc'],
  ['YAML', 'yml yaml'],
  ['TOML', 'toml ini cfg'],
  ['XML', 'xml'],
];

const BY_EXTENSION = new Map(
  TABLE.flatMap(([name, extensions, reader]) => extensions.split(' ').map((one) => [one, { name, reader }] as const)),
);

export const languageOf = (path: string): Language | undefined => BY_EXTENSION.get(extensionOf(path));

const DATA = ['Markdown', 'JSON', 'YAML', 'TOML', 'XML'];

/** Programs, pages and styles; not prose, data or files of an unknown kind. */
export function isInCodeLanguage(path: string): boolean {
  const language = languageOf(path);
  return language !== undefined && !DATA.includes(language.name);
}
