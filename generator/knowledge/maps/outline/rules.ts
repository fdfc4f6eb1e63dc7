import type { Lexicon } from '../../graph/parsers/mask.js';

/** How a language declares things. Each pattern reads one trimmed line, and its groups make up the name. */
export interface OutlineRules {
  lexicon?: Lexicon;
  nesting: 'brackets' | 'indentation';
  /** Declarations whose members are listed too. */
  containers?: RegExp;
  members: RegExp[];
  /** Declarations that are private to the file or the class. */
  hidden?: RegExp;
  /** Names hold quoted text, so they are read from the line as written. */
  quoted?: boolean;
  /** Neighbours of one name are clauses of one function. */
  clauses?: boolean;
}

const MODIFIERS = String.raw`(?:@\w+ |(?:public|private|protected|internal|static|final|abstract|sealed|open|data|partial|override|readonly|case|suspend|inline|export|typedef) )*`;
const TYPE = new RegExp(
  `^${MODIFIERS}(class|interface|enum|record|struct|trait|object|protocol|extension|namespace|union) +(?:class )?([\\w.]+)(?![\\w.]| *[*\\w]+ *[(;=,[]|;| *\\*)`,
);
const NOT_A_NAME = String.raw`(?!(?:if|for|while|switch|catch|return|else|new|throw|do|sizeof|defined|case|using|import|typedef)\b|(?:void |int |[A-Z_]+)\()`;
const TYPED_FUNCTION = new RegExp(`^${NOT_A_NAME}[^=(]*?(?<![\\w.@:~])${NOT_A_NAME}([A-Za-z_~][\\w:~]*) ?\\(`);
/** The space before `=` tells a constant from a keyword argument. */
const CONSTANT = /^([A-Z][A-Z0-9_]+)(?:: [^=]+)? +=(?!=)/;

const C_FAMILY: OutlineRules = {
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

/** Languages in which a keyword opens each declaration. `modifiers` are any words and annotations before it. */
function keywordRules(lexicon: Lexicon, containers: string, ...members: string[]): OutlineRules {
  const after = (form: string): RegExp =>
    new RegExp(
      String.raw`^(?:(?:@[\w.:]+(?:\([^()]*\))?|(?!import |return )[a-z]+(?:\(set\)|\[\w+\])?) +)*?(?:${form})`,
    );
  return {
    lexicon,
    nesting: 'indentation',
    containers: after(containers),
    members: members.map(after),
    hidden: /^(file)?private\b/,
  };
}

const STYLE: OutlineRules = {
  lexicon: 'style',
  nesting: 'brackets',
  containers: /^(@(?:media|supports|layer|container)\b[^{]*)\{/,
  members: [/^([^{}]+)\{/],
  quoted: true,
};

const SCHEMA: OutlineRules = {
  lexicon: 'braces',
  nesting: 'brackets',
  members: [/^(model|enum|type|input|interface|message|service|datasource|generator|query|mutation) +(\w+)/],
};

export const OUTLINE_RULES: Record<string, OutlineRules> = {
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
  ...Object.fromEntries(['Java', 'C', 'C++', 'Groovy', 'Objective-C', 'Zig'].map((name) => [name, C_FAMILY])),
  ...Object.fromEntries(['CSS', 'Sass', 'Less'].map((name) => [name, STYLE])),
  ...Object.fromEntries(['Prisma', 'Protocol Buffers', 'GraphQL'].map((name) => [name, SCHEMA])),
  'C#': {
    lexicon: 'csharp',
    nesting: 'brackets',
    containers: /^(?:[a-z]+ )*?(class|interface|enum|record|struct|namespace) +(?:class |struct )?([\w.]+)(?![\w.;])/,
    members: [
      /^(?!\[|using |new |await |return )(?:[a-z]+ )*(?:\([^()]*\)|[\w.]+(?:<[^=]*>)?)[?[\]]* (?:[\w.]+\.)?([A-Z]\w*)(?:<[\w, ]+>)?(?:\(|$| \{| =>)/,
      /^([A-Z]\w*)\(/,
    ],
    hidden: /^private\b/,
  },
  Kotlin: keywordRules(
    'kotlin',
    String.raw`(class|interface|object) +(\w+)|(companion object)`,
    String.raw`fun +(?:<.*?> +)?([\w.]+)(?=\()`,
    String.raw`fun [^(]*?(\w+|\x60[^\x60]+\x60)\(`,
    String.raw`(?:va[lr]|typealias) +([\w.]+)|(constructor|init)\b`,
  ),
  Scala: keywordRules(
    'kotlin',
    String.raw`(class|trait|object|enum) +(\w+)`,
    String.raw`(?:def|va[lr]|type|given) +(\w+|[^\w\s([]+)`,
  ),
  // C#'s lexicon also blanks `#if` lines, which stand at any indentation.
  Swift: keywordRules(
    'csharp',
    String.raw`(class|struct|enum|protocol|actor|extension) +([A-Z_][\w.]*)`,
    String.raw`(?:func|var|let|typealias) +(\w+|[^\w\s(]+)|(init|deinit|subscript)\b`,
  ),
  Dart: {
    lexicon: 'dart',
    nesting: 'brackets',
    containers: /^(?:[a-z]+ )*?(class|mixin|enum|extension) +(?:class |type )?(\w+)/,
    members: [/^[^=(]*?\b[gs]et (\w+)/, /^(?!@)[^=(]*?(?<![\w.])(?!Function\b)([A-Za-z_][\w.]*)(?:<[\w ,?]*>)?\(/],
    hidden: /^[^(]*\b_\w/,
  },
  Elixir: {
    lexicon: 'elixir',
    nesting: 'indentation',
    containers: /^(defmodule|defprotocol|defimpl) +([\w.]+)|^(describe) +("[^"]*")/,
    members: [
      /^def(?:macro|guard|delegate)?p? +([\w?!]+)/,
      /^(test|schema) +("[^"]*")/,
      /^(defstruct|embedded_schema|setup)\b/,
    ],
    hidden: /^def\w*p /,
    quoted: true,
    clauses: true,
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
