// Generated from generator/ by `npm run build-skills`.
'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";

// generator/prediction/warm-worker.ts
var import_node_worker_threads = require("node:worker_threads");

// generator/evidence/roles.ts
var folder = (names) => `(^|/)(${names})/`;
var file = (names) => `(^|/)(${names})$`;
var extension = (names) => `\\.(${names})$`;
var anyOf = (...patterns) => new RegExp(patterns.join("|"), "i");
var PROSE = "md|mdx|markdown|rst|adoc|rdoc|txt";
var LANGUAGE = "([a-z]{2}|[a-z]{2,3}([-_][a-z0-9]{2,8}){1,2})";
var GENERATED = anyOf(
  folder("node_modules|vendor|vendored|third[-_]?party|bower_components|dist|__generated__|generated|\\.yarn"),
  "^(target|out|coverage|\\.next)/",
  "(^|/)(static|public|assets)/([^/]+/)?libs/",
  "[.-]min\\.(js|css)$|\\.(js|css)\\.map$|\\.bundle\\.js$|\\.pb\\.(go|cc|h)$|_pb2(_grpc)?\\.py$|\\.g\\.dart$",
  "[._](generated|gen)\\.\\w+$"
);
var LOCKFILE = anyOf(
  extension("lockb?|lockfile|lock\\.hcl"),
  "[-.]lock\\.(json|ya?ml)$",
  file("go\\.sum|go\\.work\\.sum|npm-shrinkwrap\\.json|package\\.resolved")
);
var CHANGELOG = anyOf(
  file(`(change-?log|changes|history|news|release[-_]?notes)(\\.(${PROSE}))?`),
  folder("\\.changeset|changelog\\.d|changelogs|newsfragments")
);
var TEST = anyOf(
  folder("tests?|androidTest|__tests__|__mocks__|__snapshots__|testdata|e2e|cypress|[\\w.]+[-_.]tests"),
  "(^|/)spec/.*\\.(rb|[jt]sx?|cr|lua)$",
  "[._-](test|spec|cy)\\.\\w+$",
  file("test_[^/]*\\.(py|rb|c|cc|cpp|sh|lua)|tests?\\.(py|rs|[jt]s)|conftest\\.py|[^/]*\\.tftest\\.hcl")
);
var TEST_CLASS = /[a-z0-9](Tests?|IT|Spec)\.(java|kt|scala|groovy|cs|php|swift)$/;
var RULES = [
  ["lockfile", LOCKFILE],
  ["changelog", CHANGELOG],
  ["generated", GENERATED],
  [
    "ci",
    anyOf(
      folder("\\.github/(workflows|actions|scripts)|\\.circleci|\\.buildkite|\\.woodpecker|\\.gitlab|\\.?ci"),
      file("\\.(travis|gitlab-ci|cirrus|drone)\\.yml|\\.?appveyor\\.\\w+|azure-pipelines\\.yml|jenkinsfile"),
      file("dependabot\\.ya?ml|\\.?renovate\\.json5?")
    )
  ],
  ["test", TEST],
  ["test", TEST_CLASS],
  [
    "translation",
    anyOf(
      extension("pot?|mo|xlf|xliff|arb|strings|stringsdict"),
      `${folder("locales?|langs?|languages|i18n|l10n|intl|translations?")}.*${extension("json|ya?ml|properties|toml|ini|xml|ftl")}`,
      `${folder("locales?|langs?|languages|i18n|l10n|translations?|messages")}${LANGUAGE}(/[^/]+)?\\.(json|[jt]s|php)$`,
      file(`messages(_${LANGUAGE})?\\.properties|values(-[\\w-]+)?/strings\\.xml`)
    )
  ],
  ["example", anyOf("^([^/]+/){0,2}(?<!(com|org|net)/)_?(examples?|samples?|demos?)/")],
  [
    "manifest",
    anyOf(
      file(
        "package\\.json|go\\.mod|cargo\\.toml|pyproject\\.toml|setup\\.py|pipfile|gemfile|composer\\.json|pom\\.xml"
      ),
      file("[\\w-]*requirements[\\w.-]*\\.(txt|in)|requirements/[^/]+|build\\.gradle(\\.kts)?|libs\\.versions\\.toml"),
      file("mix\\.exs|pubspec\\.yaml|package\\.swift|podfile|versions\\.tf|build\\.sbt|directory\\.packages\\.props"),
      extension("gemspec|csproj|cabal")
    )
  ],
  [
    "build",
    anyOf(
      file(
        "(gnu)?makefile(\\.\\w+)?|cmakelists\\.txt|configure(\\.ac)?|rakefile|justfile|meson\\.build|build\\.(rs|zig)"
      ),
      file(
        "(webpack|rollup|vite|tsup|esbuild|babel|postcss|next|nuxt)[\\w.-]*\\.config\\.\\w+|(gulp|grunt)file\\.\\w+"
      ),
      file("[jt]sconfig[\\w.-]*\\.json|settings\\.gradle(\\.kts)?|gradle\\.properties|gradlew(\\.bat)?"),
      extension("cmake|m4|mk|bazel|bzl|sln|vcxproj")
    )
  ],
  [
    "docs",
    anyOf(
      extension("md|mdx|markdown|rst|adoc|rdoc|[1-8]"),
      "^(docs?|documentation|guides|man)/",
      `${folder("docs?")}.*\\.(html[\\w-]*|txt|png|svg|jpe?g|gif)$`,
      file("(readme|license|licence|copying|authors|contributors|notice|thanks|todo)(-[\\w-]+)?(\\.txt)?")
    )
  ],
  [
    "migration",
    anyOf(
      folder("(\\w+[-_])?migrations|db/migrate|db/migration|db/changelog|alembic/versions"),
      file("migrations\\.\\w+")
    )
  ],
  [
    "schema",
    anyOf(
      extension("prisma"),
      file("db/schema\\.\\w+|(sql|db|database|schema)/([^/]+/)?[^/]+\\.sql|(schema|structure)\\.sql")
    )
  ],
  [
    "packaging",
    anyOf(
      file(
        "(docker|container)file[\\w.-]*|[\\w.-]+\\.dockerfile|(docker-)?compose[\\w.-]*\\.ya?ml|\\.dockerignore|procfile"
      ),
      file("\\.goreleaser\\.ya?ml|(netlify|fly)\\.toml|vercel\\.json"),
      "^(docker|packaging|pkg/(brew|deb|rpm|windows)|(homebrew)?formula|debian|deploy|deployment|helm|k8s|snap|\\.devcontainer)/"
    )
  ],
  ["style", anyOf(extension("css|scss|sass|less|styl"), folder("res/(values|color)[\\w-]*"))],
  [
    "template",
    anyOf(
      extension(
        "html?|erb|haml|slim|hbs|ejs|pug|twig|jinja2?|j2|jsp|gohtml|tmpl|heex|cshtml|blade\\.php|xaml|storyboard|xib"
      ),
      folder("res/(layout|menu|xml)[\\w-]*")
    )
  ],
  [
    "asset",
    anyOf(
      extension("png|jpe?g|gif|svg|ico|webp|avif|woff2?|ttf|otf|eot|mp[34]|wav|pdf"),
      folder("res/(drawable|mipmap|anim)[\\w-]*")
    )
  ],
  ["config", anyOf("(^|/)\\.[^/]+$", "^\\.[^/]+/", "^[^/]+\\.(json|ya?ml|toml|ini|cfg|config\\.\\w+)$")]
];
var isBookkeeping = (path) => LOCKFILE.test(path) || CHANGELOG.test(path);
var isGeneratedPath = (path) => GENERATED.test(path);

