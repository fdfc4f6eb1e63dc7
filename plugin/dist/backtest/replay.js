import { loadLog, toCommits } from "../evidence/history.js";
import { isBookkeeping } from "../evidence/roles.js";
import { isRelease, requestOf } from "../evidence/words.js";
import { listCommits } from "../git/log.js";
import { git } from "../git/run.js";
import { listTree, readTexts } from "../git/snapshot.js";
import { buildCorpus, buildIndexes } from "../prediction/corpus.js";
import { isSearched, LARGEST_SEARCHED_BYTES } from "../prediction/stored-indexes.js";
import { FILE_FIELDS, fileBags, MESSAGE_FIELDS, messageBags } from "../prediction/terms.js";
import { isArtifact } from "../project/layout.js";
import { LIMITS } from "../project/limits.js";
import { compareText } from "../project/text.js";
const REPLAYED_SHARE = 0.2;
const MOST_FILES_ASKED = 30;
async function findCut(project, head) {
  const wanted = Math.ceil((await listCommits(project, head, LIMITS.commits)).length * REPLAYED_SHARE);
  const within = project.root === project.gitTop ? [] : ["."];
  const query = ["rev-list", "--first-parent", `--max-count=${LIMITS.commits}`, head, "--", ...within];
  const line = (await git(project, query)).split("\n").filter(Boolean);
  let [newest, oldest] = [0, line.length - 1];
  while (newest < oldest) {
    const middle = newest + oldest >> 1;
    if ((await listCommits(project, `${line[middle]}..${head}`, wanted)).length >= wanted) oldest = middle;
    else newest = middle + 1;
  }
  return line[newest] ?? head;
}
async function loadPast(project, cut) {
  const tree = (await listTree(project, cut)).filter(({ path }) => !isArtifact(path));
  const bags = /* @__PURE__ */ new Map();
  const searched = tree.filter(({ path }) => isSearched(path));
  for await (const { path, text } of readTexts(project, searched, LARGEST_SEARCHED_BYTES)) {
    bags.set(path, fileBags(path, text));
  }
  const paths = tree.map(({ path }) => path).sort(compareText);
  const documents = paths.map((path) => bags.get(path) ?? fileBags(path, ""));
  return { paths, files: buildIndexes(FILE_FIELDS, documents), commits: toCommits(await loadLog(project, cut)) };
}
function corpusOf({ paths, files, commits }) {
  const corpus = buildCorpus(paths, files, commits);
  const documents = corpus.changes.map(({ commit }) => messageBags(commit));
  return { ...corpus, messages: buildIndexes(MESSAGE_FIELDS, documents) };
}
function questionOf({ subject, bot, files }, existing) {
  if (bot || isRelease(subject) || files.length > MOST_FILES_ASKED) return [];
  const request = requestOf(subject);
  const paths = [...new Set(files.map(({ path }) => path))].filter(
    (path) => existing.has(path) && !isBookkeeping(path)
  );
  return request && paths.length > 0 ? [{ request, paths }] : [];
}
function backwards(commit) {
  const files = commit.files.map((file) => file.from ? { ...file, path: file.from, from: file.path } : file);
  return { ...commit, files };
}
async function loadQuestions(project, cut, head, paths) {
  const later = await loadLog(project, `${cut}..${head}`);
  const existing = new Set(paths);
  return toCommits(later.toReversed().map(backwards)).flatMap((commit) => questionOf(commit, existing));
}
export {
  corpusOf,
  findCut,
  loadPast,
  loadQuestions
};
