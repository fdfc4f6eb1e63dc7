// Generated from generator/ by `npm run build-skills`.
'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// generator/base/common/text.ts
var import_node_crypto, toLf, digest, textHash, compareText;
var init_text = __esm({
  "generator/base/common/text.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    toLf = (text) => text.replace(/\r\n?/g, "\n");
    digest = (data) => (0, import_node_crypto.createHash)("sha256").update(data).digest("hex");
    textHash = (text) => digest(toLf(text)).slice(0, 16);
    compareText = (a, b) => a < b ? -1 : a > b ? 1 : 0;
  }
});

// generator/base/project/layout.ts
var MAPS_DIR, STATE_DIR, ARTIFACT, isArtifact;
var init_layout = __esm({
  "generator/base/project/layout.ts"() {
    "use strict";
    MAPS_DIR = "semantic-maps";
    STATE_DIR = ".nature";
    ARTIFACT = /(^|\/)(nature-taxonomy\.md$|execution-plan\.md$|semantic-maps\/|\.nature\/|\.agents\/skills\/|\.claude\/(skills\/|agents\/.*-executor\.md$))/;
    isArtifact = (path) => ARTIFACT.test(path);
  }
});

// generator/base/project/errors.ts
function errorCode(error) {
  const code = error?.code;
  return typeof code === "string" ? code : void 0;
}
var NatureError;
var init_errors = __esm({
  "generator/base/project/errors.ts"() {
    "use strict";
    NatureError = class extends Error {
      constructor(cause, remedy, place = {}) {
        super(cause);
        this.remedy = remedy;
        this.place = place;
      }
      remedy;
      place;
      name = "NatureError";
    };
  }
});

// generator/base/project/git-dir.ts
function realPathOf(path) {
  return (0, import_node_fs.existsSync)(path) ? import_node_fs.realpathSync.native(path) : void 0;
}
function followPointer(file2) {
  if (!(0, import_node_fs.statSync)(file2, { throwIfNoEntry: false })?.isFile()) return void 0;
  const target = (0, import_node_fs.readFileSync)(file2, "utf8").replace(/^gitdir: /, "");
  return realPathOf((0, import_node_path.resolve)((0, import_node_path.dirname)(file2), target.trim()));
}
function workTreeFromEnvironment() {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return GIT_DIR && GIT_WORK_TREE ? realPathOf(GIT_WORK_TREE) : void 0;
}
function gitDirOf(top) {
  if (top === workTreeFromEnvironment()) return (0, import_node_path.resolve)(process.env.GIT_DIR ?? "");
  const dotGit = (0, import_node_path.join)(top, ".git");
  return followPointer(dotGit) ?? realPathOf(dotGit);
}
function commonDirOf(top) {
  const own = gitDirOf(top);
  return own && (followPointer((0, import_node_path.join)(own, "commondir")) ?? own);
}
function otherWorkTrees(top) {
  const common = commonDirOf(top);
  if (!common || !(0, import_node_fs.existsSync)((0, import_node_path.join)(common, "worktrees"))) return [];
  const linked = (0, import_node_fs.readdirSync)((0, import_node_path.join)(common, "worktrees")).flatMap(
    (name) => followPointer((0, import_node_path.join)(common, "worktrees", name, "gitdir")) ?? []
  );
  return [common, ...linked].map((dotGit) => (0, import_node_path.dirname)(dotGit)).filter((other) => other !== top);
}
var import_node_fs, import_node_path;
var init_git_dir = __esm({
  "generator/base/project/git-dir.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
  }
});

// generator/base/project/root.ts
function once(project2, key, compute) {
  const memo = memos.get(project2) ?? /* @__PURE__ */ new Map();
  memos.set(project2, memo);
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key);
}
var memos;
var init_root = __esm({
  "generator/base/project/root.ts"() {
    "use strict";
    init_errors();
    init_git_dir();
    init_layout();
    memos = /* @__PURE__ */ new WeakMap();
  }
});

// generator/base/common/memo.ts
function memoized(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    const known = results.get(key);
    if (known !== void 0 || results.has(key)) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
function memoizedBy(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
var init_memo = __esm({
  "generator/base/common/memo.ts"() {
    "use strict";
  }
});

// generator/base/common/paths.ts
var import_node_path2, folderOf, nameOf, extensionOf, joinPath, foldersUp, sharedPath;
var init_paths = __esm({
  "generator/base/common/paths.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    init_memo();
    folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
    nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);
    extensionOf = (path) => import_node_path2.posix.extname(path).slice(1).toLowerCase();
    joinPath = (...parts) => import_node_path2.posix.join(...parts).replace(/^\.\/?$|\/$/, "");
    foldersUp = (folder2) => folder2 ? [folder2, ...foldersUp(folderOf(folder2))] : [""];
    sharedPath = memoized((path) => path);
  }
});

// generator/base/project/windows-names.ts
var DEVICE, isWindowsDeviceName, nameThatWindowsRefuses;
var init_windows_names = __esm({
  "generator/base/project/windows-names.ts"() {
    "use strict";
    DEVICE = /^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)/i;
    isWindowsDeviceName = (name) => DEVICE.test(name);
    nameThatWindowsRefuses = (path) => path.split("/").find((name) => isWindowsDeviceName(name) || /[<>:"|?*]|[. ]$/.test(name));
  }
});

// generator/base/project/paths.ts
function destination(path) {
  try {
    return import_node_fs2.realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || (0, import_node_path3.dirname)(path) === path) throw error;
    const folder2 = destination((0, import_node_path3.dirname)(path));
    const dangling = (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? destination((0, import_node_path3.resolve)(folder2, (0, import_node_fs2.readlinkSync)(path))) : (0, import_node_path3.join)(folder2, (0, import_node_path3.basename)(path));
  }
}
function refuseLinkedOutput(root, path) {
  const isState = `${path}/`.startsWith(`${STATE_DIR}/`);
  const isMap = path.startsWith(`${MAPS_DIR}/`) && path.endsWith(".md");
  const parts = isState ? foldersUp(path).filter(Boolean) : isMap ? [path] : [];
  const link = parts.find((part) => (0, import_node_fs2.lstatSync)((0, import_node_path3.join)(root, part), { throwIfNoEntry: false })?.isSymbolicLink());
  if (link === void 0) return;
  throw new NatureError(
    "This is a symbolic link, in a place where nature overwrites files.",
    "Delete the link. What it leads to was left as it is.",
    { file: link }
  );
}
function resolveInside(root, path) {
  const target = destination((0, import_node_path3.resolve)(root, path));
  const inside = toPosix((0, import_node_path3.relative)(realRoot(root), target));
  if (leadsOutside(inside) || /(^|\/)\.git(\/|$)/i.test(inside)) {
    throw new NatureError(
      "This path leads outside the project, or into .git.",
      "Use a path inside the project; if a symbolic link is on the way, replace it with a real file or folder.",
      { file: path }
    );
  }
  const refused = process.platform === "win32" && nameThatWindowsRefuses(inside);
  if (refused) throw new NatureError(`Windows allows no file named "${refused}".`, "Use another name.", { file: path });
  if (inside !== path) refuseLinkedOutput(root, path);
  return target;
}
var import_node_fs2, import_node_path3, toPosix, leadsOutside, isWithin, realRoot;
var init_paths2 = __esm({
  "generator/base/project/paths.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    init_memo();
    init_paths();
    init_errors();
    init_layout();
    init_windows_names();
    toPosix = (path) => path.split(import_node_path3.sep).join("/");
    leadsOutside = (path) => path === ".." || path.startsWith("../") || (0, import_node_path3.isAbsolute)(path);
    isWithin = (folder2, path) => !leadsOutside(toPosix((0, import_node_path3.relative)(folder2, path)));
    realRoot = memoized(destination);
  }
});

// generator/base/common/collections.ts
function addToGroup(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function firstOf(values, attempt) {
  for (const value of values) {
    const result = attempt(value);
    if (result !== void 0) return result;
  }
  return void 0;
}
var unique;
var init_collections = __esm({
  "generator/base/common/collections.ts"() {
    "use strict";
    init_text();
    unique = (values) => [...new Set(values)];
  }
});

// generator/base/project/encoding.ts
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
function decodeLeniently(bytes) {
  const { text, encoding } = decode(bytes);
  return encoding === "windows1252" && isUtf8WithStrayBytes(bytes) ? bytes.toString() : text;
}
var import_node_buffer, import_node_module, MARKS, iconv, SURELY_UTF8, isUtf8WithStrayBytes;
var init_encoding = __esm({
  "generator/base/project/encoding.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_module = require("node:module");
    init_errors();
    MARKS = [
      ["utf8", Buffer.from([239, 187, 191])],
      ["utf16le", Buffer.from([255, 254])],
      ["utf16be", Buffer.from([254, 255])]
    ];
    iconv = () => (0, import_node_module.createRequire)(moduleUrl)("iconv-lite");
    SURELY_UTF8 = /[\u00A0-\u017F\u0391-\u03C9\u0410-\u044F\u2010-\u27FF]|[\u3040-\uD7A3]{2}|[\u{1F300}-\u{1FAFF}]/u;
    isUtf8WithStrayBytes = (bytes) => SURELY_UTF8.test(bytes.toString());
  }
});

// generator/base/project/limits.ts
var LIMITS;
var init_limits = __esm({
  "generator/base/project/limits.ts"() {
    "use strict";
    LIMITS = {
      /** A taxonomy, plan, map, executor or registry. */
      documentBytes: 1024 * 1024,
      /** A project file that is parsed or searched. */
      sourceBytes: 8 * 1024 * 1024,
      requestCharacters: 1e5,
      /** Newest commits that are read; older ones are ignored. */
      commits: 4e3,
      natures: 200
    };
  }
});