// generator/project/cache.ts
var import_node_fs4 = require("node:fs");
var import_node_v8 = require("node:v8");

// generator/project/installation.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var INSTALL_DIR = (0, import_node_url.fileURLToPath)(new URL("../../", moduleUrl));
var readInstalled = (path) => (0, import_node_fs.readFileSync)((0, import_node_path.join)(INSTALL_DIR, path), "utf8");
var BUILD_ID_FILE = "dist/build-id";
var buildId = () => (0, import_node_fs.existsSync)((0, import_node_path.join)(INSTALL_DIR, BUILD_ID_FILE)) ? readInstalled(BUILD_ID_FILE).trim() : "source";

// generator/project/layout.ts
var STATE_DIR = ".nature";

// generator/project/paths.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");

// generator/project/errors.ts
var NatureError = class extends Error {
  constructor(cause, remedy, place = {}) {
    super(cause);
    this.remedy = remedy;
    this.place = place;
  }
  remedy;
  place;
  name = "NatureError";
};
function errorCode(error) {
  const code = error?.code;
  return typeof code === "string" ? code : void 0;
}

// generator/project/paths.ts
var toPosix = (path) => path.split(import_node_path2.sep).join("/");
var leaves = (path) => path === ".." || path.startsWith("../") || (0, import_node_path2.isAbsolute)(path);
function destination(path) {
  try {
    return import_node_fs2.realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || (0, import_node_path2.dirname)(path) === path) throw error;
    const folder2 = destination((0, import_node_path2.dirname)(path));
    const dangling = (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? destination((0, import_node_path2.resolve)(folder2, (0, import_node_fs2.readlinkSync)(path))) : (0, import_node_path2.join)(folder2, (0, import_node_path2.basename)(path));
  }
}
function resolveInside(root, path) {
  const target = destination((0, import_node_path2.resolve)(root, path));
  const inside = toPosix((0, import_node_path2.relative)(destination(root), target));
  if (leaves(inside) || /(^|\/)\.git(\/|$)/i.test(inside)) {
    throw new NatureError(
      "This path leads outside the project, or into .git.",
      "Use a path inside the project; if a symbolic link is on the way, replace it with a real file or folder.",
      { file: path }
    );
  }
  return target;
}

