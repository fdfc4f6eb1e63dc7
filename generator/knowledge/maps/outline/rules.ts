import type { Lexicon } from '../../graph/parsers/mask.js';

/** How a language declares things. Each pattern reads one trimmed line, and its groups make up the name. */
export interface Rules {
  lexicon?: Lexicon;
  nesting: 'brackets' | 'indentation';
  /** Declarations whose members are listed too. */
  containers?: RegExp;
  members: RegExp[];
  hidden?: RegExp;
  /** Names hold quoted text, so they are read from the line as written. */
  quoted?: boolean;
}

const MODIFIERS = String.raw`(?:@\w+ |(?:public|private|protected|internal|static|final|abstract|sealed|open|data|partial|override|readonly|case|suspend|inline|export|typedef) )*`;
const TYPE = new RegExp(
  `^${MODIFIERS}(class|interface|enum|record|struct|trait|object|protocol|extension|namespace|union) +(?:class )?([\\w.]+)(?![\\w.]| *[*\\w]+ *[(;=,[]|;| *\\*)`,
);
const NOT_A_NAME = String.raw`(?!(?:if|for|while|switch|catch|return|else|new|throw|do|sizeof|defined|case|using|import|typedef)\b|(?:void |int |[A-Z_]+)\()`;
const TYPED_FUNCTION = new RegExp(`^${NOT_A_NAME}[^=(]*?(?<![\\w.@:~])${NOT_A_NAME}([A-Za-z_~][\\w:~]*) ?\\(`);
/** Keyword arguments have no space before the sign. */
const CONSTANT = /^([A-Z][A-Z0-9_]+)(?:: [^=]+)? +=(?!=)/;

const C_FAMILY: Rules = {
  lexicon: 'braces',
  nesting: 'brackets',
  containers: TYPE,
  members: [
    /\b(?:fun|func|def|fn) +(?:<[^>]*> *)?([\w.]+)/,
    TYPED_FUNCTION,
    /^(?:static |const )[^=(]*?(?<!\w)(\w+)(?:\[\w*\])? *= *\{? *$/,
  ],
  hidden: /^(private|static)\b/,
};

const STYLE: Rules = {
  lexicon: 'style',
  nesting: 'brackets',
  containers: /^(@(?:media|supports|layer|container)\b[^{]*)\{/,
  members: [/^([^{}]+)\{/],
  quoted: true,
};

const SCHEMA: Rules = {
  lexicon: 'braces',
  nesting: 'brackets',
  members: [/^(model|enum|type|input|interface|message|service|datasource|generator|query|mutation) +(\w+)/],
};

export const RULES: Record<string, Rules> = {
  Python: {
    lexicon: 'python',
    nesting: 'indentation',
    containers: /^(class) +(\w+)/,
    members: [/^(?:async )?def +(\w+)/, CONSTANT, /^([a-z]\w*)(?:: [^=]+)? = [[{]$/],
    hidden: /\bdef _/,
  },
  Ruby: {
    lexicon: 'ruby',
    nesting: 'indentation',
    containers: /^(class|module) +([A-Z][\w:]*)/,
    members: [
      /^(?:private )?def +([^\s(;]+)/,
      CONSTANT,
      /^(included|class_methods|task +:\w+|initializer|test|describe)\b.* do\b/,
    ],
    hidden: /\bdef _/,
  },
  Go: {
    lexicon: 'go',
    nesting: 'brackets',
    members: [/^func +\((?:\w+ )?\*?(\w+)[^)]*(\)) *(\w+)/, /^func +(\w+)/, /^(type|var|const) +(\w+|\()/],
    hidden: /^func (\([^)]*\) )?[a-z]|^(var|const)/,
  },
  Rust: {
    lexicon: 'rust',
    nesting: 'brackets',
    containers:
      /^(?:pub\S* )?(?:unsafe )?(impl|trait|mod(?! tests?\b))(?:<.*?>)? +((?:\w+::)*\w+)(?:<[^{]*?>)?(?: (for) +&?([\w:]+))?(?!\w*;)/,
    members: [
      /^(?:pub\S* )?(?:(?:async|unsafe|const|extern) +)*fn +(\w+)/,
      /^(?:pub\S* )?(struct|enum|union|type|const|static|mod(?= \w+ \{)|macro_rules!) +(\w+)/,
    ],
    hidden: /^(fn|const|static|type) /,
  },
  PHP: {
    lexicon: 'php',
    nesting: 'brackets',
    containers: TYPE,
    members: [/\bfunction +&?(\w+)/],
    hidden: /^private\b/,
  },
  Terraform: {
    lexicon: 'terraformText',
    nesting: 'brackets',
    members: [
      /^(?:resource|(data|variable|output|module|provider)) +"?([\w-]+)"?(?: +"?([\w-]+))?/,
      /^(locals|terraform|moved)\b/,
    ],
    quoted: true,
  },
  ...Object.fromEntries(
    ['Java', 'C', 'C++', 'C#', 'Kotlin', 'Swift', 'Scala', 'Dart', 'Groovy', 'Objective-C', 'Zig'].map((name) => [
      name,
      C_FAMILY,
    ]),
  ),
  ...Object.fromEntries(['CSS', 'Sass', 'Less'].map((name) => [name, STYLE])),
  ...Object.fromEntries(['Prisma', 'Protocol Buffers', 'GraphQL'].map((name) => [name, SCHEMA])),
  Elixir: {
    lexicon: 'python',
    nesting: 'indentation',
    containers: /^(defmodule) +([\w.]+)/,
    members: [/^def(?:p|macro)? +([\w?!]+)/],
    hidden: /^defp/,
  },
  Lua: { nesting: 'indentation', members: [/^(?:local )?function +([\w.:]+)/], hidden: /^local/ },
  Perl: { lexicon: 'shell', nesting: 'indentation', members: [/^sub +(\w+)/] },
  Shell: { lexicon: 'shell', nesting: 'indentation', members: [/^function +([\w:-]+)/, /^([\w:-]+) *\(\)/] },
  SQL: {
    nesting: 'brackets',
    members: [
      /^(?:create|alter) (?:or replace |unique |materialized )?(table|view|index|function|trigger|type) +(?:if not exists )?["`]?([\w.]+)/i,
    ],
  },
  YAML: { nesting: 'indentation', containers: /^([\w.-]+):$/, members: [/^([\w.-]+):/] },
  JSON: { lexicon: 'braces', nesting: 'indentation', members: [/^"([^"]+)": *[[{]/], quoted: true },
  XML: { nesting: 'indentation', members: [/^<(\w+) (?:[^>]* )?(?:id|name)="([\w.:-]+)"/] },
};
