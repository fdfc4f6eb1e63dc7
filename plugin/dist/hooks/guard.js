// Generated from generator/ by `npm run build-skills`.
'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";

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

// generator/base/common/paths.ts
var folderOf = (path2) => path2.slice(0, Math.max(0, path2.lastIndexOf("/")));
var sharedPath = memoized((path2) => path2);

// generator/knowledge/evidence/roles.ts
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
  folder("\\.changes(et)?|changelog\\.d|changelogs|newsfragments"),
  `^(docs?/)?(changelog|changes|news|release[-_]?notes)/.*${extension(`${PROSE}|ya?ml`)}`
);
var TEST = anyOf(
  folder(
    "tests?|androidTest|__tests__|__mocks__|__snapshots__|testdata|fixtures|__fixtures__|e2e|cypress|[\\w.]+[-_.]tests"
  ),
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
var roleOf = memoized((path2) => RULES.find(([, pattern]) => pattern.test(path2))?.[0] ?? "source");

// generator/executor/steps/supporting-files.ts
var DOCS_FOLDER = /(^|\/)(docs?|documentation|guides|man)\//i;
var NOT_A_PAGE = /(^|\/)(\.[^/]+\/|(claude|agents|licen[sc]e|copying)[^/]*$)/i;
var MIN_MENTION_LENGTH = 3;
var hyphenated = (text) => `-${text.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "gu"), "-")}-`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
var placeOf = (path2) => folderOf(path2) || path2;
function supportsStep(path2, isNew, clues, readText) {
  const role = roleOf(path2);
  if (role === "changelog") return true;
  if (role !== "test" && (role !== "docs" || NOT_A_PAGE.test(path2))) return false;
  if (isNew && (role === "test" || DOCS_FOLDER.test(path2)) || clues.places.includes(placeOf(path2))) return true;
  const subjects = clues.subjects.map(hyphenated).filter((subject) => subject !== "-");
  if (subjects.some((subject) => hyphenated(path2).includes(subject))) return true;
  if (isNew && role === "docs") return false;
  const text = hyphenated(readText());
  return subjects.some((subject) => subject.length >= MIN_MENTION_LENGTH + 2 && text.includes(subject));
}

// generator/executor/hooks/guard.ts
var fs = process.getBuiltinModule("node:fs");
var path = process.getBuiltinModule("node:path");
var FILES_SHOWN = 5;
function realPath(target) {
  if (fs.existsSync(target)) return fs.realpathSync.native(target);
  const parent = path.dirname(target);
  return parent === target ? target : path.join(realPath(parent), path.basename(target));
}
function pathWithin(folder2, file2) {
  const inside = path.relative(folder2, file2).split(path.sep).join("/");
  return inside.startsWith("../") || path.isAbsolute(inside) ? void 0 : inside;
}
function inOtherWorktree(top, file2) {
  for (let folder2 = path.dirname(file2); folder2.length > top.length; folder2 = path.dirname(folder2)) {
    const link = path.join(folder2, ".git");
    if (!fs.statSync(link, { throwIfNoEntry: false })?.isFile()) continue;
    if (/[\\/]worktrees[\\/][^\\/]+$/.test(fs.readFileSync(link, "utf8"))) return true;
  }
  return false;
}
function objectionTo(file2, guard, root) {
  const top = path.resolve(root, guard.top);
  const fromTop = pathWithin(top, file2);
  if (!fromTop || inOtherWorktree(top, file2)) return void 0;
  const name = pathWithin(root, file2);
  if (!name) return `${fromTop} is outside the package that ${guard.label} works in.`;
  const matches = (patterns) => patterns.some((pattern) => new RegExp(pattern).test(name));
  if (matches(guard.protected))
    return `${name} is a protected path: the taxonomy says that ${guard.label} leaves it alone.`;
  if (matches(guard.scope) || matches(guard.own)) return void 0;
  const isNew = !fs.existsSync(file2);
  const readText = () => isNew ? "" : fs.readFileSync(file2, "utf8");
  if (guard.support && supportsStep(name, isNew, guard.support, readText)) return void 0;
  const files = guard.files.slice(0, FILES_SHOWN).join(", ") || "no files yet";
  const more = guard.files.length > FILES_SHOWN ? ", \u2026" : "";
  return `${name} is outside the scope of ${guard.label}: ${files}${more}. If it belongs to the step, \`nature step scope PATH --reason TEXT\` adds it.`;
}
function beforeEdit({ tool_input: input, cwd = "" }, guard, root) {
  const file2 = input?.file_path ?? input?.notebook_path;
  const reason = file2 && objectionTo(realPath(path.resolve(cwd, file2)), guard, root);
  if (!reason) return void 0;
  return {
    hookSpecificOutput: { hookEventName: "PreToolUse", permissionDecision: "ask", permissionDecisionReason: reason }
  };
}
function isVerified({ verified }, root) {
  const changedAt = (file2) => fs.lstatSync(path.resolve(root, file2), { throwIfNoEntry: false })?.ctimeMs ?? 0;
  return verified?.files.every((file2) => changedAt(file2) <= verified.at) ?? false;
}
function beforeStop(event, guard, root, marker) {
  const otherAgent = event.hook_event_name === "SubagentStop" && !event.agent_type?.endsWith("-executor");
  const away = inOtherWorktree(path.resolve(root, guard.top), path.join(realPath(event.cwd ?? root), "file"));
  if (otherAgent || away || event.stop_hook_active || isVerified(guard, root)) return void 0;
  fs.writeFileSync(`${marker}.${guard.step}`, "", { flag: "wx" });
  return {
    decision: "block",
    reason: `Nature of Change: ${guard.label} is open and not verified. Run \`nature step verify\` and then \`nature step done\`, or \`nature step undo\`. If you are stopping to ask the user, say that the step is still open. This is the only reminder.`
  };
}
try {
  const marker = fs.realpathSync.native(process.argv[2] ?? "");
  const root = path.resolve(marker, "../../..");
  const guard = JSON.parse(fs.readFileSync(marker, "utf8"));
  const event = JSON.parse(fs.readFileSync(0, "utf8"));
  const edits = event.hook_event_name === "PreToolUse";
  const answer = edits ? beforeEdit(event, guard, root) : beforeStop(event, guard, root, marker);
  if (answer) fs.writeSync(1, JSON.stringify(answer));
} catch {
}