// generator/project/write.ts
var import_node_fs3 = require("node:fs");
var import_node_module2 = require("node:module");
var import_node_path3 = require("node:path");

// generator/project/encoding.ts
var import_node_buffer = require("node:buffer");
var import_node_module = require("node:module");
var MARKS = [
  ["utf8", Buffer.from([239, 187, 191])],
  ["utf16le", Buffer.from([255, 254])],
  ["utf16be", Buffer.from([254, 255])]
];
var iconv = () => (0, import_node_module.createRequire)(moduleUrl)("iconv-lite");
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return void 0;
  const zeros = (side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return void 0;
  return odd > even ? "utf16le" : "utf16be";
}
function decode(bytes) {
  const [marked, mark] = MARKS.find(([, start]) => bytes.subarray(0, start.length).equals(start)) ?? [];
  const body = bytes.subarray(mark?.length ?? 0);
  const encoding = marked ?? unmarkedUtf16(body) ?? ((0, import_node_buffer.isUtf8)(body) ? "utf8" : "windows1252");
  const text = encoding === "utf8" ? body.toString() : iconv().decode(body, encoding, { stripBOM: false });
  return { text, encoding, bom: mark !== void 0 };
}

// generator/project/write.ts
var atomic = () => (0, import_node_module2.createRequire)(moduleUrl)("write-file-atomic");
function writeInside(root, path, data, { fsync = true } = {}) {
  const absolute = resolveInside(root, path);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  if ((0, import_node_fs3.existsSync)(absolute) && (0, import_node_fs3.readFileSync)(absolute).equals(bytes)) return false;
  (0, import_node_fs3.mkdirSync)((0, import_node_path3.dirname)(absolute), { recursive: true });
  atomic().sync(absolute, bytes, { fsync });
  return true;
}
function ensureStateDir(root) {
  const ignore = `${STATE_DIR}/.gitignore`;
  if (!(0, import_node_fs3.existsSync)(resolveInside(root, ignore))) writeInside(root, ignore, "*\n");
}