// generator/base/project/secrets.ts
var SECRET_FILE, isSecretFile, joinPatterns, TOKENS, IN_REQUESTS, IN_VARIABLES, NAME, QUOTED, WITH_DIGIT, AFTER_NAMES;
var init_secrets = __esm({
  "generator/base/project/secrets.ts"() {
    "use strict";
    SECRET_FILE = /(^|[\\/])(\.env([._-][\w.-]+)?|[\w.-]+\.env|\.envrc|\.netrc|\.npmrc|\.pypirc|\.pgpass|\.htpasswd|\.git-credentials|id_(rsa|dsa|ecdsa|ed25519)|credentials(\.(json|ya?ml|toml))?|secrets?\.(json|ya?ml|toml|ini|properties)|[^\\/]*\.(pem|key|p8|p12|pfx|jks|keystore|ppk|kdbx|tfstate(\.backup)?))$/i;
    isSecretFile = (path) => SECRET_FILE.test(path);
    joinPatterns = (patterns, flags = "") => new RegExp(patterns.map(({ source }) => source).join("|"), `g${flags}`);
    TOKENS = joinPatterns([
      /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY[A-Z ]*-----|$)/,
      /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/,
      /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|[sr]k_(?:live|test)_|sk-(?:ant|proj)-|whsec_|shpat_|GOCSPX-|AIza)[\w-]{16,}/,
      /\b(?:npm_|hf_|sk-|xapp-|dop_v1_|ya29\.)(?=[\w-]{0,80}\d)[\w-]{16,}/,
      /\b(?:eyJ[\w-]{8,500}|SG)\.[\w-]{8,}\.[\w-]{8,}/
    ]);
    IN_REQUESTS = joinPatterns([
      /(:\/\/[^\s:/@]{0,100}:)[^\s/]{1,200}(?=@)/,
      /(\bBearer )(?=[\w.~+/-]{0,80}\d)[\w.~+/-]{16,}=*/,
      /(Authorization["']?: ["']?(?:Basic|Bearer|[Tt]oken) )[\w.~+/-]{12,}=*/,
      /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/,
      /([?&](?:key|sig|signature|auth)=)[\w%+/.-]{12,}/,
      /(curl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:]{1,100}:)[^\s"'`$<]{4,200}/
    ]);
    IN_VARIABLES = joinPatterns([
      /((?:PASSWORD|PASSWD|PASSPHRASE|_PASS|_PWD|SECRET|TOKEN|(?:API|ACCESS|PRIVATE|SECRET)_?KEY(?:_BASE)?)=)(?![$<{[]|(?:dummy|example|testing|your)|secret\b)[^\s"'`]{6,200}/,
      /(_KEY ?[:=] ?["']?)(?=[\w+/-]{0,80}\d)[\w+/-]{16,}=*/
    ]);
    NAME = /(?:pass(?:word|wd|phrase)|secret|token|(?:api|access|private|secret)[ _-]?key(?:_base)?)/.source;
    QUOTED = /"[^"\s]{6,200}"|'[^'\s]{6,200}'/.source;
    WITH_DIGIT = /(?![$<{[:])(?=[^\s"'`,;()]{0,80}\d)[^\s"'`,;()]{6,200}/.source;
    AFTER_NAMES = joinPatterns(
      [
        `(${NAME}["']?\\s{0,3}(?:=>|:=|[:=])\\s{0,3}\`?)(?:${QUOTED}|${WITH_DIGIT})`,
        `(--${NAME} ["']?)${WITH_DIGIT}`,
        `(${NAME} (?:is ["'\`]?|["']))${WITH_DIGIT}`
      ].map((source) => new RegExp(source)),
      "i"
    );
  }
});

// generator/base/project/read.ts
function sourceText(bytes) {
  return decode(bytes.subarray(0, SNIFFED_BYTES)).text.includes("\0") ? void 0 : toLf(decodeLeniently(bytes));
}
function readSource(root, path, maxBytes = LIMITS.sourceBytes) {
  try {
    const absolute = resolveInside(root, path);
    if (isSecretFile(path) || isSecretFile(absolute.slice(root.length))) return { skipped: "secret" };
    const stats = (0, import_node_fs11.statSync)(absolute);
    if (!stats.isFile()) return { skipped: "not a file" };
    if (stats.size > maxBytes) return { skipped: "huge" };
    const text = sourceText((0, import_node_fs11.readFileSync)(absolute));
    return text === void 0 ? { skipped: "binary" } : { text, bytes: stats.size };
  } catch (error) {
    if (error instanceof NatureError) return { skipped: "outside the project" };
    return { skipped: ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "") ? "missing" : "unreadable" };
  }
}
var import_node_fs11, SNIFFED_BYTES;
var init_read = __esm({
  "generator/base/project/read.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    init_text();
    init_encoding();
    init_errors();
    init_limits();
    init_paths2();
    init_secrets();
    SNIFFED_BYTES = 4096;
  }
});

// generator/base/project/fingerprints.ts
function statOf(absolute) {
  try {
    return (0, import_node_fs12.statSync)(absolute, { throwIfNoEntry: false });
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
function readChanges(project2, paths, known, onChange, maxBytes) {
  const { root } = project2;
  const printOf = once(project2, "stat prints", () => memoized((path) => statPrint(root, path)));
  const fingerprints = /* @__PURE__ */ new Map();
  let same = true;
  for (const path of paths) {
    const [stat, before] = [printOf(path), known.get(path)];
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
var import_node_fs12, FINE_TICK_MS, COARSE_TICK_MS;
var init_fingerprints = __esm({
  "generator/base/project/fingerprints.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    init_memo();
    init_text();
    init_read();
    init_root();
    FINE_TICK_MS = 50;
    COARSE_TICK_MS = 2e3;
  }
});

// generator/knowledge/graph/languages.ts
var TABLE, BY_EXTENSION, languageOf;
var init_languages = __esm({
  "generator/knowledge/graph/languages.ts"() {
    "use strict";
    init_paths();
    TABLE = [
      ["TypeScript", "ts tsx mts cts", "script"],
      ["JavaScript", "js jsx mjs cjs", "script"],
      ["Vue", "vue", "script"],
      ["Svelte", "svelte", "script"],
      ["Astro", "astro", "script"],
      ["Python", "py pyi", "python"],
      ["Go", "go", "go"],
      ["Rust", "rs", "rust"],
      ["Java", "java", "jvm"],
      ["PHP", "php", "php"],
      ["Ruby", "rb rake ru gemspec", "ruby"],
      ["Terraform", "tf", "terraform"],
      ["CSS", "css", "style"],
      ["Sass", "scss sass", "style"],
      ["Less", "less", "style"],
      ["HTML", "html htm xhtml twig jinja jinja2 njk", "html"],
      ["C", "c h", "c"],
      ["C++", "cc cpp cxx hh hpp", "c"],
      ["C#", "cs", "csharp"],
      ["Kotlin", "kt kts", "jvm"],
      ["Swift", "swift", "swift"],
      ["Scala", "scala", "jvm"],
      ["Dart", "dart", "dart"],
      ["Groovy", "groovy gradle"],
      ["Objective-C", "m mm"],
      ["Zig", "zig"],
      ["Elixir", "ex exs", "elixir"],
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
    BY_EXTENSION = new Map(
      TABLE.flatMap(([name, extensions, reader2]) => extensions.split(" ").map((one) => [one, { name, reader: reader2 }]))
    );
    languageOf = (path) => BY_EXTENSION.get(extensionOf(path));
  }
});

// generator/knowledge/graph/state.ts
var PARSED_BYTES;
var init_state = __esm({
  "generator/knowledge/graph/state.ts"() {
    "use strict";
    PARSED_BYTES = 3 * 1024 * 1024;
  }
});

// generator/knowledge/evidence/roles.ts
var folder, file, extension, anyOf, PROSE, LANGUAGE, GENERATED, LOCKFILE, CHANGELOG, TEST, TEST_CLASS, RULES, roleOf, isTest, isBookkeeping, isGeneratedPath;
var init_roles = __esm({
  "generator/knowledge/evidence/roles.ts"() {
    "use strict";
    init_memo();
    folder = (names) => `(^|/)(${names})/`;
    file = (names) => `(^|/)(${names})$`;
    extension = (names) => `\\.(${names})$`;
    anyOf = (...patterns) => new RegExp(patterns.join("|"), "i");
    PROSE = "md|mdx|markdown|rst|adoc|rdoc|txt";
    LANGUAGE = "([a-z]{2}|[a-z]{2,3}([-_][a-z0-9]{2,8}){1,2})";
    GENERATED = anyOf(
      folder("node_modules|vendor|vendored|third[-_]?party|bower_components|dist|__generated__|generated|\\.yarn"),
      "^(target|out|coverage|\\.next)/",
      "(^|/)(static|public|assets)/([^/]+/)?libs/",
      "[.-]min\\.(js|css)$|\\.(js|css)\\.map$|\\.bundle\\.js$|\\.pb\\.(go|cc|h)$|_pb2(_grpc)?\\.py$|\\.g\\.dart$",
      "[._](generated|gen)\\.\\w+$"
    );
    LOCKFILE = anyOf(
      extension("lockb?|lockfile|lock\\.hcl"),
      "[-.]lock\\.(json|ya?ml)$",
      file("go\\.sum|go\\.work\\.sum|npm-shrinkwrap\\.json|package\\.resolved")
    );
    CHANGELOG = anyOf(
      file(`(change-?log|changes|history|news|release[-_]?notes)(\\.(${PROSE}))?`),
      folder("\\.changes(et)?|changelog\\.d|changelogs|newsfragments"),
      `^(docs?/)?(changelog|changes|news|release[-_]?notes)/.*${extension(`${PROSE}|ya?ml`)}`
    );
    TEST = anyOf(
      folder(
        "tests?|androidTest|__tests__|__mocks__|__snapshots__|testdata|fixtures|__fixtures__|e2e|cypress|[\\w.]+[-_.]tests"
      ),
      "(^|/)spec/.*\\.(rb|[jt]sx?|cr|lua)$",
      "[._-](test|spec|cy)\\.\\w+$",
      file("test_[^/]*\\.(py|rb|c|cc|cpp|sh|lua)|tests?\\.(py|rs|[jt]s)|conftest\\.py|[^/]*\\.tftest\\.hcl")
    );
    TEST_CLASS = /[a-z0-9](Tests?|IT|Spec)\.(java|kt|scala|groovy|cs|php|swift)$/;
    RULES = [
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
          `${folder("locali[sz]ations?")}([^/]+/)?${LANGUAGE}\\.(json|ya?ml|xml|php)$|\\.${LANGUAGE}\\.resx$`,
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
    roleOf = memoized((path) => RULES.find(([, pattern]) => pattern.test(path))?.[0] ?? "source");
    isTest = (path) => roleOf(path) === "test";
    isBookkeeping = (path) => LOCKFILE.test(path) || CHANGELOG.test(path);
    isGeneratedPath = (path) => GENERATED.test(path);
  }
});

// generator/knowledge/graph/generated.ts
var MINIFIED_BYTES, MINIFIED_LINE, isMinified;
var init_generated = __esm({
  "generator/knowledge/graph/generated.ts"() {
    "use strict";
    MINIFIED_BYTES = 2e3;
    MINIFIED_LINE = 500;
    isMinified = (text) => text.length > MINIFIED_BYTES && text.split("\n", text.length / MINIFIED_LINE + 1).length < text.length / MINIFIED_LINE;
  }
});

// generator/knowledge/graph/lookup.ts
function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
function nearest(sorted, from) {
  if (!sorted || sorted.length < 2) return sorted?.[0];
  let [low, high] = [1, sorted.length - 1];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? "") < from) low = middle + 1;
    else high = middle;
  }
  const [before = "", after = ""] = [sorted[low - 1], sorted[low]];
  return sharedLength(after, from) > sharedLength(before, from) ? after : before;
}
function captures(text, pattern) {
  const found = /* @__PURE__ */ new Set();
  for (const match of text.matchAll(pattern)) if (match[1]) found.add(match[1]);
  return [...found];
}
var init_lookup = __esm({
  "generator/knowledge/graph/lookup.ts"() {
    "use strict";
  }
});

// generator/knowledge/graph/readers/c.ts
var c_exports = {};
__export(c_exports, {
  read: () => read,
  resolver: () => resolver
});
function resolver(workspace) {
  function resolve4(written, path) {
    const name = written.slice(1);
    if (written.startsWith("<")) return workspace.findBySuffix(name.includes("/") ? name : `include/${name}`, path);
    const beside = joinPath(folderOf(path), name);
    return workspace.has(beside) ? beside : workspace.findBySuffix(name, path);
  }
  return (path, { imports }) => ({ files: imports.flatMap((written) => resolve4(written, path) ?? []), packages: [] });
}
var read;
var init_c = __esm({
  "generator/knowledge/graph/readers/c.ts"() {
    "use strict";
    init_paths();
    init_lookup();
    read = (text) => ({
      imports: captures(text, /^[ \t]*#[ \t]*include[ \t]*(["<][^">\n]+)/gm)
    });
  }
});

// generator/knowledge/graph/parsers/mask.ts
function blank(literal2) {
  if (!literal2.includes("\n")) return " ".repeat(literal2.length);
  return literal2.split("\n").map((line) => " ".repeat(line.length)).join("\n");
}
function literalRemover(lexicon, kept) {
  const pattern = new RegExp(`(${kept.source})|${LITERALS[lexicon].source}`, "gm");
  return (text) => text.replace(pattern, "$1 ");
}
var SLASH_COMMENT, HASH_COMMENT, BLOCK_COMMENT, DOUBLE, SINGLE, LONG_DOUBLE, LONG_SINGLE, TRIPLE, CHARACTER, HEREDOC, RUBY_BLOCK_COMMENT, RUBY_WORDS, INTERPOLATED, RUST_RAW, RAW_TRIPLE, VERBATIM, ELIXIR_SIGIL, ELIXIR_STRING, ELIXIR_CHARACTER, alternatives, LITERALS, mask, matchesInCode;
var init_mask = __esm({
  "generator/knowledge/graph/parsers/mask.ts"() {
    "use strict";
    SLASH_COMMENT = /\/\/.*/;
    HASH_COMMENT = /#.*/;
    BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/;
    DOUBLE = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/;
    SINGLE = /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
    LONG_DOUBLE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/;
    LONG_SINGLE = /'[^'\\]*(?:\\[\s\S][^'\\]*)*'?/;
    TRIPLE = /(?<triple>"""|''')(?:\\[\s\S]|[^\\])*?(?:\k<triple>|\\?$(?![\s\S]))/;
    CHARACTER = /'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'/;
    HEREDOC = /<<[<~-]?['"]?(?<tag>[A-Z][A-Z0-9_]{0,60})\b[\s\S]*?(?:\n[ \t]*\k<tag>\b|$(?![\s\S]))/;
    RUBY_BLOCK_COMMENT = /^=begin\b[\s\S]*?(?:^=end|$(?![\s\S]))/;
    RUBY_WORDS = /%[qQwWiIr](?:\[[^\]]*\]?|\([^)]*\)?|\{[^}]*\}?)/;
    INTERPOLATED = /"(?:\\.|\$\{[^}\n]{0,500}\}|[^"\\\n])*"?/;
    RUST_RAW = /\bb?r(?<fence>#{0,8})"[\s\S]*?(?:"\k<fence>|$(?![\s\S]))/;
    RAW_TRIPLE = /"""[\s\S]*?(?:"{3,}|$(?![\s\S]))/;
    VERBATIM = /(?:@\$?|\$@)"(?:[^"]|"")*"?/;
    ELIXIR_SIGIL = /~[a-zA-Z]+(?:"""[\s\S]*?(?:"""|$(?![\s\S]))|\([^)]*\)?|\[[^\]]*\]?|\{[^}]*\}?|(?<mark>[/|])(?:\\[\s\S]|[^\\])*?(?:\k<mark>|\\?$(?![\s\S])))/;
    ELIXIR_STRING = /"(?:\\[\s\S]|#\{[^}\n]{0,500}\}|[^"\\])*"?/;
    ELIXIR_CHARACTER = /(?<!\w)\?\\?\S/;
    alternatives = (...parts) => new RegExp(parts.map(({ source }) => source).join("|"), "gm");
    LITERALS = {
      braces: alternatives(SLASH_COMMENT, BLOCK_COMMENT, TRIPLE, DOUBLE, CHARACTER),
      csharp: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /^[ \t]*#.*/, VERBATIM, RAW_TRIPLE, DOUBLE, CHARACTER),
      kotlin: alternatives(SLASH_COMMENT, BLOCK_COMMENT, RAW_TRIPLE, INTERPOLATED, CHARACTER),
      dart: alternatives(SLASH_COMMENT, BLOCK_COMMENT, TRIPLE, /\br'[^'\n]*'?/, DOUBLE, SINGLE),
      elixir: alternatives(ELIXIR_CHARACTER, HASH_COMMENT, ELIXIR_SIGIL, TRIPLE, ELIXIR_STRING, SINGLE),
      go: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /`[^`]*`?/, DOUBLE, CHARACTER),
      script: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /`[^`]*`?/, DOUBLE, SINGLE, /\\./),
      rust: alternatives(SLASH_COMMENT, BLOCK_COMMENT, RUST_RAW, LONG_DOUBLE, CHARACTER),
      python: alternatives(HASH_COMMENT, TRIPLE, DOUBLE, SINGLE),
      ruby: alternatives(HASH_COMMENT, DOUBLE, SINGLE, HEREDOC, RUBY_BLOCK_COMMENT, RUBY_WORDS),
      php: alternatives(
        /\?>[\s\S]*?(?:<\?|$(?![\s\S]))/,
        SLASH_COMMENT,
        /#(?!\[).*/,
        BLOCK_COMMENT,
        HEREDOC,
        LONG_DOUBLE,
        LONG_SINGLE
      ),
      shell: alternatives(/(?<!\S)#.*/, DOUBLE, SINGLE, HEREDOC),
      style: alternatives(BLOCK_COMMENT, /(?<![:(\w])\/\/.*/, DOUBLE, SINGLE),
      // Strings stay, since they hold references.
      terraform: alternatives(/(?<!\S)(?:#|\/\/).*/, /(?<!\S)\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/),
      terraformText: alternatives(HASH_COMMENT, SLASH_COMMENT, BLOCK_COMMENT, INTERPOLATED, HEREDOC)
    };
    mask = (text, lexicon) => text.replace(LITERALS[lexicon], blank);
    matchesInCode = (text, code, pattern) => [...text.matchAll(pattern)].filter(({ index }) => code[index] === text[index]);
  }
});

// generator/knowledge/graph/readers/definitions.ts
function indexDefinitions(workspace, language) {
  const definitions = /* @__PURE__ */ new Map();
  for (const [path, { defines = [] }] of workspace.factsIn(language)) {
    for (const name of defines) addToGroup(definitions, name, path);
  }
  return definitions;
}
function prefixesOf(name, separator) {
  const parts = name.split(separator);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(separator));
}
var qualified;
var init_definitions = __esm({
  "generator/knowledge/graph/readers/definitions.ts"() {
    "use strict";
    init_collections();
    qualified = (...parts) => parts.filter(Boolean).join(".");
  }
});

// generator/knowledge/graph/readers/name-syntax.ts
var raw, declaration, CALL, CSHARP_MEMBER, NAME_SYNTAX;
var init_name_syntax = __esm({
  "generator/knowledge/graph/readers/name-syntax.ts"() {
    "use strict";
    ({ raw } = String);
    declaration = (modifiers, ...forms) => new RegExp(
      raw`^(?<indent>[ \t]*)(?<modifiers>(?:(?:${modifiers}|@[\w.:]+(?:\([^()\n]*\))?) +){0,8})(?:${forms.join("|")})`,
      "gm"
    );
    CALL = /(?:(?<![\w.$@])(?:(?=[a-z])|(?<!: )(?=[A-Z]))|\.(?=[a-z\d]+[A-Z]))(\w+)(?= ?[({]|<[A-Z])/g;
    CSHARP_MEMBER = new RegExp(
      raw`\b(?=[A-Z])(?:${[
        raw`\w+(?= =[^=>]|\s+\{\s*(?:get|set|init)\b)`,
        raw`(?<=(?:\b(?:[A-Z]\w*|string|bool|int|long|double|float|void|object)|[\w\]]\?|\w>|\[\]) )\w+(?![\w.])`,
        // Constructors, attributes and base classes are called too.
        raw`(?=\w+\()(?<!(?:\bnew |\[|[\w>)] : |\), )[\w.]{0,200})\w+`
      ].join("|")})`,
      "g"
    );
    NAME_SYNTAX = {
      Java: {
        lexicon: "braces",
        declaration: declaration(
          "[a-z-]+",
          raw`package\s+(?<namespace>[\w.]+)`,
          raw`(?:class|@?interface|enum|record)\s+(?<type>[\w$]+)`
        ),
        import: /\bimport\s+(?:static\s+)?(?<name>[\w$]+(?:\.[\w$]+)*)(?<all>\.\*)?\s*;/g,
        standard: /^java\./
      },
      Kotlin: {
        lexicon: "kotlin",
        declaration: declaration(
          "[a-z]+",
          raw`package +(?<namespace>[\w.]+)`,
          raw`(?:class|interface|object|typealias) +(?<type>\w+)`,
          raw`(?:fun(?! interface)|va[lr]) +(?:<[^\n(=]{1,200}?> +)?(?:[\w.]+(?:<[^\n(=]{1,200}>)?\??\.)?(?<member>\w+)`
        ),
        import: /^[ \t]*import +(?<name>\w+(?:\.\w+)*)(?:(?<all>\.\*)| +as +(?<alias>\w+))?/gm,
        call: CALL,
        standard: /^(java|kotlin)\./
      },
      Scala: {
        lexicon: "kotlin",
        declaration: declaration(
          raw`(?!package )[a-z]+(?:\[\w+\])?`,
          raw`package +(?:object +)?(?<namespace>[\w.]+)`,
          raw`(?:class|trait|object|enum|type) +(?<type>\w+)`,
          raw`(?:def|va[lr]) +(?<member>\w+)`
        ),
        import: /(?:\bimport +(?:_root_\.)?|(?<=^[ \t]{0,40}import [\w., ]{1,300}), *)(?<name>\w+(?:\.(?!_\b|given\b)\w+)*)(?:(?<all>\.(?:[_*]|given))|\.\{(?<list>[^{}]{0,4000})\}| +as +(?<alias>\w+))?/gm,
        chainsNamespaces: true,
        call: CALL,
        standard: /^(java|scala)\./
      },
      "C#": {
        lexicon: "csharp",
        declaration: declaration(
          raw`[a-z]+|\[[^\]\n]*\]`,
          raw`namespace +(?<namespace>[\w.]+)`,
          raw`(?:class|struct|interface|enum|record(?: class| struct)?|delegate +[^(\n]{1,200}?) +(?<type>[A-Z]\w*)(?=\s*[<({:;]|$)`
        ),
        import: /^[ \t]*(?<shared>global +)?using +(?:static +)?(?:(?<alias>\w+) *= *)?(?:global::)?(?<name>[\w.]+)(?= *[;<])/gm,
        importsOpen: true,
        seesOuterNamespaces: true,
        notTypes: CSHARP_MEMBER,
        call: /\.([A-Z][a-z\d]*[A-Z]\w*)(?=\(|<[\w, ?[\]]{1,100}>\()/g,
        // A call of a name that the standard collections have too most likely goes to them.
        extensionMethod: /\b(?!\w+OrDefault\b|(?:Last)?IndexOf\b|FindIndex\b|AddRange\b|ForEach\b|TryGetValue\b|To(?:Array|List|String|Dictionary|HashSet)\b)(\w+)(?:<[\w, ]{1,100}>)?\(\s*this /g,
        optionalEnding: "Attribute",
        standard: /^System\b/
      },
      Swift: {
        lexicon: "braces",
        declaration: declaration(
          "(?!import )[a-z]+",
          raw`extension +(?<extended>[\w.]+)`,
          raw`(?:class|struct|enum|protocol|actor|typealias|associatedtype) +(?<type>[A-Z_]\w*)`,
          raw`(?:func|let|var) +(?<member>\w+)`
        ),
        import: /\bimport +(?:[a-z]+ +)?(?<name>\w+)/g,
        importsOpen: true,
        call: /(?<![\w.$@#])([a-z]\w*)(?=\()/g,
        standard: /^(Foundation|Swift|Dispatch|Darwin|Glibc)$/
      },
      Elixir: {
        lexicon: "elixir",
        declaration: declaration("(?!)", raw`def(?:module|protocol) +(?<type>[A-Z][\w.]*)`),
        import: /\balias[ (]+(?<name>[A-Z]\w*(?:\.[A-Z]\w*)*)(?:\.\{(?<list>[^{}]{0,4000})\}|,\s+as: +(?<alias>\w+))?/g,
        flatNames: true,
        standard: /^/
      }
    };
  }
});

// generator/knowledge/graph/readers/name-projects.ts
function sharedImportsFinder(workspace) {
  const buildFiles = workspace.paths.filter(
    (path) => path.endsWith(".csproj") || nameOf(path) === "Directory.Build.props"
  );
  const projects = new Set(buildFiles.filter((path) => path.endsWith(".csproj")).map(folderOf));
  const byFolder = /* @__PURE__ */ new Map();
  for (const path of buildFiles) {
    for (const name of captures(workspace.readManifest(path) ?? "", PROJECT_USING))
      addToGroup(byFolder, folderOf(path), `${name} *`);
  }
  for (const [path, { sharedImports = [] }] of workspace.factsIn("csharp")) {
    for (const entry of sharedImports)
      addToGroup(byFolder, foldersUp(folderOf(path)).find((folder2) => projects.has(folder2)) ?? "", entry);
  }
  const inFolder = memoized((folder2) => foldersUp(folder2).flatMap((above) => byFolder.get(above) ?? []));
  return (path) => inFolder(folderOf(path));
}
function swiftTargetFinder(workspace) {
  const inFolder = memoized(
    (folder2) => firstOf(foldersUp(folder2), (above) => {
      if (!/^(Sources|Tests)$/.test(nameOf(folderOf(above)))) return void 0;
      const manifest = workspace.readManifest(joinPath(folderOf(folderOf(above)), "Package.swift"));
      return manifest?.includes(`"${nameOf(above)}"`) ? nameOf(above).replace(/\W/g, "_") : void 0;
    })
  );
  return (path) => inFolder(folderOf(path));
}
var PROJECT_USING;
var init_name_projects = __esm({
  "generator/knowledge/graph/readers/name-projects.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_lookup();
    PROJECT_USING = /<Using\s+Include="([\w.]+)"(?![^>]*\bAlias=)/g;
  }
});

// generator/knowledge/graph/readers/name-resolver.ts
function nameResolver(workspace, reader2) {
  const definitions = indexDefinitions(workspace, reader2);
  const namespaces = new Set(
    [...workspace.factsIn(reader2).values()].flatMap(
      ({ scope = "" }) => scope.split(" ").flatMap((one) => prefixesOf(one, "."))
    )
  );
  const simpleNames = new Set([...definitions.keys()].map((name) => name.slice(name.lastIndexOf(".") + 1)));
  const sharedImportsOf = reader2 === "csharp" ? sharedImportsFinder(workspace) : void 0;
  const targetOf = reader2 === "swift" ? swiftTargetFinder(workspace) : void 0;
  const targets = new Set(targetOf && [...workspace.factsIn(reader2).keys()].map(targetOf));
  return (path, { scope = "", imports, uses = [] }) => {
    const syntax = NAME_SYNTAX[languageOf(path)?.name ?? ""];
    const links = { files: [], packages: [] };
    const own = scope.split(" ").reverse();
    const visible = unique(syntax.seesOuterNamespaces ? own.flatMap((one) => prefixesOf(one, ".")) : own);
    const aliases = /* @__PURE__ */ new Map();
    function canSee(file2) {
      if (!targetOf) return true;
      const target = targetOf(file2);
      return target ? target === targetOf(path) || imports.includes(`${target} *`) : isTest(path) || !isTest(file2);
    }
    function declarersOf(name) {
      const files = definitions.get(name)?.filter(canSee);
      const first = nearest(files, path);
      return first ? files?.filter((file2) => unitOf(file2) === unitOf(first)) : void 0;
    }
    function meaningsOf(written) {
      const [head = ""] = written.split(/[.(]/, 1);
      const alias = aliases.get(head);
      if (alias) return [alias + written.slice(head.length)];
      const isAbsolute2 = syntax.flatNames || syntax.importsOpen || /^[a-z]\w*\./.test(written);
      return [...visible.map((namespace) => qualified(namespace, written)), ...isAbsolute2 ? [written] : []];
    }
    function filesOf(written) {
      const starts = syntax.flatNames ? [written] : prefixesOf(written, ".");
      const ending = syntax.optionalEnding;
      return firstOf(
        ending ? [...starts, written + ending] : starts,
        (start) => simpleNames.has(start.slice(start.lastIndexOf(".") + 1)) || aliases.has(start.replace("()", "")) ? firstOf(meaningsOf(start), declarersOf) : void 0
      );
    }
    for (const entry of unique([...imports, ...sharedImportsOf?.(path) ?? []])) {
      const [written = "", alias = ""] = entry.split(" ");
      if (targetOf) {
        if (!targets.has(written) && !syntax.standard.test(written)) links.packages.push(written);
        continue;
      }
      const isKnown = (one) => namespaces.has(one) || definitions.has(one);
      const name = [written, ...meaningsOf(written)].find(isKnown) ?? (syntax.flatNames ? meaningsOf(written)[0] : written) ?? "";
      const files = firstOf(syntax.flatNames ? [name] : [`${name}()`, ...prefixesOf(name, ".")], declarersOf);
      if (alias === "*") visible.push(name);
      else aliases.set(alias, name);
      if (!imports.includes(entry)) continue;
      const namespace = alias === "*" ? name : name.replace(/\.[^.]*$/, "");
      if (files) links.files.push(...files);
      else if (!syntax.standard.test(name) && !namespaces.has(namespace)) links.packages.push(packageOf(namespace));
    }
    for (const written of uses) links.files.push(...filesOf(written) ?? []);
    return links;
  };
}
var packageOf, unitOf;
var init_name_resolver = __esm({
  "generator/knowledge/graph/readers/name-resolver.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_roles();
    init_languages();
    init_lookup();
    init_definitions();
    init_name_projects();
    init_name_syntax();
    packageOf = (name) => /^[a-z]/.test(name) ? name.split(".", 3).join(".").replace(/\.[A-Z].*/, "") : name.split(".", 2).join(".");
    unitOf = (path) => /^(.*\/)?src\/(?=[^/]+\/(?:java|kotlin|scala))/.exec(path)?.[0] ?? folderOf(path);
  }
});

// generator/knowledge/graph/readers/names.ts
var names_exports = {};
__export(names_exports, {
  read: () => read2,
  resolver: () => nameResolver
});
function readDeclarations(code, syntax) {
  const found = { namespaces: [], offered: [], shadowed: /* @__PURE__ */ new Set() };
  let open = [];
  for (const { 0: line, groups = {} } of code.matchAll(syntax.declaration)) {
    const { namespace, type, member, extended, modifiers = "" } = groups;
    const indent = (groups.indent?.length ?? 0) - (namespace ? 0.5 : 0);
    const continues = namespace !== void 0 && syntax.chainsNamespaces;
    open = open.filter(
      (outer2) => outer2.indent < indent || continues && outer2.kind === "namespace" && outer2.indent === indent
    );
    const outer = open.at(-1);
    const name = qualified(outer?.name, namespace ?? type ?? member ?? extended);
    if (open.length < MAX_NESTING)
      open.push({ indent, name, kind: namespace ? "namespace" : member ? "member" : "type" });
    if (namespace || extended) {
      found.namespaces.push(name);
      continue;
    }
    const isPrivate = /private(?!\[)|\bfile /.test(modifiers);
    const isInner = outer !== void 0 && outer.kind !== "namespace";
    if (isPrivate || isInner) found.shadowed.add(type ?? `${member}`);
    if (isPrivate || outer?.kind === "member" || member && isInner) continue;
    found.offered.push(member && (/^[a-z]/.test(member) || /\bfun /.test(line)) ? `${name}()` : name);
  }
  return found;
}
function importsIn({ name = "", list, alias, all }, syntax) {
  const entry = (full, as = full.slice(full.lastIndexOf(".") + 1)) => `${full} ${as}`;
  if (list === void 0) return [entry(name, alias ?? (all || syntax.importsOpen ? "*" : void 0))];
  return list.split(",").flatMap((item) => {
    const [first, as] = item.trim().split(/\s*=>\s*|\s+as\s+/);
    if (!first || as === "_") return [];
    return /^([_*]$|given\b)/.test(first) ? entry(name, "*") : entry(`${name}.${first}`, as);
  });
}
function read2(text, path) {
  const syntax = NAME_SYNTAX[languageOf(path)?.name ?? ""];
  let code = mask(text, syntax.lexicon).replace(/`(\w+)`/g, "$1");
  const { namespaces, offered, shadowed } = readDeclarations(code, syntax);
  if (syntax.flatNames) code = code.replaceAll("__MODULE__", offered[0] ?? "");
  const statements = [...code.matchAll(syntax.import)].map(({ groups = {} }) => groups);
  const body = code.replace(syntax.import, "").replace(/^[ \t]*(?:package|namespace) +[\w.]+/gm, "");
  const types = captures(syntax.notTypes ? body.replace(syntax.notTypes, "") : body, TYPE_NAME);
  const calls = syntax.call ? captures(body, syntax.call) : [];
  const extensions = syntax.extensionMethod ? captures(code, syntax.extensionMethod) : [];
  const shared = statements.filter((groups) => groups.shared).flatMap((groups) => importsIn(groups, syntax));
  return {
    scope: unique(namespaces).join(" "),
    imports: unique(statements.flatMap((groups) => importsIn(groups, syntax))),
    ...shared.length > 0 && { sharedImports: shared },
    defines: unique([...offered, ...extensions.map((name) => `${qualified(namespaces[0], name)}()`)]),
    uses: [
      ...types.filter((name) => !shadowed.has(name.replace(/\..*/, ""))),
      ...calls.filter((name) => !shadowed.has(name)).map((name) => `${name}()`)
    ]
  };
}
var TYPE_NAME, MAX_NESTING;
var init_names = __esm({
  "generator/knowledge/graph/readers/names.ts"() {
    "use strict";
    init_collections();
    init_languages();
    init_lookup();
    init_mask();
    init_definitions();
    init_name_syntax();
    init_name_resolver();
    TYPE_NAME = /(?<![\w.$])((?:[a-z_]\w*\.){0,12}[A-Z][\w$]*(?:\.[A-Z][\w$]*){0,12})/g;
    MAX_NESTING = 12;
  }
});

// generator/knowledge/graph/readers/dart.ts
var dart_exports = {};
__export(dart_exports, {
  read: () => read3,
  resolver: () => resolver2
});
function read3(text) {
  const directives = matchesInCode(text, mask(text, "dart"), DIRECTIVE);
  return { imports: unique(directives.flatMap(([directive]) => captures(directive, URI))) };
}
function resolver2(workspace) {
  const manifests = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => nameOf(one) === "pubspec.yaml")) {
    const name = /^name: *["']?(\w+)/m.exec(workspace.readManifest(path) ?? "")?.[1];
    if (name) addToGroup(manifests, name, path);
  }
  return (path, { imports }) => {
    const links = { files: [], packages: [] };
    for (const uri of imports) {
      const [, name, inside = ""] = /^package:(\w+)\/(.*)/.exec(uri) ?? [];
      const manifest = name && nearest(manifests.get(name), path);
      const relative3 = uri.startsWith("/") ? path.replace(/(?<=^|\/)lib\/.*/, `lib${uri}`) : joinPath(folderOf(path), uri);
      const file2 = manifest ? joinPath(folderOf(manifest), "lib", inside) : relative3;
      if (workspace.has(file2)) links.files.push(file2);
      else if (name && !manifest) links.packages.push(name);
    }
    return links;
  };
}
var DIRECTIVE, URI;
var init_dart = __esm({
  "generator/knowledge/graph/readers/dart.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_lookup();
    init_mask();
    DIRECTIVE = /^(?:import|export|part(?: of)?)\s+r?["'][^;]{1,2000};/gm;
    URI = /["']([^"'\n]+\.dart)["']/g;
  }
});

// generator/knowledge/graph/parsers/lezer.ts
function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
function parseExcerpt(grammar, text, type) {
  const nodes = [];
  parseWith(grammar, text).iterate({
    enter(cursor) {
      if (cursor.name === type) nodes.push(cursor.node);
      return cursor.name !== type;
    }
  });
  return { nodes, textOf: (node) => node ? text.slice(node.from, node.to) : "" };
}
var import_node_module2, load, parseWith;
var init_lezer = __esm({
  "generator/knowledge/graph/parsers/lezer.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    load = (0, import_node_module2.createRequire)(moduleUrl);
    parseWith = (grammar, text) => load(`@lezer/${grammar}`).parser.parse(text);
  }
});

// generator/knowledge/graph/readers/go.ts
var go_exports = {};
__export(go_exports, {
  read: () => read4,
  resolver: () => resolver3
});
function read4(text) {
  const code = mask(text, "go");
  const bodyStart = code.search(/^(?:func|type|var|const)\b|$(?![\s\S])/m);
  const declarations = [...code.slice(0, bodyStart).matchAll(IMPORT)].map(
    ({ 0: whole, index }) => text.slice(index, index + whole.length)
  );
  const { nodes, textOf } = parseExcerpt("go", `${declarations.join("\n")}
`, "ImportSpec");
  const body = code.slice(bodyStart);
  const grouped = captures(body, DECLARED_GROUP).flatMap((group) => captures(group, /^\t(\w+(?:, \w+)*)/gm));
  const locals = new Set(captures(body, LOCAL).flatMap((names) => names.split(", ")));
  for (const name of captures(body, /(?:&|:= )(\w+)[{(]/g)) locals.delete(name);
  const imports = nodes.map((node) => {
    const alias = textOf(node.getChild("DefName") ?? node.getChild("."));
    return `${alias} ${textOf(node.getChild("String")).slice(1, -1)}`;
  });
  const qualifiers = new Set(imports.map((entry) => /^\w+/.exec(entry)?.[0] ?? nameOf(entry.trim())));
  const selectors = [...body.matchAll(SELECTOR)].filter(([, qualifier = ""]) => !qualifiers.has(qualifier));
  return {
    scope: /^package +(\w+)/m.exec(code)?.[1],
    imports,
    defines: unique([
      ...[...captures(body, DECLARED), ...grouped].flatMap((names) => names.split(", ")),
      ...captures(body, METHOD).map((name) => `.${name}`)
    ]),
    uses: [
      ...captures(body, NAME2).filter((name) => !locals.has(name)),
      ...unique(selectors.map(([, , name]) => `.${name}`))
    ]
  };
}
function indexPackages(workspace) {
  const packages = /* @__PURE__ */ new Map();
  for (const [path, { scope, defines = [], imports }] of workspace.factsIn("go")) {
    const found = packages.get(folderOf(path)) ?? { files: [], definitions: /* @__PURE__ */ new Map(), imports: /* @__PURE__ */ new Set() };
    packages.set(folderOf(path), found);
    if (!isTestFile(path)) {
      if (!found.name || found.name === "main") found.name = scope;
      found.files.push(path);
    }
    for (const name of defines) if (name !== "_") addToGroup(found.definitions, name, path);
    for (const entry of imports) found.imports.add(entry.slice(entry.indexOf(" ") + 1));
  }
  return packages;
}
function resolver3(workspace) {
  const packages = indexPackages(workspace);
  const manifests = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => nameOf(one) === "go.mod")) {
    const module2 = /^module\s+"?([^\s"]+)/m.exec(workspace.readManifest(path) ?? "")?.[1];
    if (module2) addToGroup(manifests, module2, path);
  }
  function packageAt(importPath, from) {
    const module2 = foldersUp(importPath).find((prefix) => manifests.has(prefix));
    const manifest = module2 && nearest(manifests.get(module2), from);
    return manifest ? packages.get(joinPath(folderOf(manifest), `.${importPath.slice(module2.length)}`)) : void 0;
  }
  const packagesInView = memoized((folder2) => {
    const own = packages.get(folder2);
    return [own, ...[...own?.imports ?? []].map((importPath) => packageAt(importPath, `${folder2}/`))];
  });
  return (path, { imports, defines = [], uses = [] }) => {
    const own = packages.get(folderOf(path));
    const definers = (within, name) => (within?.definitions.get(name) ?? []).filter((file2) => !isTestFile(file2) || within === own && isTestFile(path));
    const links = { files: [], packages: [] };
    const [aliases, unqualified] = [/* @__PURE__ */ new Map(), [own]];
    for (const [alias, importPath = ""] of imports.map((entry) => entry.split(" "))) {
      const imported = packageAt(importPath, path);
      if (!imported && /^[^/]*\./.test(importPath)) links.packages.push(importPath);
      else if (alias === ".") unqualified.push(imported);
      else if (alias === "_") links.files.push(...definers(imported, "init"));
      else if (imported) aliases.set(alias || (imported.name ?? ""), imported);
    }
    const defined = new Set(defines);
    for (const use of uses.filter((name) => !defined.has(name))) {
      const [first = "", second = ""] = use.split(".");
      if (aliases.has(first) && second) links.files.push(...definers(aliases.get(first), second));
      else if (first && !defined.has(first)) links.files.push(...unqualified.flatMap((one) => definers(one, first)));
      else if (!first && isDistinctive(use)) {
        const candidates = /^\.[a-z]/.test(use) ? [own] : packagesInView(folderOf(path));
        const files = unique(candidates.flatMap((one) => definers(one, use)));
        if (files.length === 1) links.files.push(...files);
      }
    }
    return links;
  };
}
var IMPORT, DECLARED, DECLARED_GROUP, METHOD, NAME2, LOCAL, SELECTOR, isTestFile, isDistinctive;
var init_go = __esm({
  "generator/knowledge/graph/readers/go.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_lookup();
    init_lezer();
    init_mask();
    IMPORT = /\bimport\b(?: *\([^()]{0,20000}\)|.{0,500})/g;
    DECLARED = /^(?:func|type|var|const) +(\w+(?:, \w+)*)/gm;
    DECLARED_GROUP = /^(?:type|var|const) *\(\n([\s\S]*?)(?:^\)|$(?![\s\S]))/gm;
    METHOD = /^func +\([^()]*\) *(\w+)/gm;
    NAME2 = /(?<![\w.])(?:case )?([A-Za-z_]\w*(?:\.[A-Z]\w*)?)\b(?!:[ =])/g;
    LOCAL = /(?:\bvar |[\t ;])(\w+(?:, \w+){0,5}) :=/g;
    SELECTOR = /(?:\b(\w+))?\.\s{0,20}([A-Za-z]\w*)(?=[(,)])/g;
    isTestFile = (path) => path.endsWith("_test.go");
    isDistinctive = (method) => /^\.[a-z]|[a-z][A-Z]/.test(method);
  }
});

// generator/knowledge/graph/parsers/html.ts
function htmlParser(handler) {
  let depth = 0;
  return new import_htmlparser2.Parser({
    ...handler,
    onopentagname() {
      if (++depth > MAX_DEPTH) throw new RangeError("Nested too deeply");
    },
    onclosetag(name, implied) {
      depth--;
      handler.onclosetag?.(name, implied);
    }
  });
}
var import_htmlparser2, MAX_DEPTH;
var init_html = __esm({
  "generator/knowledge/graph/parsers/html.ts"() {
    "use strict";
    import_htmlparser2 = require("htmlparser2");
    MAX_DEPTH = 2e3;
  }
});

// generator/knowledge/graph/readers/asset.ts
function findAsset(workspace, url, from) {
  if (isRemote(url)) return void 0;
  const path = url.replace(/[?#].*/s, "").replaceAll("%20", " ");
  const beside = joinPath(folderOf(from), path);
  if (!path.startsWith("/") && workspace.has(beside)) return beside;
  return path.startsWith(".") ? void 0 : workspace.findBySuffix(path.replace(/^(\/|[~@]\/?)/, ""), from);
}
var isRemote;
var init_asset = __esm({
  "generator/knowledge/graph/readers/asset.ts"() {
    "use strict";
    init_paths();
    isRemote = (url) => /^([a-z][a-z0-9+.-]*:|\/\/|#)/i.test(url);
  }
});

// generator/knowledge/graph/parsers/babel.ts
function pluginsFor(path) {
  const extension2 = extensionOf(path);
  if (/^([cm]?ts|vue|svelte|astro)$/.test(extension2)) return [["typescript", { dts: /\.d\.[cm]?ts$/.test(path) }]];
  return extension2 === "tsx" ? ["typescript", "jsx"] : ["jsx", "flow"];
}
function parseScript(text, path) {
  const { parse: parse2 } = load2("@babel/parser");
  return parse2(text, {
    sourceType: "unambiguous",
    plugins: [...COMMON, ...pluginsFor(path)],
    errorRecovery: true,
    attachComment: false,
    createImportExpressions: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true
  });
}
function parseUpToError(text, path, retries = RETRIES) {
  try {
    return parseScript(text, path);
  } catch (error) {
    const { pos } = error;
    const starts = [...text.slice(0, pos ?? 0).matchAll(/\n(?=[\w@])/g)];
    const cut = starts.at(-1)?.index;
    if (retries === 0 || cut === void 0) throw error;
    return parseUpToError(text.slice(0, cut), path, retries - 1);
  }
}
function scriptCodeOf(text, path) {
  const blocks = COMPONENT_CODE[extensionOf(path)];
  if (!(blocks instanceof RegExp)) return text;
  let code = "";
  for (const match of text.matchAll(blocks)) {
    const [start, end] = match.indices?.[1] ?? match.indices?.[2] ?? [0, 0];
    code += text.slice(code.length, start).replace(/[^\n]/g, " ") + text.slice(start, end);
  }
  return code;
}
var import_node_module3, load2, COMMON, RETRIES, SCRIPT_BLOCK, ASTRO_BLOCK, COMPONENT_CODE;
var init_babel = __esm({
  "generator/knowledge/graph/parsers/babel.ts"() {
    "use strict";
    import_node_module3 = require("node:module");
    init_paths();
    load2 = (0, import_node_module3.createRequire)(moduleUrl);
    COMMON = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert", "exportDefaultFrom"];
    RETRIES = 3;
    SCRIPT_BLOCK = /^[ \t]*<script\b(?:"[^"\n]*"|[^>"]){0,500}>([\s\S]*?)(?:<\/script>|$(?![\s\S]))/dgm;
    ASTRO_BLOCK = /(?<![\s\S])\s*---\n([\s\S]*?)^---|^[ \t]*<script>([\s\S]*?)<\/script>/dgm;
    COMPONENT_CODE = { vue: SCRIPT_BLOCK, svelte: SCRIPT_BLOCK, astro: ASTRO_BLOCK };
  }
});

// generator/knowledge/graph/readers/script-config.ts
function aliasTargets(aliases, specifier) {
  const exact = aliases.filter(([pattern]) => pattern === specifier).flatMap(([, targets]) => targets);
  const starred = aliases.filter(([pattern]) => pattern.includes("*")).sort(([a], [b]) => b.indexOf("*") - a.indexOf("*")).flatMap(([pattern, targets]) => {
    const [prefix = "", suffix = ""] = pattern.split("*");
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targets.map((target) => joinPath(target.split("*").join(middle)));
  });
  return [...exact, ...starred];
}
function parseManifest(text) {
  try {
    return asObject((0, import_jsonc_parser.parse)(text, [], { allowTrailingComma: true }));
  } catch {
    return {};
  }
}
function readScriptConfig(workspace) {
  const json = memoized((path) => parseManifest(workspace.readManifest(path) ?? ""));
  const packages = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => nameOf(one) === "package.json")) {
    const { name } = json(path);
    const known = packages.get(String(name));
    if (typeof name === "string" && (known === void 0 || known.length > path.length))
      packages.set(name, folderOf(path));
  }
  return { packages, json, manifestIn: (folder2) => json(joinPath(folder2, "package.json")) };
}
var import_jsonc_parser, asObject, stringsIn, aliasesOf, packageNameOf;
var init_script_config = __esm({
  "generator/knowledge/graph/readers/script-config.ts"() {
    "use strict";
    import_jsonc_parser = require("jsonc-parser");
    init_memo();
    init_paths();
    asObject = (value) => value && typeof value === "object" ? value : {};
    stringsIn = (value) => typeof value === "string" ? [value] : Object.values(asObject(value)).flatMap(stringsIn);
    aliasesOf = (table, folder2) => Object.entries(asObject(table)).map(([pattern, value]) => [
      pattern,
      stringsIn(value).map((to) => joinPath(folder2, to))
    ]);
    packageNameOf = (specifier) => specifier.split("/", specifier[0] === "@" ? 2 : 1).join("/");
  }
});

// generator/knowledge/graph/readers/tsconfig.ts
function readTsconfigs(workspace, { json, packages }) {
  function locate(reference, folder2) {
    const name = packageNameOf(reference);
    const home = packages.get(name);
    const path = home === void 0 ? joinPath(folder2, reference) : joinPath(home, `.${reference.slice(name.length)}`);
    return [path, `${path}.json`, joinPath(path, "tsconfig.json")].find(workspace.has);
  }
  function readSettings(path, config, depth) {
    if (!path || depth > MAX_EXTENDS) return {};
    const folder2 = folderOf(path);
    const { compilerOptions, include, files, extends: bases } = json(path);
    const options = asObject(compilerOptions);
    const folders = ["baseUrl", "rootDir", "outDir", "declarationDir"].filter(
      (key) => typeof options[key] === "string"
    );
    return Object.assign(
      {},
      ...stringsIn(bases).slice(0, 2).map((base) => readSettings(locate(base, folder2), config, depth + 1)),
      ...folders.map((key) => ({ [key]: pathIn(folder2, config, String(options[key])) })),
      options.paths && { paths: options.paths, pathsFolder: folder2 },
      options.moduleSuffixes && { moduleSuffixes: stringsIn(options.moduleSuffixes) },
      (include ?? files) && { include: stringsIn([include, files]).map((one) => pathIn(folder2, config, one)) }
    );
  }
  const settingsOf = memoized((config) => readSettings(config, config, 0));
  function includedFolders(config) {
    const starts = settingsOf(config).include?.map((pattern) => pattern.replace(/(^|\/)[^/]*[*?].*/, ""));
    return unique(starts?.map((start) => workspace.has(start) ? folderOf(start) : start) ?? [folderOf(config)]);
  }
  const aliasesIn = memoized((config) => {
    const { baseUrl, paths, pathsFolder = "" } = settingsOf(config);
    const aliases = Object.entries(asObject(paths)).map(
      ([pattern, targets]) => [
        pattern,
        stringsIn(targets).map((to) => pathIn(baseUrl ?? pathsFolder, config, to))
      ]
    );
    return baseUrl === void 0 ? aliases : [...aliases, ["*", [joinPath(baseUrl, "*")]]];
  });
  const configs = workspace.paths.filter((path) => CONFIG_NAME.test(nameOf(path)));
  const [includers, sourceFolders] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const config of configs) {
    for (const folder2 of includedFolders(config)) addToGroup(includers, folder2, config);
    const { outDir, declarationDir, rootDir } = settingsOf(config);
    for (const built of [outDir, declarationDir].filter((one) => one !== void 0)) {
      for (const source of rootDir === void 0 ? [...includedFolders(config), folderOf(config)] : [rootDir])
        addToGroup(sourceFolders, built, source);
    }
  }
  function configsFor(folder2) {
    const main = MAIN_NAMES.map((name) => joinPath(folder2, name)).find(workspace.has);
    const including = includers.get(folder2) ?? [];
    if (!main) return folder2 ? [...including, ...configsFor(folderOf(folder2))] : including;
    const referenced = stringsIn(json(main).references).flatMap((path) => locate(path, folder2) ?? []);
    return [main, ...referenced.filter((path) => folderOf(path) === folder2), ...including];
  }
  return {
    aliasesFor: memoized((folder2) => unique(configsFor(folder2)).flatMap(aliasesIn)),
    sourcesOf: (built) => foldersUp(folderOf(built)).flatMap(
      (folder2) => (sourceFolders.get(folder2) ?? []).map((source) => joinPath(source, `./${built.slice(folder2.length)}`))
    ),
    moduleSuffixes: unique(configs.flatMap((config) => settingsOf(config).moduleSuffixes ?? [])).filter(Boolean)
  };
}
var MAX_EXTENDS, CONFIG_NAME, MAIN_NAMES, CONFIG_DIR, pathIn;
var init_tsconfig = __esm({
  "generator/knowledge/graph/readers/tsconfig.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_script_config();
    MAX_EXTENDS = 8;
    CONFIG_NAME = /^[tj]sconfig(\.[\w.-]+)?\.json$/;
    MAIN_NAMES = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"];
    CONFIG_DIR = /^\$\{configDir\}/;
    pathIn = (folder2, config, written) => CONFIG_DIR.test(written) ? joinPath(folderOf(config), written.replace(CONFIG_DIR, ".")) : joinPath(folder2, written);
  }
});

// generator/knowledge/graph/readers/script-resolver.ts
function platformFiles(paths, suffixes) {
  const byStem = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const stem2 = path.replace(SCRIPT_EXTENSION, "");
    const suffix = stem2 === path ? void 0 : suffixes.find((one) => stem2.endsWith(one));
    if (suffix) addToGroup(byStem, stem2.slice(0, -suffix.length), path);
  }
  return byStem;
}
function scriptResolver(workspace) {
  const config = readScriptConfig(workspace);
  const tsconfigs = readTsconfigs(workspace, config);
  const suffixes = [...PLATFORMS, ...tsconfigs.moduleSuffixes];
  const byPlatform = platformFiles(workspace.paths, suffixes);
  function asFile(path) {
    if (workspace.has(path)) return path;
    const compiled = /\.([cm]?)jsx?$/.exec(path);
    const sources = compiled ? [`.${compiled[1]}ts`, ".tsx", ".d.ts"].map((end) => path.slice(0, compiled.index) + end) : [];
    return [...sources, ...EXTENSIONS.map((extension2) => path + extension2)].find(workspace.has) ?? byPlatform.get(path)?.[0];
  }
  const asModule = (path) => asFile(path) ?? asFile(joinPath(path, "index"));
  const sourceOfBuilt = (path) => firstOf(tsconfigs.sourcesOf(path.replace(SCRIPT_EXTENSION, "")), asModule);
  const asEntry = (path) => sourceOfBuilt(path) ?? asModule(path.replace(BUILD_FOLDER, "$1src/").replace(/(\.d\.[cm]?ts|\.[cm]js)$/, "")) ?? asModule(path);
  function mainOf(folder2) {
    const { source, module: module2, main, types } = config.manifestIn(folder2);
    return firstOf(stringsIn([source, module2, main, types]), (entry) => asEntry(joinPath(folder2, entry)));
  }
  const inPackage = memoized((specifier) => {
    const name = packageNameOf(specifier);
    const folder2 = config.packages.get(name);
    if (folder2 === void 0) return void 0;
    const subpath = `.${specifier.slice(name.length)}`;
    const { exports: exports2 } = config.manifestIn(folder2);
    const table = Object.keys(asObject(exports2))[0]?.startsWith(".") ? exports2 : { ".": exports2 };
    return firstOf(aliasTargets(aliasesOf(table, folder2), subpath), asEntry) ?? (subpath === "." ? mainOf(folder2) : void 0) ?? asModule(joinPath(folder2, subpath)) ?? sourceOfBuilt(joinPath(folder2, subpath)) ?? asModule(joinPath(folder2, "src", subpath));
  });
  const packageAliases = memoized((folder2) => {
    const home = foldersUp(folder2).find((above) => workspace.has(joinPath(above, "package.json"))) ?? "";
    return [...aliasesOf(config.manifestIn(home).imports, home), ...aliasesOf(CONVENTIONS, home)];
  });
  function resolve4(specifier, folder2) {
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const path = joinPath(folder2, specifier);
      const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
      return (namesFolder ? void 0 : asFile(path)) ?? mainOf(path) ?? asFile(joinPath(path, "index")) ?? sourceOfBuilt(path);
    }
    return firstOf(aliasTargets(tsconfigs.aliasesFor(folder2), specifier), asModule) ?? inPackage(specifier) ?? firstOf(aliasTargets(packageAliases(folder2), specifier), asEntry);
  }
  function otherPlatforms(file2, specifier) {
    if (byPlatform.size === 0 || /\.\w+$/.test(specifier)) return [];
    const stem2 = file2.replace(SCRIPT_EXTENSION, "");
    const suffix = suffixes.find((one) => stem2.endsWith(one)) ?? "";
    return byPlatform.get(stem2.slice(0, stem2.length - suffix.length)) ?? [];
  }
  return (path, { imports }) => {
    const links = { files: [], packages: [] };
    for (const specifier of imports.map((written) => written.replace(/\?.*/, ""))) {
      const file2 = resolve4(specifier, folderOf(path));
      if (file2) links.files.push(file2, ...otherPlatforms(file2, specifier));
      else if (/^@?\w[\w.-]*(\/|$)/.test(specifier) && !(0, import_node_module4.isBuiltin)(specifier))
        links.packages.push(packageNameOf(specifier));
    }
    return links;
  };
}
var import_node_module4, EXTENSIONS, BUILD_FOLDER, CONVENTIONS, PLATFORMS, SCRIPT_EXTENSION;
var init_script_resolver = __esm({
  "generator/knowledge/graph/readers/script-resolver.ts"() {
    "use strict";
    import_node_module4 = require("node:module");
    init_collections();
    init_memo();
    init_paths();
    init_script_config();
    init_tsconfig();
    EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".d.ts", ".json", ".vue", ".svelte"];
    BUILD_FOLDER = /(^|\/)(?:dist|build|lib|out)(?:\/(?:esm|cjs|types))?\//;
    CONVENTIONS = { "@/*": ["src/*", "*"], "~/*": ["src/*", "app/*", "*"], $lib: "src/lib", "$lib/*": "src/lib/*" };
    PLATFORMS = [".ios", ".android", ".native", ".web", ".windows", ".macos"];
    SCRIPT_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
  }
});

// generator/knowledge/graph/readers/script.ts
var script_exports = {};
__export(script_exports, {
  read: () => read5,
  resolver: () => scriptResolver
});
function literal(node) {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0 ? node.quasis[0]?.value.raw : void 0;
}
function fileNamedBy({ callee, arguments: [first, base] }) {
  const name = callee.type === "Identifier" ? callee.name : "";
  const besideModule = name === "URL" && base?.type === "MemberExpression" && base.object.type === "MetaProperty";
  const url = besideModule || /^(Shared)?Worker$/.test(name) ? literal(first) : void 0;
  return url && /^[^/:][^:]*\.\w+$/.test(url) ? `./${url}` : void 0;
}
function specifierOf(node) {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
    case "ImportExpression":
      return literal(node.source);
    case "TSImportType":
      return literal(node.argument);
    case "TSExternalModuleReference":
      return literal(node.expression);
    case "NewExpression":
      return fileNamedBy(node);
    case "CallExpression": {
      const { callee } = node;
      const resolves = callee.type === "MemberExpression" && "name" in callee.property && callee.property.name === "resolve";
      const called = resolves ? callee.object : callee;
      return called.type === "Identifier" && called.name === "require" ? literal(node.arguments[0]) : void 0;
    }
    default:
      return void 0;
  }
}
function descendantsOf(roots) {
  const nodes = [...roots];
  const add2 = (value) => {
    if (value && typeof value === "object" && "type" in value) nodes.push(value);
  };
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) value.forEach(add2);
      else add2(value);
    }
  }
  return nodes;
}
function leadingStatements(code, path) {
  const last = [...code.matchAll(MENTION)].at(-1);
  if (!last) return [];
  const next = code.slice(last.index).search(NEXT_STATEMENT);
  try {
    return parseScript(next < 0 ? code : code.slice(0, last.index + next), path).program.body;
  } catch {
    return parseUpToError(code, path).program.body;
  }
}
function read5(text, path) {
  const code = scriptCodeOf(text, path);
  const statements = leadingStatements(code, path);
  const nodes = NESTED_IMPORT.test(code) ? descendantsOf(statements) : statements;
  return {
    imports: unique([
      ...nodes.flatMap((node) => specifierOf(node) ?? []),
      ...captures(code, REFERENCE).map((reference) => `./${reference}`),
      ...code === text ? [] : captures(text, COMPONENT_SOURCE)
    ])
  };
}
var REFERENCE, MENTION, NEXT_STATEMENT, COMPONENT_SOURCE, NESTED_IMPORT;
var init_script = __esm({
  "generator/knowledge/graph/readers/script.ts"() {
    "use strict";
    init_collections();
    init_lookup();
    init_babel();
    init_script_resolver();
    REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"'\n]+)/gm;
    MENTION = /\b(?:from|import|require(?:\.resolve)?)\s{0,80}(?:['"(]|\/\*)|\bimport\.meta\.url\b|Worker\(/g;
    NEXT_STATEMENT = /\n(?=export |const |let |var |function |async |class |interface |type |describe\()/;
    COMPONENT_SOURCE = /^[ \t]*<(?:script|style|template)\b[^>\n]{0,200}\ssrc=["']([^"'\n]+)/gm;
    NESTED_IMPORT = /\b(?:import|require|require\.resolve)\s*\(|\bdeclare\s+module\b|\bimport\.meta\.url\b|Worker\(/;
  }
});

// generator/knowledge/graph/readers/html.ts
var html_exports = {};
__export(html_exports, {
  read: () => read6,
  resolver: () => resolver4
});
function moduleImports(script) {
  try {
    return read5(script, "inline.js").imports.filter((specifier) => /^[./]/.test(specifier));
  } catch {
    return [];
  }
}
function read6(text) {
  const urls = captures(text, TEMPLATE_TAG);
  let script;
  htmlParser({
    onattribute(name, value) {
      if (name.endsWith("href") && PAGE_ADDRESS.test(value)) return;
      if (URL_ATTRIBUTE.test(name)) urls.push(value.trim().replace(/^@\{([^(}]*).*/s, "$1"));
      else if (FRAGMENT_ATTRIBUTE.test(name)) urls.push(`${/[\w/-]+/.exec(value)?.[0]}.html`);
    },
    onopentag(name, { type }) {
      script = name === "script" && type === "module" ? "" : void 0;
    },
    ontext(part) {
      if (script !== void 0) script += part;
    },
    onclosetag() {
      if (script) urls.push(...moduleImports(script));
      script = void 0;
    }
  }).end(text);
  return { imports: unique(urls.filter((url) => url.includes(".") && !isRemote(url) && !url.includes("{"))) };
}
function resolver4(workspace) {
  return (path, { imports }) => ({
    files: imports.flatMap(
      (url) => workspace.findBySuffix(`templates/${url}`, path) ?? findAsset(workspace, url, path) ?? []
    ),
    packages: []
  });
}
var URL_ATTRIBUTE, PAGE_ADDRESS, FRAGMENT_ATTRIBUTE, TEMPLATE_TAG;
var init_html2 = __esm({
  "generator/knowledge/graph/readers/html.ts"() {
    "use strict";
    init_collections();
    init_lookup();
    init_html();
    init_asset();
    init_script();
    URL_ATTRIBUTE = /^(?:th:)?(?:src|href|poster)$/;
    PAGE_ADDRESS = /^[^?#]*\.([sx]?html?|php|jsp|aspx?)\s*([?#(}]|$)/i;
    FRAGMENT_ATTRIBUTE = /^th:(?:include|replace|insert)$/;
    TEMPLATE_TAG = /\{%-?\s*(?:extends|include|import|from|embed|static)\s+["']([^"'\n]{1,300})["']/g;
  }
});

// generator/knowledge/graph/readers/php.ts
var php_exports = {};
__export(php_exports, {
  read: () => read7,
  resolver: () => resolver5
});
function read7(text) {
  const source = `?>${text}`;
  const code = mask(source, "php");
  const scope = /\bnamespace\s+([\w\\]+)/.exec(code)?.[1] ?? "";
  const headerEnd = code.search(TYPE) < 0 ? code.length : code.search(TYPE);
  const header = code.slice(0, headerEnd);
  const { nodes, textOf } = parseExcerpt(
    "php",
    `<?php ${(header.match(USE) ?? []).join("\n")}`,
    "NamespaceUseDeclaration"
  );
  const imports = nodes.flatMap((node) => {
    const group = node.getChild("UseGroup");
    const parts = childrenOf(node).filter(({ name }) => !/^(use|function|const|UseGroup|;)$/.test(name));
    const written = parts.map((part) => part.name === "as" ? " as " : textOf(part)).join("");
    const clauses = group ? group.getChildren("UseClause").map((clause) => written + textOf(clause)) : written.split(",");
    return clauses.map((clause) => {
      const [name = "", alias] = clause.replace(/^\\/, "").split(/\s+as\s+/);
      return `${name} ${alias ?? name.slice(name.lastIndexOf("\\") + 1)}`;
    });
  });
  const body = header.replace(USE, "").replace(/\bnamespace\s+[\w\\]+/, "") + code.slice(headerEnd);
  return {
    scope,
    imports: [...imports, ...matchesInCode(source, code, INCLUDE).map(([, path]) => `:${path}`)],
    defines: captures(code, TYPE).map((name) => scope ? `${scope}\\${name}` : name),
    uses: captures(body, CLASS_NAME)
  };
}
function resolver5(workspace) {
  const definitions = indexDefinitions(workspace, "php");
  return (path, { scope, imports, uses = [] }) => {
    const links = { files: [], packages: [] };
    const aliases = /* @__PURE__ */ new Map();
    const definer = (name) => nearest(definitions.get(name), path);
    const included = (file2) => [joinPath(folderOf(path), `./${file2}`)].find(workspace.has) ?? workspace.findBySuffix(file2.replace(/^[./]+/, ""), path);
    for (const entry of imports) {
      const [name = "", alias = ""] = entry.split(" ");
      const file2 = entry.startsWith(":") ? included(entry.slice(1)) : definer(name);
      aliases.set(alias, name);
      if (file2) links.files.push(file2);
      else if (/^\w+\\/.test(name) && name.split("\\")[0] !== scope?.split("\\")[0])
        links.packages.push(name.replace(/\\.*/, ""));
    }
    for (const use of uses) {
      const [first = ""] = use.split("\\");
      const base = first ? aliases.get(first) ?? (scope ? `${scope}\\${first}` : first) : "";
      const file2 = definer((base + use.slice(first.length)).replace(/^\\/, ""));
      if (file2) links.files.push(file2);
    }
    return links;
  };
}
var USE, TYPE, CLASS_NAME, INCLUDE;
var init_php = __esm({
  "generator/knowledge/graph/readers/php.ts"() {
    "use strict";
    init_paths();
    init_lookup();
    init_lezer();
    init_mask();
    init_definitions();
    USE = /(?<![\w$>])use\s+[\\\w][\\\w\s,]{0,2000}(?:\{[\\\w\s,]{0,4000}\}\s*)?;/g;
    TYPE = /(?<![:>$\w])(?:class|interface|trait|enum)\s+(?!extends\b|implements\b)(\w+)/g;
    CLASS_NAME = /(?<![\w$\\]|->|::|function |const |case )(\\?[A-Z]\w*(?:\\\w+){0,12})/g;
    INCLUDE = /\b(?:require|include)(?:_once)?\b[^;'"\n]{0,100}['"]([^'"\n$]{1,300})['"]/g;
  }
});

// generator/knowledge/graph/readers/python-roots.ts
function declaredRoots(workspace) {
  return workspace.paths.filter((path) => MANIFESTS.includes(nameOf(path))).flatMap((path) => {
    const text = workspace.readManifest(path) ?? "";
    const mapped = (text.match(PACKAGE_DIR) ?? []).flatMap(
      (table) => [...table.replace(/^package.dir["']?\s*[=:\]]/, "").matchAll(ENTRY)].map(([, name = "", folder2 = ""]) => ({
        name,
        folder: folder2
      }))
    );
    const searched = captures(text, SEARCHED).flatMap((value) => captures(value, /([\w./-]+)/g));
    return [...mapped, ...unique([...searched, "src", "."]).map((folder2) => ({ name: "", folder: folder2 }))].map(
      ({ name, folder: folder2 }) => ({ name, folder: joinPath(folderOf(path), folder2) })
    );
  });
}
var MANIFESTS, PACKAGE_DIR, ENTRY, SEARCHED;
var init_python_roots = __esm({
  "generator/knowledge/graph/readers/python-roots.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_lookup();
    MANIFESTS = ["pyproject.toml", "setup.cfg", "setup.py"];
    PACKAGE_DIR = /\bpackage[-_]dir(?:["']?\s*[=:]\s*\{[^}]*|\]\n(?:[^[\n].*\n?|\n)*| *=.*(?:\n[ \t]+\S.*)*)/g;
    ENTRY = /(?<![\w.])["']?([\w.]*)["']?[ \t]*[=:][ \t]*["']?([\w./-]+)/g;
    SEARCHED = /\b(?:where|from|pythonpath|package-dir|module-root) *= *(\[[^\]]*\]|["']?[\w./-]+)/g;
  }
});

// generator/knowledge/graph/readers/python.ts
var python_exports = {};
__export(python_exports, {
  read: () => read8,
  resolver: () => resolver6
});
function read8(text) {
  const statements = (mask(text, "python").match(STATEMENT) ?? []).map(
    (statement) => statement.replace(/^from\b[^\\\n]*\n[\s\S]*?(?=\b(?:from|import)\b)/, "").replace(/[\s\\]+/g, " ")
  );
  const { nodes, textOf } = parseExcerpt("python", `${statements.join("\n")}
`, "ImportStatement");
  const imports = nodes.flatMap((node) => {
    const tokens = childrenOf(node).filter((token, i, all) => !["as", "from", "(", ")"].includes(token.name) && all[i - 1]?.name !== "as").map(textOf);
    const keyword = tokens.indexOf("import");
    const module2 = tokens.slice(0, keyword).join("");
    const names = tokens.slice(keyword + 1).join("").split(",");
    return names.filter(Boolean).map((name) => module2 ? `${module2}:${name}` : name);
  });
  return { imports: unique(imports), uses: captures(text, TEMPLATE) };
}
function resolver6(workspace) {
  const isPackage = (folder2) => workspace.has(joinPath(folder2, "__init__.py"));
  const moduleAt = memoized((path) => [joinPath(path, "__init__.py"), `${path}.py`, `${path}.pyi`].find(workspace.has));
  const homes = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => one.endsWith("/__init__.py"))) {
    const home = folderOf(folderOf(path));
    if (!foldersUp(home).some(isPackage)) addToGroup(homes, nameOf(folderOf(path)), path);
  }
  const rootsFor = memoized(
    (folder2) => foldersUp(folder2).filter((above) => above === "" || !isPackage(above)).flatMap((above) => [above, joinPath(above, "src")])
  );
  const roots = declaredRoots(workspace);
  const folders = new Set(
    unique(workspace.paths.filter((path) => path.endsWith(".py")).map(folderOf)).flatMap(foldersUp)
  );
  const rootsHolding = memoized(
    (top) => roots.filter(({ name, folder: folder2 }) => {
      if (name) return name.split(".")[0] === top;
      const isSourceFolder = !MANIFESTS.some((one) => workspace.has(joinPath(folder2, one)));
      return folders.has(joinPath(folder2, top)) || isSourceFolder && workspace.has(joinPath(folder2, `${top}.py`));
    })
  );
  function inDeclaredRoots(dotted, path) {
    const found = rootsHolding(dotted.replace(/\..*/, "")).filter(({ name }) => !name || `${dotted}.`.startsWith(`${name}.`)).flatMap(({ name, folder: folder2 }) => moduleAt(joinPath(folder2, ...dotted.slice(name.length).split("."))) ?? []);
    return nearest(found.sort(), path);
  }
  function resolve4(module2, name, path) {
    const dots = /^\.*/.exec(module2)?.[0].length ?? 0;
    const parts = module2.slice(dots).split(".");
    const inRoot = (root) => (name ? moduleAt(joinPath(root, ...parts, name)) : void 0) ?? moduleAt(joinPath(root, ...parts));
    if (dots > 0) return inRoot(joinPath(folderOf(path), "../".repeat(dots - 1)));
    const installed = nearest(homes.get(parts[0] ?? ""), path);
    return firstOf([...rootsFor(folderOf(path)), ...installed ? [folderOf(folderOf(installed))] : []], inRoot) ?? firstOf(name ? [`${module2}.${name}`, module2] : [module2], (dotted) => inDeclaredRoots(dotted, path));
  }
  return (path, { imports, uses = [] }) => {
    const templates = uses.flatMap((template) => workspace.findBySuffix(`templates/${template}`, path) ?? []);
    const links = { files: templates, packages: [] };
    for (const entry of imports) {
      const [module2 = "", name] = entry.split(":");
      const file2 = resolve4(module2, name, path);
      if (file2) links.files.push(file2);
      else if (!module2.startsWith(".")) links.packages.push(module2.replace(/\..*/, ""));
    }
    return links;
  };
}
var STATEMENT, TEMPLATE;
var init_python = __esm({
  "generator/knowledge/graph/readers/python.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_lookup();
    init_lezer();
    init_mask();
    init_python_roots();
    STATEMENT = /\b(?:from[ \t.][\w. \t\\\n]{0,200}?)?(?<![\w.]\w|\w)import\b(?:[ \t]*\([^()]*\)|(?:\\\n|[^\n;])*)/g;
    TEMPLATE = /["']([\w/-]{1,200}\.(?:html|jinja2?))["']/g;
  }
});

// generator/knowledge/graph/readers/ruby.ts
var ruby_exports = {};
__export(ruby_exports, {
  read: () => read9,
  resolver: () => resolver7
});
function read9(source) {
  const code = withoutLiterals(source);
  const [defines, uses] = [/* @__PURE__ */ new Set(), []];
  let [open, at] = [[], 0];
  const collectUpTo = (end) => {
    const constants = unique(code.slice(at, end).match(CONSTANT) ?? []);
    if (constants.length > 0) uses.push([open.at(-1)?.name ?? "", ...constants].join(" "));
  };
  for (const { 0: whole, 1: indent = "", 2: written, index } of code.matchAll(OPENING)) {
    collectUpTo(index);
    open = open.filter((outer) => outer.indent < indent.length).slice(0, MAX_NESTING2);
    const name = [open.at(-1)?.name, written].filter(Boolean).join("::");
    open.push({ indent: indent.length, name });
    defines.add(name);
    at = index + whole.length;
  }
  collectUpTo(code.length);
  const required = (code.match(REQUIRE) ?? []).map(
    (call) => `${call.startsWith("require_relative") ? "./" : ""}${call.split(/["']/)[1]}`
  );
  return {
    imports: unique(required),
    defines: [...defines],
    uses
  };
}
function resolver7(workspace) {
  const definitions = indexDefinitions(workspace, "ruby");
  const outwardsFrom = memoized((scope) => [...scope ? prefixesOf(scope, "::").map((one) => `${one}::`) : [], ""]);
  const homesOf = memoized((constant) => {
    const [files, ending] = [definitions.get(constant) ?? [], `${lettersAndDigitsOf(constant)}rb`];
    const named = files.filter((file2) => lettersAndDigitsOf(file2).endsWith(ending) && !file2.includes("/core_ext/"));
    const homes = named.length > 0 || files.length > 1 || !constant.includes("::") ? named : files;
    return { all: homes, outsideTests: homes.filter((file2) => !isTest(file2)) };
  });
  const namespacesOf = /* @__PURE__ */ new Map();
  for (const name of definitions.keys()) {
    const cut = name.lastIndexOf(":") + 1;
    addToGroup(namespacesOf, name.slice(cut), name.slice(0, cut));
  }
  const startsOf = memoized((written) => prefixesOf(written.replace(/^::/, ""), "::"));
  function qualify(scope, written) {
    const starts = startsOf(written);
    const namespaces = written.startsWith("::") ? void 0 : namespacesOf.get(starts.at(-1) ?? "");
    const within = (namespaces && outwardsFrom(scope).find((prefix) => namespaces.includes(prefix))) ?? "";
    return firstOf(starts, (start) => definitions.has(within + start) ? within + start : void 0);
  }
  function required(name, path) {
    const file2 = name.endsWith(".rb") ? name : `${name}.rb`;
    if (name.startsWith(".")) return [joinPath(folderOf(path), file2)].find(workspace.has);
    const loadPath = isTest(path) ? ["lib", "test", "spec"] : ["lib"];
    return firstOf(loadPath, (folder2) => workspace.findBySuffix(`${folder2}/${file2}`, path)) ?? [file2].find(workspace.has);
  }
  return (path, { imports, defines, uses = [] }) => {
    const links = { files: [], packages: [] };
    for (const name of imports) {
      const file2 = required(name, path);
      if (file2) links.files.push(file2);
      else if (/^\w/.test(name)) links.packages.push(name.replace(/\/.*/, ""));
    }
    const [own, inTest] = [new Set(defines), isTest(path)];
    for (const [scope = "", ...constants] of uses.map((use) => use.split(" "))) {
      for (const written of constants) {
        const constant = qualify(scope, written);
        if (!constant || own.has(constant)) continue;
        const home = nearest(homesOf(constant)[inTest ? "all" : "outsideTests"], path);
        if (home) links.files.push(home);
      }
    }
    return links;
  };
}
var REQUIRE, OPENING, CONSTANT, MAX_NESTING2, withoutLiterals, lettersAndDigitsOf;
var init_ruby = __esm({
  "generator/knowledge/graph/readers/ruby.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_roles();
    init_lookup();
    init_mask();
    init_definitions();
    REQUIRE = /\b(?:require(?:_relative|_dependency)?|load|autoload)[ (]+(?::\w+, *)?["'][\w./-]{1,300}["']/g;
    OPENING = /(?:class|module) (?<=^([ \t]*)(?:class|module) ) *(?:::)?([A-Z][\w:]*)/gm;
    CONSTANT = /(?:[A-Z](?<![\w:.@$].)|::[A-Z](?<![\w:.@$]...))\w*(?:::[A-Z]\w*){0,8}/g;
    MAX_NESTING2 = 12;
    withoutLiterals = literalRemover("ruby", REQUIRE);
    lettersAndDigitsOf = (name) => name.replace(/[^a-z0-9]/gi, "").toLowerCase();
  }
});

// generator/knowledge/graph/readers/rust-resolver.ts
function buildModules(workspace) {
  const facts = workspace.factsIn("rust");
  const modules = /* @__PURE__ */ new Map();
  for (const file2 of facts.keys()) {
    modules.set(file2, { file: file2, children: /* @__PURE__ */ new Map(), bindings: /* @__PURE__ */ new Map(), globs: [], items: /* @__PURE__ */ new Set() });
  }
  for (const [file2, module2] of modules) {
    for (const [kind = "", first = "", second] of (facts.get(file2)?.defines ?? []).map((entry) => entry.split(" "))) {
      if (kind === "use" && second === "*") module2.globs.push(first.slice(0, -"::*".length));
      else if (kind === "use") module2.bindings.set(second ?? "", first);
      else if (kind !== "mod") module2.items.add(kind);
      else {
        const bases = [file2.replace(/\.rs$/, ""), folderOf(file2)].map((folder2) => joinPath(folder2, first));
        const places = second ? [joinPath(folderOf(file2), second)] : bases.flatMap((base) => [`${base}.rs`, `${base}/mod.rs`]);
        const child = firstOf(places, (place) => place === file2 ? void 0 : modules.get(place));
        if (!child) continue;
        module2.children.set(second && module2.children.has(first) ? second : first, child);
        if (crateRootOf(module2) !== child) child.parent ??= module2;
      }
    }
  }
  return modules;
}
function findCrates(workspace) {
  const crates = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => nameOf(one) === "Cargo.toml")) {
    const tables = (workspace.readManifest(path) ?? "").split(/^(?=\[)/m);
    const setting = (table, key) => new RegExp(`^${key} *= *["']([^"'\\n]+)`, "m").exec(
      tables.find((one) => one.startsWith(`[${table}]`)) ?? ""
    )?.[1];
    const name = setting("lib", "name") ?? setting("package", "name");
    if (name)
      addToGroup(crates, name.replaceAll("-", "_"), joinPath(folderOf(path), setting("lib", "path") ?? "src/lib.rs"));
  }
  return crates;
}
function rustResolver(workspace) {
  const modules = buildModules(workspace);
  const crates = findCrates(workspace);
  function follow(path, from, hops) {
    const [first = "", ...rest] = path.split("::");
    const crate = modules.get(nearest(crates.get(first), from.file) ?? "");
    const bound = from.bindings.get(first);
    const local = from.children.has(first) || bound !== void 0 && bound.split("::")[0] !== first;
    if (first === "crate") return descend(crateRootOf(from), rest, hops);
    if (first === "self") return descend(from, rest, hops);
    if (first === "super" || local) return descend(from, [first, ...rest], hops);
    return crate && descend(crate, rest, hops);
  }
  function descend(module2, [name, ...rest], hops) {
    if (name === void 0) return module2;
    const next = name === "super" ? module2.parent : module2.children.get(name);
    if (next) return descend(next, rest, hops);
    if (hops === MAX_HOPS || module2.items.has(name)) return module2;
    const bound = module2.bindings.get(name);
    if (bound) return follow([bound, ...rest].join("::"), module2, hops + 1) ?? module2;
    const opened = module2.globs.map((glob) => follow(glob, module2, MAX_HOPS));
    const holder = opened.find(
      (one) => one && (one.items.has(name) || one.bindings.has(name) || one.children.has(name))
    );
    return holder ? descend(holder, [name, ...rest], hops + 1) : module2;
  }
  return (path, { imports, uses = [] }) => {
    const links = { files: [], packages: [] };
    const module2 = modules.get(path);
    if (!module2) return links;
    links.files.push(...[...module2.children.values()].map(({ file: file2 }) => file2));
    for (const [written = "", binding] of [...imports, ...uses].map((entry) => entry.split(" "))) {
      const target = follow(written, module2, 0);
      const crate = written.replace(/::.*/, "");
      if (target) links.files.push(target.file);
      else if (binding && /^[a-z]/.test(crate) && !STANDARD.includes(crate)) links.packages.push(crate);
    }
    return links;
  };
}
var MAX_HOPS, STANDARD, crateRootOf;
var init_rust_resolver = __esm({
  "generator/knowledge/graph/readers/rust-resolver.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_lookup();
    MAX_HOPS = 6;
    STANDARD = ["std", "core", "alloc", "crate", "self", "super"];
    crateRootOf = (module2) => module2.parent ? crateRootOf(module2.parent) : module2;
  }
});

// generator/knowledge/graph/readers/rust.ts
var rust_exports = {};
__export(rust_exports, {
  read: () => read10,
  resolver: () => rustResolver
});
function leavesOf(node, prefix, textOf) {
  const list = node.name === "UseList" ? node : node.getChild("UseList");
  if (list) {
    const inner = prefix + textOf(node).slice(0, list.from - node.from).replace(/\s/g, "");
    const entries = childrenOf(list).filter(({ name }) => !["{", "}", ","].includes(name));
    return entries.flatMap((entry) => leavesOf(entry, inner, textOf));
  }
  const [written = "", alias] = textOf(node).split(/\sas\s/);
  const path = (prefix + written).replace(/\s|r#/g, "").replace(/^::|::self$/g, "");
  return [`${path} ${alias?.trim() ?? path.split(":").at(-1)}`];
}
function splitModules(text, code) {
  const [pieces, modules] = [/* @__PURE__ */ new Map(), []];
  const inline = [];
  let [depth, at] = [0, 0];
  const cut = (end) => {
    pieces.set(inline.length, (pieces.get(inline.length) ?? "") + code.slice(at, end));
    at = end;
  };
  for (const { 0: token, 1: name, 2: mark, index } of code.matchAll(MODULE_OR_BRACE)) {
    if (mark === ";") {
      const file2 = PATH_ATTRIBUTE.exec(text.slice(Math.max(0, index - ATTRIBUTE_CHARACTERS), index))?.[1];
      modules.push(`mod ${[...inline.map((outer) => outer.name), name].join("/")}${file2 ? ` ${file2}` : ""}`);
    } else if (token === "}") {
      if (inline.at(-1)?.depth !== --depth) continue;
      cut(index);
      inline.pop();
    } else {
      if (name) cut(index);
      if (name) inline.push({ name, depth });
      depth++;
    }
  }
  cut(code.length);
  return { pieces, modules };
}
function read10(text) {
  const code = mask(text, "rust");
  const { pieces, modules } = splitModules(text, code);
  const [imports, uses] = [[], []];
  for (const [depth, piece] of pieces) {
    const fromFile = (path) => path.replace(new RegExp(`^(?:super::){1,${depth || 1}}`), depth ? "self::" : "$&");
    const { nodes, textOf } = parseExcerpt("rust", (piece.match(USE2) ?? []).join("\n"), "UseDeclaration");
    const trees = nodes.flatMap((node) => node.getChild("use")?.nextSibling ?? []);
    imports.push(...trees.flatMap((tree) => leavesOf(tree, "", textOf)).map(fromFile));
    uses.push(...captures(piece.replace(USE2, ""), PATH).map(fromFile));
  }
  const crates = [...code.matchAll(/\bextern crate (\w+)(?: as (\w+))?/g)].map(
    ([, name, alias]) => `${name} ${alias ?? name}`
  );
  const bindings = unique([...imports, ...crates]);
  return {
    imports: bindings,
    defines: [...captures(code, ITEM), ...modules, ...bindings.map((binding) => `use ${binding}`)],
    uses: unique(uses)
  };
}
var USE2, MODULE_OR_BRACE, PATH, PATH_ATTRIBUTE, ITEM, ATTRIBUTE_CHARACTERS;
var init_rust = __esm({
  "generator/knowledge/graph/readers/rust.ts"() {
    "use strict";
    init_collections();
    init_lookup();
    init_lezer();
    init_mask();
    init_rust_resolver();
    USE2 = /\buse\s[\w\s:{},*#]{1,20000};/g;
    MODULE_OR_BRACE = /\bmod\s+(?:r#)?(\w+)\s*([;{])|[{}]/g;
    PATH = /(?<![\w:])([a-z_]\w*(?:::\w+){1,12})/g;
    PATH_ATTRIBUTE = /#\[path\s*=\s*"([^"\n]+)"\][^;{}]*$/;
    ITEM = /^pub(?:\([^)\n]{0,80}\))? (?:(?:unsafe|async|const) )*(?:fn|struct|enum|trait|type|const|static|union) +(\w+)/gm;
    ATTRIBUTE_CHARACTERS = 300;
  }
});

// generator/knowledge/graph/readers/style.ts
var style_exports = {};
__export(style_exports, {
  read: () => read11,
  resolver: () => resolver8
});
function read11(text) {
  const code = mask(text, "style");
  return {
    imports: matchesInCode(text, code, IMPORT2).flatMap(([, list = ""]) => captures(list, /["']([^"']+)["']/g)),
    uses: unique(matchesInCode(text, code, URL2).map(([, url = ""]) => url)).filter((url) => !isRemote(url))
  };
}
function fileNamesFor(name) {
  const stems2 = [name, name.replace(/[^/]*$/, "_$&"), `${name}/_index`, `${name}/index`];
  return stems2.flatMap((stem2) => [".scss", ".sass", ".less", ".css", ""].map((extension2) => stem2 + extension2));
}
function resolver8(workspace) {
  return (path, { imports, uses = [] }) => {
    const links = { files: uses.flatMap((url) => findAsset(workspace, url, path) ?? []), packages: [] };
    for (const name of imports.filter((url) => !isRemote(url))) {
      const file2 = firstOf(
        [...fileNamesFor(`./${name}`), ...fileNamesFor(name)],
        (url) => findAsset(workspace, url, path)
      );
      if (file2) links.files.push(file2);
      else if (/^~?@?\w/.test(name)) links.packages.push(packageNameOf(name.replace(/^~/, "")));
    }
    return links;
  };
}
var IMPORT2, URL2;
var init_style = __esm({
  "generator/knowledge/graph/readers/style.ts"() {
    "use strict";
    init_collections();
    init_lookup();
    init_mask();
    init_asset();
    init_script_config();
    IMPORT2 = /(?:@(?:import|use|forward)\b(?: *\(\w+\))?|\bcomposes:[\w\s-]{1,200}\bfrom)\s*((?:["'][^"'\n]{1,300}["'](?:,\s*)?){1,50})/g;
    URL2 = /\burl\(\s*["']?([^"'()\s]{1,300})["']?\s*\)/g;
  }
});

// generator/knowledge/graph/readers/terraform.ts
var terraform_exports = {};
__export(terraform_exports, {
  read: () => read12,
  resolver: () => resolver9
});
function read12(text) {
  const code = mask(text, "terraform");
  const blocks = [...code.matchAll(BLOCK)].map(
    ([, kind = "", ...labels]) => (PREFIXES[kind] ?? "") + labels.filter(Boolean).join(".")
  );
  const locals = captures(code, BODY("locals")).flatMap((body) => captures(body, /^ {2}([\w-]+) *=/gm));
  const sources = captures(code, BODY("module")).flatMap(
    (body) => /^[ \t]*source *= *"([^"\n]+)"/m.exec(body)?.[1] ?? []
  );
  return {
    imports: unique([...sources, ...captures(code, FILE).map((file2) => `./${file2}`)]),
    defines: [...blocks, ...locals.map((name) => `local.${name}`)],
    uses: captures(code.replace(/^[ \t]*description *=.*/gm, ""), REFERENCE2)
  };
}
function resolver9(workspace) {
  const [modules, definitions] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const [path, { defines = [] }] of workspace.factsIn("terraform")) {
    addToGroup(modules, folderOf(path), path);
    for (const name of defines) definitions.set(`${folderOf(path)} ${name}`, path);
  }
  return (path, { imports, uses = [] }) => {
    const folder2 = folderOf(path);
    const links = { files: uses.flatMap((name) => definitions.get(`${folder2} ${name}`) ?? []), packages: [] };
    for (const source of imports) {
      const target = joinPath(folder2, source);
      if (source.startsWith(".")) links.files.push(...modules.get(target) ?? [target].filter(workspace.has));
      else links.packages.push(source.replace(/^.*(:\/\/|@)(?=[^/]*\/)/, "").replace(/\/\/.*|\?.*/, ""));
    }
    return links;
  };
}
var BLOCK, BODY, REFERENCE2, FILE, PREFIXES;
var init_terraform = __esm({
  "generator/knowledge/graph/readers/terraform.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_lookup();
    init_mask();
    BLOCK = /^(resource|data|variable|module|output) +"?([\w-]+)"?(?: +"?([\w-]+))?/gm;
    BODY = (kind) => new RegExp(`^${kind}\\b[^\\n]*\\n([\\s\\S]*?)(?:^\\}|$(?![\\s\\S]))`, "gm");
    REFERENCE2 = /(?<![\w.-])((?:data\.)?[a-z]\w*\.[a-zA-Z_][\w-]*)/g;
    FILE = /\b(?:templatefile|file|filebase64)\(\s*"(?:\$\{path\.module\}\/)?([^"$\n]+)"/g;
    PREFIXES = { variable: "var.", data: "data.", module: "module.", output: "output." };
  }
});

// generator/knowledge/graph/facts.ts
function readFacts(reader2, path, source) {
  if (source.skipped) return source.skipped;
  if (isBundle(path, source.text)) return "generated";
  try {
    return reader2.read(source.text, path);
  } catch {
    return "unparsable";
  }
}
var READERS, readerName, loadReader, isBundle;
var init_facts = __esm({
  "generator/knowledge/graph/facts.ts"() {
    "use strict";
    init_memo();
    init_roles();
    init_generated();
    init_languages();
    READERS = {
      c: () => Promise.resolve().then(() => (init_c(), c_exports)),
      csharp: () => Promise.resolve().then(() => (init_names(), names_exports)),
      dart: () => Promise.resolve().then(() => (init_dart(), dart_exports)),
      elixir: () => Promise.resolve().then(() => (init_names(), names_exports)),
      go: () => Promise.resolve().then(() => (init_go(), go_exports)),
      html: () => Promise.resolve().then(() => (init_html2(), html_exports)),
      jvm: () => Promise.resolve().then(() => (init_names(), names_exports)),
      php: () => Promise.resolve().then(() => (init_php(), php_exports)),
      python: () => Promise.resolve().then(() => (init_python(), python_exports)),
      ruby: () => Promise.resolve().then(() => (init_ruby(), ruby_exports)),
      rust: () => Promise.resolve().then(() => (init_rust(), rust_exports)),
      script: () => Promise.resolve().then(() => (init_script(), script_exports)),
      style: () => Promise.resolve().then(() => (init_style(), style_exports)),
      swift: () => Promise.resolve().then(() => (init_names(), names_exports)),
      terraform: () => Promise.resolve().then(() => (init_terraform(), terraform_exports))
    };
    readerName = (path) => languageOf(path)?.reader ?? "";
    loadReader = memoized((name) => READERS[name]());
    isBundle = (path, text) => ["script", "style"].includes(readerName(path)) && (isGeneratedPath(path) || isMinified(text));
  }
});

// generator/knowledge/graph/workspace.ts
function openWorkspace(paths, factsOf, readManifest) {
  const present = new Set(paths);
  const byName = /* @__PURE__ */ new Map();
  for (const path of paths) addToGroup(byName, nameOf(path), path);
  const bySuffix = memoized((name) => {
    const suffixes = /* @__PURE__ */ new Map();
    for (const path of byName.get(name) ?? []) {
      const parts = path.split("/");
      for (const start of parts.keys()) addToGroup(suffixes, parts.slice(start).join("/"), path);
    }
    return suffixes;
  });
  return {
    paths,
    has: (path) => present.has(path),
    findBySuffix: (suffix, from) => nearest(bySuffix(nameOf(suffix)).get(suffix), from),
    factsIn: memoized((reader2) => {
      const read13 = /* @__PURE__ */ new Map();
      for (const path of paths) {
        const facts = readerName(path) === reader2 ? factsOf(path) : void 0;
        if (facts) read13.set(path, facts);
      }
      return read13;
    }),
    readManifest: memoized((path) => present.has(path) ? readManifest(path) : void 0)
  };
}
var init_workspace = __esm({
  "generator/knowledge/graph/workspace.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_facts();
    init_lookup();
  }
});

// generator/knowledge/graph/update.ts
var update_exports = {};
__export(update_exports, {
  updateGraph: () => updateGraph
});
function readAndWatch(project2, state, path) {
  let text;
  const keepText = (_, source) => {
    text = source.text;
  };
  const { fingerprints } = readChanges(project2, [path], /* @__PURE__ */ new Map(), keepText, PARSED_BYTES);
  for (const [file2, fingerprint] of fingerprints) state.fingerprints.set(file2, fingerprint);
  state.manifests.add(path);
  return text;
}
async function updateGraph(project2, state, paths, changed, pathsChanged) {
  const parsed = /* @__PURE__ */ new Map();
  const factsOf = (path) => parsed.get(path) ?? JSON.parse(state.facts.get(path) ?? '{"imports":[]}');
  const everything = pathsChanged || [...changed.keys()].some((path) => state.manifests.has(path));
  const [staleLanguages, staleFolders] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const skipped = state.graph.skipped;
  for (const [path, source] of [...changed].filter(([one]) => readerName(one))) {
    const before = state.facts.get(path);
    const facts = readFacts(await loadReader(readerName(path)), path, source);
    changed.delete(path);
    if (typeof facts === "string") {
      if (state.facts.delete(path)) staleLanguages.add(readerName(path));
      skipped.set(path, facts);
      continue;
    }
    const stored = JSON.stringify(facts);
    if (!before || visibleToOthers(factsOf(path)) !== visibleToOthers(facts)) staleLanguages.add(readerName(path));
    if (stored !== before) staleFolders.add(folderOf(path));
    parsed.set(path, facts);
    state.facts.set(path, stored);
    skipped.delete(path);
  }
  const workspace = openWorkspace(
    paths,
    (path) => state.facts.has(path) ? factsOf(path) : void 0,
    (path) => readAndWatch(project2, state, path)
  );
  for (const table of [state.facts, skipped, state.manifests]) {
    for (const path of table.keys()) if (!workspace.has(path)) table.delete(path);
  }
  const resolverFor = memoized(async (name) => (await loadReader(name)).resolver(workspace, name));
  const { imports, packages } = state.graph;
  state.graph = { imports: /* @__PURE__ */ new Map(), packages: /* @__PURE__ */ new Map(), skipped: new Map([...skipped].sort()) };
  for (const path of paths.filter((one) => state.facts.has(one))) {
    const stale = everything || staleFolders.has(folderOf(path)) || staleLanguages.has(readerName(path));
    const links = stale ? (await resolverFor(readerName(path)))(path, factsOf(path)) : { files: imports.get(path) ?? [], packages: packages.get(path) ?? [] };
    state.graph.imports.set(
      path,
      unique(links.files).filter((file2) => file2 !== path).sort()
    );
    if (links.packages.length > 0) state.graph.packages.set(path, unique(links.packages).sort());
  }
}
var visibleToOthers;
var init_update = __esm({
  "generator/knowledge/graph/update.ts"() {
    "use strict";
    init_collections();
    init_memo();
    init_paths();
    init_fingerprints();
    init_facts();
    init_state();
    init_workspace();
    visibleToOthers = (facts) => JSON.stringify([facts?.scope, facts?.defines, facts?.sharedImports]);
  }
});

// generator/populator/populate/warm-worker.ts
var import_node_worker_threads = require("node:worker_threads");

// generator/base/git/files.ts
init_text();
init_layout();
init_root();

// generator/base/git/state.ts
var import_node_fs4 = require("node:fs");
var import_node_path5 = require("node:path");
init_text();
init_errors();
init_git_dir();
init_root();

// generator/base/git/run.ts
var import_node_child_process = require("node:child_process");
init_errors();

// generator/base/git/environment.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");
init_git_dir();
init_paths2();
var FIXED = {
  LC_ALL: "C",
  GIT_ALLOW_PROTOCOL: "none",
  // Into a pipe git would write each commit by itself, which costs both sides time on a long log.
  GIT_FLUSH: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_NO_LAZY_FETCH: "1",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_TERMINAL_PROMPT: "0"
};
var CONFIGURATION = /^GIT_(CONFIG_\w+|ATTR_NOSYSTEM|EXEC_PATH|NO_REPLACE_OBJECTS|DISCOVERY_ACROSS_FILESYSTEM|ALTERNATE_OBJECT_DIRECTORIES)$/i;
function inheritedIndex(top) {
  const { GIT_INDEX_FILE, GIT_DIR } = process.env;
  if (!GIT_INDEX_FILE) return void 0;
  const index = (0, import_node_path4.resolve)(top, GIT_INDEX_FILE);
  const isInGitDir = (0, import_node_fs3.existsSync)((0, import_node_path4.join)((0, import_node_path4.dirname)(index), "HEAD"));
  const owner = isInGitDir ? (0, import_node_path4.dirname)(index) : GIT_DIR && (0, import_node_path4.resolve)(top, GIT_DIR);
  if (owner) return realPathOf(owner) === realPathOf(gitDirOf(top) ?? top) ? index : void 0;
  return isWithin(top, realPathOf(".") ?? "") ? index : void 0;
}
function gitEnvironment({ gitTop }) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_/i.test(name) || CONFIGURATION.test(name));
  const index = gitTop && inheritedIndex(gitTop);
  const isNamed = gitTop && gitTop === workTreeFromEnvironment();
  return {
    ...Object.fromEntries(inherited),
    ...FIXED,
    ...index && { GIT_INDEX_FILE: index },
    ...isNamed && { GIT_DIR: gitDirOf(gitTop), GIT_WORK_TREE: gitTop }
  };
}

// generator/base/git/run.ts
var GIT_NULL_DEVICE = "/dev/null";
var CONFIG = [
  "color.ui=false",
  "core.quotePath=false",
  // Empty, because git before 2.36 would take "false" for the name of a program.
  "core.fsmonitor=",
  `core.hooksPath=${GIT_NULL_DEVICE}`,
  "core.longPaths=true",
  "diff.relative=false",
  "diff.renameLimit=1000",
  "i18n.logOutputEncoding=UTF-8",
  "log.diffMerges=separate",
  "log.follow=false",
  "log.showRoot=true",
  "log.showSignature=false",
  "protocol.allow=never"
];
function causeIn(detail) {
  const lines = detail.trim().split(/\r?\n/);
  return lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? "";
}
function remedyFor(detail) {
  const trust = /git config --global --add safe\.directory .*/.exec(detail)?.[0];
  return trust ? `If you trust this repository, run: ${trust}` : "Check that `git status` works in this folder.";
}
var GitFailure = class extends NatureError {
  constructor(args, detail) {
    super(`git ${args[0]} failed: ${causeIn(detail)}`, remedyFor(detail));
    this.detail = detail;
  }
  detail;
};
var QUERIES = /* @__PURE__ */ new Set(["check-ignore", "config", "grep", "merge-base", "rev-parse", "show-ref", "symbolic-ref"]);
function failureOf(args, exitCode, stderr) {
  const foundNothing = exitCode === 1 && QUERIES.has(args[0] ?? "") && !/^(fatal|error):/m.test(stderr);
  if (exitCode === 0 || foundNothing) return void 0;
  return stderr.trim() || (exitCode === null ? "it was stopped by a signal" : `it exited with code ${exitCode}`);
}
var KEPT_ERROR_CHARACTERS = 2e3;
async function gitBytes(project2, args, { input, config = [] } = {}) {
  const settings = [...CONFIG, ...config].flatMap((setting) => ["-c", setting]);
  const options = { cwd: project2.root, env: gitEnvironment(project2), windowsHide: true };
  const child = (0, import_node_child_process.spawn)("git", [...settings, ...args], options);
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr = `${stderr}${chunk}`.slice(-KEPT_ERROR_CHARACTERS);
  });
  const ended = new Promise((done) => {
    child.on("close", (exitCode) => done(failureOf(args, exitCode, stderr)));
    child.on("error", (error) => done(error.message));
  });
  child.stdin.on("error", () => {
  }).end(input);
  const chunks = [];
  for await (const chunk of child.stdout) chunks.push(chunk);
  const failure = await ended;
  if (failure !== void 0) throw new GitFailure(args, failure);
  return Buffer.concat(chunks);
}
function splitFields(output) {
  const fields = [];
  for (let start = 0, end = output.indexOf(0); end >= 0; start = end + 1, end = output.indexOf(0, start)) {
    fields.push(output.toString("utf8", start, end));
  }
  return fields;
}

// generator/base/git/state.ts
var OPTION_OF_OLDEST_GIT = "--show-object-format";
async function tooOld(project2) {
  const version = String(await gitBytes(project2, ["version"])).trim();
  return new NatureError(`The installed ${version} is too old.`, "Install git 2.25 or later.");
}
function graftsDigest(top, replacements) {
  const files = ["shallow", "info/grafts"].map((name) => (0, import_node_path5.join)(commonDirOf(top) ?? top, name));
  const texts = files.map((file2) => (0, import_node_fs4.existsSync)(file2) ? (0, import_node_fs4.readFileSync)(file2, "utf8") : "");
  return textHash([...texts, ...replacements, process.env.GIT_NO_REPLACE_OBJECTS].join("\0"));
}
async function isIgnored(project2) {
  if ((await gitBytes(project2, ["ls-files", "--directory", "--cached"])).length > 0) return false;
  return (await gitBytes(project2, ["ls-files", "--others", "--exclude-standard"])).length === 0;
}
async function askAboutRepository(project2) {
  const facts = [OPTION_OF_OLDEST_GIT, "--is-shallow-repository", "--show-prefix"];
  const revisions = ["--not", "--glob=refs/replace", "--not", "--revs-only", "HEAD^{commit}"];
  try {
    return String(await gitBytes(project2, ["rev-parse", ...facts, ...revisions])).split("\n");
  } catch (error) {
    if (error instanceof GitFailure && error.detail.includes("ENOENT")) return void 0;
    throw error;
  }
}
async function readGitState(project2) {
  if (!project2.gitTop) return { usable: false, reason: "this folder is not in a git repository" };
  const answer = await askAboutRepository(project2);
  if (!answer) return { usable: false, reason: "git is not installed, or not on PATH", gitMissing: true };
  const [objectFormat, shallow, prefix = "", ...hashes] = answer;
  if (objectFormat === OPTION_OF_OLDEST_GIT) throw await tooOld(project2);
  if (!objectFormat) throw new GitFailure(["rev-parse"], "it gave no answer");
  if (prefix && await isIgnored(project2)) return { usable: false, reason: "git ignores this folder" };
  const replacements = hashes.filter((hash) => hash.startsWith("^"));
  const head = hashes.find((hash) => /^\w/.test(hash));
  if (!head) await gitBytes(project2, ["rev-list", "--max-count=1", "--branches"]);
  return {
    usable: true,
    head,
    shallow: shallow === "true",
    prefix,
    grafts: graftsDigest(project2.gitTop, replacements)
  };
}
var gitState = (project2) => once(project2, "git", () => readGitState(project2));

// generator/base/git/work-tree.ts
var import_node_fs5 = require("node:fs");
var import_node_path6 = require("node:path");
init_paths();
init_root();
function isOnDisk(root, path) {
  try {
    return (0, import_node_fs5.lstatSync)((0, import_node_path6.join)(root, path), { throwIfNoEntry: false }) !== void 0;
  } catch {
    return false;
  }
}
var SUBMODULE = /^. 160000/;
async function listWorkTree(project2) {
  const flags = ["-z", "-t", "--stage", "--cached", "--deleted", "--others", "--exclude-standard"];
  const paths = /* @__PURE__ */ new Set();
  for (const record of splitFields(await gitBytes(project2, ["ls-files", ...flags]))) {
    const [tag] = record;
    const path = tag === "?" ? record.slice(2) : record.slice(record.indexOf("	") + 1);
    const absent = tag === "?" ? /\/$|(^|\/)node_modules\//.test(path) : tag === "R" || SUBMODULE.test(record) || tag === "S" && !isOnDisk(project2.root, path);
    if (absent) paths.delete(path);
    else paths.add(sharedPath(path));
  }
  return [...paths];
}

// generator/base/git/files.ts
var NOT_PROJECT_FILES = [
  ".git",
  ".hg",
  ".svn",
  ".nature",
  "node_modules",
  ".venv",
  "venv",
  "__pycache__",
  ".terraform"
];
async function listAllFiles(project2) {
  if ((await gitState(project2)).usable) return (await listWorkTree(project2)).sort(compareText);
  const { default: glob } = await Promise.resolve().then(() => __toESM(require("fast-glob"), 1));
  const entries = await glob("**", {
    cwd: project2.root,
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: NOT_PROJECT_FILES.flatMap((name) => [`**/${name}`, `**/${name}/**`])
  });
  return entries.filter(({ dirent }) => dirent.isFile() || dirent.isSymbolicLink()).map(({ path }) => path).sort(compareText);
}
function listFiles(project2) {
  return once(project2, "files", async () => (await listAllFiles(project2)).filter((path) => !isArtifact(path)));
}

// generator/knowledge/graph/load.ts
var import_node_v82 = require("node:v8");
init_collections();
init_text();

// generator/base/project/cache.ts
var import_node_fs10 = require("node:fs");
var import_node_path10 = require("node:path");
var import_node_v8 = require("node:v8");
init_collections();
init_git_dir();

// generator/base/project/installation.ts
var import_node_fs6 = require("node:fs");
var import_node_path7 = require("node:path");
var import_node_url = require("node:url");
var INSTALL_DIR = (0, import_node_url.fileURLToPath)(
  new URL(false ? "../../../" : "../../", moduleUrl)
);
var readInstalled = (path) => (0, import_node_fs6.readFileSync)((0, import_node_path7.join)(INSTALL_DIR, path), "utf8");
var BUILD_ID_FILE = "dist/build-id";
var buildId = () => (0, import_node_fs6.existsSync)((0, import_node_path7.join)(INSTALL_DIR, BUILD_ID_FILE)) ? readInstalled(BUILD_ID_FILE).trim() : "source";

// generator/base/project/cache.ts
init_layout();
init_paths2();

// generator/base/project/write.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = require("node:path");

// generator/base/project/atomic.ts
var import_node_fs8 = require("node:fs");
var import_node_path8 = require("node:path");
init_errors();

// generator/base/project/processes.ts
var import_node_crypto2 = require("node:crypto");
var import_node_fs7 = require("node:fs");
var import_node_os = require("node:os");
init_text();
init_errors();
var OTHER_MACHINE_MS = 6e4;
var REUSED_ID_MS = 6e5;
function machineId() {
  try {
    return digest((0, import_node_os.hostname)() + (0, import_node_fs7.readlinkSync)("/proc/self/ns/pid")).slice(0, 8);
  } catch {
    return digest((0, import_node_os.hostname)()).slice(0, 8);
  }
}
var nameForThisProcess = () => `${machineId()}_${process.pid}_${(0, import_node_crypto2.randomUUID)()}`;
function isAbandoned(path, name) {
  const [machine, pid] = name.split("_");
  const age = Date.now() - ((0, import_node_fs7.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (machine !== machineId()) return age > OTHER_MACHINE_MS;
  try {
    process.kill(Number(pid), 0);
    return age > REUSED_ID_MS;
  } catch (error) {
    return errorCode(error) !== "EPERM";
  }
}

// generator/base/project/atomic.ts
var TEMPORARY_PREFIX = ".nature-tmp-";
function removeAbandonedFiles(folder2) {
  for (const name of (0, import_node_fs8.existsSync)(folder2) ? (0, import_node_fs8.readdirSync)(folder2) : []) {
    const path = (0, import_node_path8.join)(folder2, name);
    if (name.startsWith(TEMPORARY_PREFIX) && isAbandoned(path, name.slice(TEMPORARY_PREFIX.length)))
      (0, import_node_fs8.rmSync)(path, { force: true });
  }
}
var RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800];
function renameWithRetries(from, to) {
  for (const delay of process.platform === "win32" ? RETRY_DELAYS_MS : []) {
    try {
      (0, import_node_fs8.renameSync)(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  (0, import_node_fs8.renameSync)(from, to);
}
function copyOwnerAndMode({ uid, gid, mode }, path) {
  for (const copy of [() => (0, import_node_fs8.chownSync)(path, uid, gid), () => (0, import_node_fs8.chmodSync)(path, mode)]) {
    try {
      copy();
    } catch (error) {
      if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
    }
  }
}
function replaceFile(target, bytes, folder2, flush) {
  const temporary = (0, import_node_path8.join)(folder2, TEMPORARY_PREFIX + nameForThisProcess());
  const earlier = (0, import_node_fs8.statSync)(target, { throwIfNoEntry: false });
  try {
    (0, import_node_fs8.writeFileSync)(temporary, bytes, { flag: "wx", mode: earlier?.mode, flush });
    if (earlier) copyOwnerAndMode(earlier, temporary);
    renameWithRetries(temporary, target);
  } catch (error) {
    (0, import_node_fs8.rmSync)(temporary, { force: true });
    if (errorCode(error) !== "EXDEV" || folder2 === (0, import_node_path8.dirname)(target))
      throw Object.assign(error, { path: target });
    removeAbandonedFiles((0, import_node_path8.dirname)(target));
    replaceFile(target, bytes, (0, import_node_path8.dirname)(target), flush);
  }
}

// generator/base/project/write.ts
init_encoding();
init_layout();
init_paths2();
var cleaned = /* @__PURE__ */ new Set();
function temporaryFolderFor(root, target) {
  const folder2 = (0, import_node_fs9.existsSync)((0, import_node_path9.join)(root, STATE_DIR)) ? resolveInside(root, STATE_DIR) : (0, import_node_path9.dirname)(target);
  if (!cleaned.has(folder2)) removeAbandonedFiles(folder2);
  cleaned.add(folder2);
  return folder2;
}
function writeInside(root, path, data, { fsync = true } = {}) {
  const absolute = resolveInside(root, path);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  const temporaryFolder = temporaryFolderFor(root, absolute);
  if ((0, import_node_fs9.existsSync)(absolute) && (0, import_node_fs9.readFileSync)(absolute).equals(bytes)) return false;
  (0, import_node_fs9.mkdirSync)((0, import_node_path9.dirname)(absolute), { recursive: true });
  replaceFile(absolute, bytes, temporaryFolder, fsync);
  return true;
}
function ensureStateDir(root) {
  const ignore = `${STATE_DIR}/.gitignore`;
  if (!(0, import_node_fs9.existsSync)(resolveInside(root, ignore))) writeInside(root, ignore, "*\n");
}

// generator/base/project/cache.ts
var cachePath = (name) => `${STATE_DIR}/cache/${name}.bin`;
function readFrom(root, name) {
  try {
    const { build, value } = (0, import_node_v8.deserialize)((0, import_node_fs10.readFileSync)(resolveInside(root, cachePath(name))));
    return build === buildId() ? value : void 0;
  } catch {
    return void 0;
  }
}
function readCache({ root, gitTop }, name) {
  const own = readFrom(root, name);
  if (own !== void 0 || !gitTop) return own;
  return firstOf(otherWorkTrees(gitTop), (top) => readFrom((0, import_node_path10.join)(top, (0, import_node_path10.relative)(gitTop, root)), name));
}
function writeCache(project2, name, value) {
  if (project2.readOnly) return;
  try {
    ensureStateDir(project2.root);
    writeInside(project2.root, cachePath(name), (0, import_node_v8.serialize)({ build: buildId(), value }), { fsync: false });
  } catch {
  }
}

// generator/knowledge/graph/load.ts
init_fingerprints();
init_root();
init_languages();
init_state();
var emptyState = () => ({
  graph: { imports: /* @__PURE__ */ new Map(), packages: /* @__PURE__ */ new Map(), skipped: /* @__PURE__ */ new Map() },
  facts: (0, import_node_v82.serialize)(/* @__PURE__ */ new Map()),
  fingerprints: /* @__PURE__ */ new Map(),
  manifests: /* @__PURE__ */ new Set(),
  listing: ""
});
async function refreshGraphState(project2) {
  const listed = listFiles(project2);
  const state = readCache(project2, "graph") ?? emptyState();
  const paths = await listed;
  const watched = unique([...paths.filter((path) => languageOf(path)?.reader), ...state.manifests]);
  const changed = /* @__PURE__ */ new Map();
  const known = state.fingerprints;
  const { fingerprints } = readChanges(
    project2,
    watched,
    known,
    (path, source) => changed.set(path, source),
    PARSED_BYTES
  );
  const listing = digest(paths.join("\0"));
  const pathsChanged = listing !== state.listing;
  Object.assign(state, { fingerprints, listing });
  if (changed.size > 0 || pathsChanged) {
    const unpacked = { ...state, facts: (0, import_node_v82.deserialize)(state.facts) };
    await (await Promise.resolve().then(() => (init_update(), update_exports))).updateGraph(project2, unpacked, paths, changed, pathsChanged);
    Object.assign(state, unpacked, { facts: (0, import_node_v82.serialize)(unpacked.facts) });
  }
  if (fingerprints !== known || pathsChanged) writeCache(project2, "graph", state);
  return state;
}
var loadGraphState = (project2) => once(project2, "graph", () => refreshGraphState(project2));
var loadGraph = async (project2) => (await loadGraphState(project2)).graph;

// generator/knowledge/prediction/stored-indexes.ts
init_fingerprints();

// generator/knowledge/evidence/history.ts
init_paths();
init_text();

// generator/base/git/stored-log.ts
init_limits();
init_read();
init_root();

// generator/base/git/imported.ts
init_collections();

// generator/base/git/log.ts
init_secrets();

// generator/base/git/merge-titles.ts
init_collections();
init_text();
init_secrets();

// generator/base/git/package-log.ts
init_paths();

// generator/base/git/reused-names.ts
init_collections();
var LARGEST_COMPARED_BYTES = 256 * 1024;

// generator/knowledge/evidence/history.ts
init_layout();
init_root();

// generator/knowledge/evidence/messages.ts
init_collections();

// generator/knowledge/prediction/stored-indexes.ts
init_roles();

// generator/knowledge/evidence/co-change.ts
init_collections();
init_memo();
init_roles();
var MOST_FILES = 30;
var isTooLarge = ({ files }) => files.length > MOST_FILES && files.filter(({ path }) => roleOf(path) !== "translation").length > MOST_FILES;
var commitsByFile = memoizedBy((commits) => {
  const byFile = /* @__PURE__ */ new Map();
  for (const commit of commits) {
    if (!isTooLarge(commit)) for (const { path } of commit.files) addToGroup(byFile, path, commit);
  }
  return byFile;
});

// generator/knowledge/prediction/corpus.ts
init_roles();

// generator/knowledge/evidence/words.ts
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
var TOKEN = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\d])+[+#]{0,2}`, "gu");
var ASCII_TOKEN = /[A-Za-z\d]+[+#]{0,2}/g;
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
var tokensOf = (text) => (NOT_ASCII.test(text) ? text.normalize("NFKC").match(TOKEN) : text.match(ASCII_TOKEN)) ?? [];
var isUnspaced = (token) => NOT_ASCII.test(token) && UNSPACED_START.test(token);
function splitToken(token) {
  if (!NOT_ASCII.test(token)) return token.match(ASCII_WORD) ?? [];
  return isUnspaced(token) ? bigramsOf(token) : token.split(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "u"));
}
var splitWords = (text) => NOT_ASCII.test(text) ? tokensOf(text).flatMap(splitToken) : splitToken(text);
function plainWordsOf(text) {
  return splitWords(text.includes("://") ? text.replace(/https?:\/\/\S+/g, " ") : text).map((word) => word.toLowerCase()).filter((word) => (word.length > 1 || isUnspaced(word)) && word.length <= LONGEST_WORD).filter((word) => !STOP_WORDS.has(word));
}
var EMOJI = new RegExp("^(?::\\w+:|\\p{Extended_Pictographic}|\\uFE0F|\\u200D|\\s)+", "u");

// generator/knowledge/prediction/term-index.ts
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

// generator/knowledge/prediction/corpus.ts
function buildIndexes(fields, documents) {
  const indexes = fields.map((field) => [field, joinBags(documents.map((bags) => bags[field]))]);
  return Object.fromEntries(indexes);
}

// generator/knowledge/prediction/terms.ts
var import_stemmer2 = require("stemmer");
init_paths();

// generator/knowledge/prediction/definitions.ts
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
var definitionsIn = (text) => Array.from(text.matchAll(DEFINITION), (match) => ({
  name: match[1] ?? match[2] ?? match[3] ?? "",
  offset: match.index
}));

// generator/knowledge/prediction/terms.ts
var FILE_FIELDS = ["name", "path", "text", "symbols"];
var TEXT_CHARACTERS = 12e4;
var REMEMBERED_NAMES = 3e5;
var NAME3 = /[\w\u00c0-\u1fff\u3040-\ud7ff-]{2,200}/g;
var SPACED_SCRIPT = /^[\0-\u0dff]/;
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
  for (const name of text.match(NAME3) ?? []) for (const term of termsOfName(name)) terms.push(term);
  return terms;
}
var definedTerms = (text) => definitionsIn(text).flatMap(({ name }) => [definitionTerm(name), ...termsOfName(name)]);
var NAMELESS = /^(index|mod|__init__|main|page|route|lib)$/;
function titleOf(path) {
  const name = nameOf(path).replace(/(?<=.)\..*$/s, "");
  const title = name.replace(/^tests?[-_](?=.)|(?<=.)([-_](tests?|spec)|Tests?|Spec)$/, "");
  return NAMELESS.test(title) ? nameOf(folderOf(path)) || title : title;
}
function fileBags(path, text) {
  return {
    name: bagOf(termsOf(titleOf(path))),
    path: bagOf(termsOf(path)),
    text: bagOf(termsOf(text.slice(0, TEXT_CHARACTERS))),
    symbols: bagOf(definedTerms(text))
  };
}

// generator/knowledge/prediction/stored-indexes.ts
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
function loadFileIndexes(project2, paths) {
  const stored = readCache(project2, "file-terms");
  const fresh = /* @__PURE__ */ new Map();
  const { fingerprints } = readChanges(
    project2,
    paths,
    stored?.fingerprints ?? /* @__PURE__ */ new Map(),
    (path, { text = "" }) => fresh.set(path, fileBags(path, isSearched(path) ? text : "")),
    LARGEST_SEARCHED_BYTES
  );
  if (fingerprints === stored?.fingerprints) return stored.indexes;
  const kept = reader(FILE_FIELDS, stored);
  const documents = paths.map((path) => fresh.get(path) ?? kept(path) ?? fileBags(path, ""));
  const indexes = buildIndexes(FILE_FIELDS, documents);
  writeCache(project2, "file-terms", { keys: paths, indexes, fingerprints });
  return indexes;
}

// generator/populator/populate/warm-worker.ts
var { cache, project } = import_node_worker_threads.workerData;
if (cache === "graph") loadGraph(project);
else listFiles(project).then((paths) => loadFileIndexes(project, paths));
