const TABLE = [
  ["TypeScript", "ts tsx mts cts", "script"],
  ["JavaScript", "js jsx mjs cjs", "script"],
  ["Vue", "vue", "script"],
  ["Svelte", "svelte", "script"],
  ["Python", "py pyi", "python"],
  ["Go", "go", "go"],
  ["Rust", "rs", "rust"],
  ["Java", "java", "java"],
  ["PHP", "php", "php"],
  ["Ruby", "rb rake ru gemspec", "ruby"],
  ["Terraform", "tf", "terraform"],
  ["CSS", "css", "style"],
  ["Sass", "scss sass", "style"],
  ["Less", "less", "style"],
  ["HTML", "html htm xhtml twig jinja jinja2 njk", "html"],
  ["C", "c h", "c"],
  ["C++", "cc cpp cxx hh hpp", "c"],
  ["C#", "cs"],
  ["Kotlin", "kt kts"],
  ["Swift", "swift"],
  ["Scala", "scala"],
  ["Dart", "dart"],
  ["Groovy", "groovy gradle"],
  ["Objective-C", "m mm"],
  ["Zig", "zig"],
  ["Elixir", "ex exs"],
  ["Lua", "lua"],
  ["Perl", "pl pm"],
  ["Shell", "sh bash zsh"],
  ["SQL", "sql"],
  ["Prisma", "prisma"],
  ["Protocol Buffers", "proto"],
  ["GraphQL", "graphql gql"],
  ["Markdown", "md mdx markdown"],
  ["JSON", "json jsonc"],
  ["YAML", "yml yaml"],
  ["TOML", "toml ini cfg"],
  ["XML", "xml"]
];
const BY_EXTENSION = new Map(
  TABLE.flatMap(([name, extensions, reader]) => extensions.split(" ").map((one) => [one, { name, reader }]))
);
const extensionOf = (path) => /\.(\w+)$/.exec(path.slice(-12))?.[1]?.toLowerCase() ?? "";
const languageOf = (path) => BY_EXTENSION.get(extensionOf(path));
const DATA = ["Markdown", "JSON", "YAML", "TOML", "XML"];
function isCode(path) {
  const language = languageOf(path);
  return language !== void 0 && !DATA.includes(language.name);
}
export {
  extensionOf,
  isCode,
  languageOf
};
