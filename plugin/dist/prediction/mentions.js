import { pathAt } from "./corpus.js";
import { baseNameOf } from "./terms.js";
const PATH = /([\p{L}\p{N}_.@$+[\]/\\-]{2,400})(?:(?::|\(|", line | on line |:line )(\d{1,7}))?/gu;
const UNSPACED_BESIDE_LATIN = /(?<=[\u3040-\u9fff])(?=\w)|(?<=\w)(?=[\u3040-\u9fff])/g;
const INSTALLED = /(^|\/)(node_modules|(site|dist)-packages|gems|pkg\/mod|\.cargo|rustc|usr\/(local\/)?(lib|go))\//;
const PATH_LIKE = /[./]|^[A-Z][a-z]+file$/;
function sharedEnd(a, b) {
  let shared = 0;
  while (shared < Math.min(a.length, b.length) && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return shared;
}
function closest(corpus, written, namesakes) {
  const exact = corpus.positions.get(written.replace(/^\.\//, ""));
  if (exact !== void 0) return [exact];
  const parts = written.toLowerCase().split("/");
  const shared = namesakes.map((file) => sharedEnd(parts, pathAt(corpus, file).toLowerCase().split("/")));
  const longest = shared.reduce((a, b) => Math.max(a, b), 0);
  return namesakes.filter((_, i) => shared[i] === longest);
}
function findMentions(corpus, request) {
  const written = [request, request.replace(UNSPACED_BESIDE_LATIN, " ")].flatMap((text) => [...text.matchAll(PATH)]).map(([, path = "", line]) => ({ path: path.replaceAll("\\", "/").replace(/^[@[]|[.\]]+$/g, ""), line })).filter(({ path }) => PATH_LIKE.test(path) && !INSTALLED.test(path));
  const mentions = /* @__PURE__ */ new Map();
  if (written.length === 0) return mentions;
  const namesakes = new Map(written.map(({ path }) => [baseNameOf(path).toLowerCase(), []]));
  for (const [file, path] of corpus.paths.entries()) namesakes.get(baseNameOf(path).toLowerCase())?.push(file);
  for (const { path, line } of written) {
    const files = closest(corpus, path, namesakes.get(baseNameOf(path).toLowerCase()) ?? []);
    for (const file of files) {
      if ((mentions.get(file)?.among ?? Number.POSITIVE_INFINITY) <= files.length) continue;
      mentions.set(file, { among: files.length, line: line ? Number(line) : void 0 });
    }
  }
  return mentions;
}
export {
  findMentions
};