// generator/project/cache.ts
var cachePath = (name) => `${STATE_DIR}/cache/${name}.bin`;
function readCache(project, name) {
  try {
    const { build, value } = (0, import_node_v8.deserialize)((0, import_node_fs4.readFileSync)(resolveInside(project.root, cachePath(name))));
    return build === buildId() ? value : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(project, name, value) {
  if (project.readOnly) return;
  try {
    ensureStateDir(project.root);
    writeInside(project.root, cachePath(name), (0, import_node_v8.serialize)({ build: buildId(), value }), { fsync: false });
  } catch {
  }
}

// generator/project/fingerprints.ts
var import_node_fs6 = require("node:fs");

// generator/project/read.ts
var import_node_fs5 = require("node:fs");

// generator/project/limits.ts
var LIMITS = {
  /** A taxonomy, plan, map, executor or registry. */
  documentBytes: 1024 * 1024,
  /** A project file that is parsed or searched. */
  sourceBytes: 8 * 1024 * 1024,
  requestCharacters: 1e5,
  /** Newest commits that are read; older ones are ignored. */
  commits: 4e3,
  natures: 200
};

// generator/project/secrets.ts
var SECRET_FILE = /(^|[\\/])(\.env(\.[\w.-]+)?|[\w.-]+\.env|\.envrc|\.netrc|\.npmrc|\.pypirc|\.pgpass|\.htpasswd|\.git-credentials|id_(rsa|dsa|ecdsa|ed25519)|credentials(\.(json|ya?ml|toml))?|secrets?\.(json|ya?ml|toml|ini|properties)|[^\\/]*\.(pem|key|p12|pfx|jks|keystore|ppk|kdbx|tfstate))$/i;
var isSecretFile = (path) => SECRET_FILE.test(path);
var TOKENS = new RegExp(
  [
    /-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY-----|$)/,
    /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/,
    /\b(?:gh[pousr]_|github_pat_|glpat-|npm_|xox[abprs]-|[sr]k_(?:live|test)_|sk-|AIza)(?=[\w-]{0,80}\d)[\w-]{16,}/,
    /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/,
    /(?<=:\/\/[^\s:/@]{1,100}:)[^\s/@]{1,200}(?=@)/,
    /(?<=\bBearer )(?=[\w.~+/-]{0,80}\d)[\w.~+/-]{16,}=*/,
    /(?<=hooks\.slack\.com\/services\/)[\w/]+/
  ].map(({ source }) => source).join("|"),
  "g"
);

// generator/project/text.ts
var import_node_crypto = require("node:crypto");
var toLf = (text) => text.replace(/\r\n?/g, "\n");
var digest = (data) => (0, import_node_crypto.createHash)("sha256").update(data).digest("hex");

// generator/project/read.ts
function readSource(root, path, maxBytes = LIMITS.sourceBytes) {
  try {
    const absolute = resolveInside(root, path);
    if (isSecretFile(path) || isSecretFile(absolute.slice(root.length))) return { skipped: "secret" };
    const stats = (0, import_node_fs5.statSync)(absolute);
    if (!stats.isFile()) return { skipped: "not a file" };
    if (stats.size > maxBytes) return { skipped: "huge" };
    const bytes = (0, import_node_fs5.readFileSync)(absolute);
    if (decode(bytes.subarray(0, 4096)).text.includes("\0")) return { skipped: "binary" };
    return { text: toLf(decode(bytes).text), bytes: stats.size };
  } catch (error) {
    if (error instanceof NatureError) return { skipped: "outside the project" };
    return { skipped: ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "") ? "missing" : "unreadable" };
  }
}

