import type { Lexicon } from '../parsers/mask.js';

/**
 * A language in which a file uses another's types by name, with no path. Every pattern reads code whose comments and
 * strings are blank. What lies inside what is told by indentation, which also suits Elixir and Scala 3.
 */
export interface NameSyntax {
  lexicon: Lexicon;
  /**
   * A line that declares something. Its groups are `indent` and one of: `namespace`; `type`; `member`, a function or
   * value, which counts only outside types; `extended`, a type that is declared elsewhere and gets more members here.
   */
  declaration: RegExp;
  /**
   * Groups: `name`; `list`, for `name.{A, B}`; `alias`; `all`, for every name in it; `shared`, for an import that holds
   * in the whole project.
   */
  import: RegExp;
  /** A plain import opens a namespace, instead of naming one type. */
  importsOpen?: boolean;
  /** Names in `a` are visible in `a.b`. */
  seesOuterNamespaces?: boolean;
  /** A second namespace line continues the first, instead of replacing it. */
  chainsNamespaces?: boolean;
  /** `A.B` is a module of its own and no member of `A`, and only an alias shortens it. */
  flatNames?: boolean;
  /** Capitalised words that are known not to be types. */
  notTypes?: RegExp;
  /** Calls that may go to a function outside any type. The group is its name. */
  call?: RegExp;
  /** Functions that are declared in a type but called like members of another. The group is the name. */
  extensionMethod?: RegExp;
  /** A use may leave out this ending of a type's name. */
  optionalEnding?: string;
  /** Imports of the language's own library, which are not worth listing as packages. */
  standard: RegExp;
}

const { raw } = String;

/** `modifiers` are the words that may stand before the keyword. A private declaration shadows names, but offers none. */
const declaration = (modifiers: string, ...forms: string[]): RegExp =>
  new RegExp(
    raw`^(?<indent>[ \t]*)(?<modifiers>(?:(?:${modifiers}|@[\w.:]+(?:\([^()\n]*\))?) +){0,8})(?:${forms.join('|')})`,
    'gm',
  );

/** Without types, a call after a dot can only be told from the methods of other classes by a name of several words. */
const CALL = /(?:(?<![\w.$@])(?:(?=[a-z])|(?<!: )(?=[A-Z]))|\.(?=[a-z\d]+[A-Z]))(\w+)(?= ?[({]|<[A-Z])/g;

/** C# capitalises members like types. A name is a member's where it is assigned, declared after a type, or called. */
const CSHARP_MEMBER = new RegExp(
  raw`\b(?=[A-Z])(?:${[
    raw`\w+(?= =[^=>]|\s+\{\s*(?:get|set|init)\b)`,
    raw`(?<=(?:\b(?:[A-Z]\w*|string|bool|int|long|double|float|void|object)|[\w\]]\?|\w>|\[\]) )\w+(?![\w.])`,
    // Constructors, attributes and base classes are called too.
    raw`(?=\w+\()(?<!(?:\bnew |\[|[\w>)] : |\), )[\w.]{0,200})\w+`,
  ].join('|')})`,
  'g',
);

export const NAME_SYNTAX: Record<string, NameSyntax> = {
  Java: {
    lexicon: 'braces',
    declaration: declaration(
      '[a-z-]+',
      raw`package\s+(?<namespace>[\w.]+)`,
      raw`(?:class|@?interface|enum|record)\s+(?<type>[\w$]+)`,
    ),
    import: /\bimport\s+(?:static\s+)?(?<name>[\w$]+(?:\.[\w$]+)*)(?<all>\.\*)?\s*;/g,
    standard: /^java\./,
  },
  Kotlin: {
    lexicon: 'kotlin',
    declaration: declaration(
      '[a-z]+',
      raw`package +(?<namespace>[\w.]+)`,
      raw`(?:class|interface|object|typealias) +(?<type>\w+)`,
      raw`(?:fun(?! interface)|va[lr]) +(?:<[^\n(=]{1,200}?> +)?(?:[\w.]+(?:<[^\n(=]{1,200}>)?\??\.)?(?<member>\w+)`,
    ),
    import: /^[ \t]*import +(?<name>\w+(?:\.\w+)*)(?:(?<all>\.\*)| +as +(?<alias>\w+))?/gm,
    call: CALL,
    standard: /^(java|kotlin)\./,
  },
  Scala: {
    lexicon: 'kotlin',
    declaration: declaration(
      raw`(?!package )[a-z]+(?:\[\w+\])?`,
      raw`package +(?:object +)?(?<namespace>[\w.]+)`,
      raw`(?:class|trait|object|enum|type) +(?<type>\w+)`,
      raw`(?:def|va[lr]) +(?<member>\w+)`,
    ),
    import:
      /(?:\bimport +(?:_root_\.)?|(?<=^[ \t]{0,40}import [\w., ]{1,300}), *)(?<name>\w+(?:\.(?!_\b|given\b)\w+)*)(?:(?<all>\.(?:[_*]|given))|\.\{(?<list>[^{}]{0,4000})\}| +as +(?<alias>\w+))?/gm,
    chainsNamespaces: true,
    call: CALL,
    standard: /^(java|scala)\./,
  },
  'C#': {
    lexicon: 'csharp',
    declaration: declaration(
      raw`[a-z]+|\[[^\]\n]*\]`,
      raw`namespace +(?<namespace>[\w.]+)`,
      raw`(?:class|struct|interface|enum|record(?: class| struct)?|delegate +[^(\n]{1,200}?) +(?<type>[A-Z]\w*)(?=\s*[<({:;]|$)`,
    ),
    import:
      /^[ \t]*(?<shared>global +)?using +(?:static +)?(?:(?<alias>\w+) *= *)?(?:global::)?(?<name>[\w.]+)(?= *[;<])/gm,
    importsOpen: true,
    seesOuterNamespaces: true,
    notTypes: CSHARP_MEMBER,
    call: /\.([A-Z][a-z\d]*[A-Z]\w*)(?=\(|<[\w, ?[\]]{1,100}>\()/g,
    // A call of a name that the standard collections have too most likely goes to them.
    extensionMethod:
      /\b(?!\w+OrDefault\b|(?:Last)?IndexOf\b|FindIndex\b|AddRange\b|ForEach\b|TryGetValue\b|To(?:Array|List|String|Dictionary|HashSet)\b)(\w+)(?:<[\w, ]{1,100}>)?\(\s*this /g,
    optionalEnding: 'Attribute',
    standard: /^System\b/,
  },
  Swift: {
    lexicon: 'braces',
    declaration: declaration(
      '(?!import )[a-z]+',
      raw`extension +(?<extended>[\w.]+)`,
      raw`(?:class|struct|enum|protocol|actor|typealias|associatedtype) +(?<type>[A-Z_]\w*)`,
      raw`(?:func|let|var) +(?<member>\w+)`,
    ),
    import: /\bimport +(?:[a-z]+ +)?(?<name>\w+)/g,
    importsOpen: true,
    call: /(?<![\w.$@#])([a-z]\w*)(?=\()/g,
    standard: /^(Foundation|Swift|Dispatch|Darwin|Glibc)$/,
  },
  Elixir: {
    lexicon: 'elixir',
    declaration: declaration('(?!)', raw`def(?:module|protocol) +(?<type>[A-Z][\w.]*)`),
    import: /\balias[ (]+(?<name>[A-Z]\w*(?:\.[A-Z]\w*)*)(?:\.\{(?<list>[^{}]{0,4000})\}|,\s+as: +(?<alias>\w+))?/g,
    flatNames: true,
    standard: /^/,
  },
};