// generator/project/fingerprints.ts
var FINE_TICK_MS = 50;
var COARSE_TICK_MS = 2e3;
function statOf(absolute) {
  try {
    return (0, import_node_fs6.statSync)(absolute, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function statPrint(root, path) {
  const now = Date.now();
  const stats = statOf(`${root}/${path}`);
  if (!stats) return void 0;
  const tick = stats.ctimeMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  if (now - stats.ctimeMs < tick || Math.abs(now - stats.mtimeMs) < tick) return void 0;
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
}
function readChanges(root, paths, known, onChange, maxBytes) {
  const fingerprints = /* @__PURE__ */ new Map();
  let same = true;
  for (const path of paths) {
    const [stat, before] = [statPrint(root, path), known.get(path)];
    if (stat && before?.stat === stat) {
      fingerprints.set(path, before);
      continue;
    }
    const source = readSource(root, path, maxBytes);
    const hash = source.skipped ?? digest(source.text).slice(0, 16);
    fingerprints.set(path, { stat, hash });
    same &&= before?.hash === hash && before.stat === stat;
    if (before?.hash !== hash) onChange(path, source);
  }
  const removed = [...known.keys()].filter((path) => !fingerprints.has(path));
  return { fingerprints: same && removed.length === 0 ? known : fingerprints, removed };
}

// generator/evidence/words.ts
var import_stemmer = require("stemmer");
var STOP_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does for from had has have he her his how i
  if in into is it its just me my no nor not of on or our please she should so some than that the their them then there
  these they this those to too us very via was we were what when where which while who why will with would you your`.split(
    /\s+/
  )
);
var UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\u30FC";
var UNSPACED_START = new RegExp(`^[${UNSPACED}]`, "u");
var ASCII_WORD = /[A-Z]+(?:s(?![a-z])|\d+|(?![a-z]))|[A-Z]?[a-z][a-z\d]*/g;
var ANY_RUN = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\d])+`, "gu");
var NOT_ASCII = /[^\0-\x7f]/;
var LONGEST_WORD = 32;
var REMEMBERED_STEMS = 2e5;
var stems = /* @__PURE__ */ new Map();
function stem(word) {
  let known = stems.get(word);
  if (known === void 0) {
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    known = (0, import_stemmer.stemmer)(word);
    stems.set(word, known);
  }
  return known;
}
function bigramsOf(run) {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((second, i) => `${characters[i]}${second}`);
}
function splitWords(text) {
  if (!NOT_ASCII.test(text)) return text.match(ASCII_WORD) ?? [];
  return (text.normalize("NFKC").match(ANY_RUN) ?? []).flatMap((run) => {
    if (!NOT_ASCII.test(run)) return run.match(ASCII_WORD) ?? [];
    return UNSPACED_START.test(run) ? bigramsOf(run) : run.split(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "u"));
  });
}
function plainWordsOf(text) {
  return splitWords(text.includes("://") ? text.replace(/https?:\/\/\S+/g, " ") : text).map((word) => word.toLowerCase()).filter((word) => (word.length > 1 || UNSPACED_START.test(word)) && word.length <= LONGEST_WORD).filter((word) => !STOP_WORDS.has(word));
}
var EMOJI = new RegExp("^(?::\\w+:|\\p{Extended_Pictographic}|\\uFE0F|\\u200D|\\s)+", "u");

// generator/prediction/term-index.ts
var COUNT_BITS = 4;
var TOP_LEVEL = 2 ** COUNT_BITS - 1;
var COUNTS = Array.from({ length: TOP_LEVEL + 1 }, (_, level) => 2 ** (level / 2));
function termOf(word) {
  let hash = 2166136261;
  for (let i = 0; i < word.length; i++) hash = Math.imul(hash ^ word.charCodeAt(i), 16777619);
  return (hash ^ hash << 15) >>> COUNT_BITS;
}
function bagOf(terms) {
  const sorted = new Uint32Array(terms).sort();
  let size = 0;
  for (let from = 0, to = 1; from < sorted.length; to++) {
    if (sorted[to] === sorted[from]) continue;
    const level = Math.min(TOP_LEVEL, Math.round(2 * Math.log2(to - from)));
    sorted[size++] = (sorted[from] ?? 0) << COUNT_BITS | level;
    from = to;
  }
  return sorted.slice(0, size);
}
function joinBags(bags) {
  const starts = new Uint32Array(bags.length + 1);
  const entries = new Uint32Array(bags.reduce((sum, bag) => sum + bag.length, 0));
  bags.forEach((bag, document) => {
    const start = starts[document] ?? 0;
    entries.set(bag, start);
    starts[document + 1] = start + bag.length;
  });
  return { entries, starts };
}
var bagAt = ({ entries, starts }, document) => entries.subarray(starts[document], starts[document + 1]);

// generator/prediction/corpus.ts
function buildIndexes(fields, documents) {
  const indexes = fields.map((field) => [field, joinBags(documents.map((bags) => bags[field]))]);
  return Object.fromEntries(indexes);
}

// generator/prediction/terms.ts
var import_stemmer2 = require("stemmer");
var FILE_FIELDS = ["name", "path", "text", "symbols"];
var TEXT_CHARACTERS = 12e4;
var REMEMBERED_NAMES = 3e5;
var NAME = /[\w\u00c0-\u1fff\u3040-\ud7ff-]{2,200}/g;
var SPACED_SCRIPT = /^[\0-\u0dff]/;
var MODIFIERS = "export|default|pub(?:\\(\\w+\\))?|public|private|protected|internal|static|abstract|final|async|data";
var KEYWORDS = "class|def|defp|defmodule|func|function|fn|fun|struct|enum|trait|interface|module|type|model|variable|output|#define";
var DEFINITION = new RegExp(
  [
    `^[ \\t]{0,16}(?:(?:${MODIFIERS}) ){0,4}(?:${KEYWORDS}) (?:\\([^)\\n]{0,80}\\) |self\\.|")?(\\w{2,80})`,
    "^(?:export |pub )?(?:const|let|var|static(?= \\w{2,80}:)) (\\w{2,80})",
    // Methods of Java and C#, and functions of C.
    "^(?:[ \\t]{1,8}(?:public|private|protected|async) |(?=[A-Za-z]))(?:[\\w<>[\\],?*]{1,60} ){1,5}\\*?(\\w{2,80})\\((?![^\\n]{0,200};$)"
  ].join("|"),
  "gm"
);
var wordTerm = (word) => termOf(stem(word));
var pairsOf = (words) => words.map((word, i) => i > 0 && SPACED_SCRIPT.test(word) ? `${words[i - 1]}${word}` : "").filter(Boolean);
var definitionTerm = (name) => termOf(`=${name.replace(/[-_]/g, "").toLowerCase()}`);
var termsByName = /* @__PURE__ */ new Map();
function termsOfName(name) {
  let terms = termsByName.get(name);
  if (!terms) {
    if (termsByName.size >= REMEMBERED_NAMES) termsByName.clear();
    const words = plainWordsOf(name);
    const compounds = pairsOf(words);
    if (words.length > 2 && SPACED_SCRIPT.test(name)) compounds.push(words.join(""));
    terms = words.map(wordTerm).concat(compounds.map((compound) => termOf((0, import_stemmer2.stemmer)(compound))));
    termsByName.set(name, terms);
  }
  return terms;
}
function termsOf(text) {
  const terms = [];
  for (const name of text.match(NAME) ?? []) for (const term of termsOfName(name)) terms.push(term);
  return terms;
}
function definedTerms(text) {
  return [...text.matchAll(DEFINITION)].flatMap((match) => {
    const name = match[1] ?? match[2] ?? match[3] ?? "";
    return [definitionTerm(name), ...termsOfName(name)];
  });
}
var folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
var baseNameOf = (path) => path.slice(path.lastIndexOf("/") + 1);
var NAMELESS = /^(index|mod|__init__|main|page|route|lib)$/;
function titleOf(path) {
  const name = baseNameOf(path).replace(/(?<=.)\..*$/s, "");
  const title = name.replace(/^tests?[-_](?=.)|(?<=.)([-_](tests?|spec)|Tests?|Spec)$/, "");
  return NAMELESS.test(title) ? baseNameOf(folderOf(path).slice(0, -1)) || title : title;
}
function fileBags(path, text) {
  return {
    name: bagOf(termsOf(titleOf(path))),
    path: bagOf(termsOf(path)),
    text: bagOf(termsOf(text.slice(0, TEXT_CHARACTERS))),
    symbols: bagOf(definedTerms(text))
  };
}

// generator/prediction/stored-indexes.ts
var LARGEST_SEARCHED_BYTES = 1024 * 1024;
var isSearched = (path) => !isGeneratedPath(path) && !isBookkeeping(path);
function reader(fields, stored) {
  const positions = new Map(stored?.keys.map((key, position) => [key, position]));
  return (key) => {
    const position = positions.get(key);
    if (!stored || position === void 0) return void 0;
    return Object.fromEntries(fields.map((field) => [field, bagAt(stored.indexes[field], position)]));
  };
}
function loadFileIndexes(project, paths) {
  const stored = readCache(project, "file-terms");
  const fresh = /* @__PURE__ */ new Map();
  const { fingerprints } = readChanges(
    project.root,
    paths,
    stored?.fingerprints ?? /* @__PURE__ */ new Map(),
    (path, { text = "" }) => fresh.set(path, fileBags(path, isSearched(path) ? text : "")),
    LARGEST_SEARCHED_BYTES
  );
  if (fingerprints === stored?.fingerprints) return stored.indexes;
  const kept = reader(FILE_FIELDS, stored);
  const documents = paths.map((path) => fresh.get(path) ?? kept(path) ?? fileBags(path, ""));
  const indexes = buildIndexes(FILE_FIELDS, documents);
  writeCache(project, "file-terms", { keys: paths, indexes, fingerprints });
  return indexes;
}

// generator/prediction/warm-worker.ts
loadFileIndexes(import_node_worker_threads.workerData.project, import_node_worker_threads.workerData.paths);
