import { likenessIn } from "./likeness.js";
import { add, at, raise, zeroScores } from "./scores.js";
import { bagAt, countIn, postingsOf } from "./term-index.js";
import { fileBags, titleTerm } from "./terms.js";
const TIES = ["namesake", "likePath", "likeText", "namedByGiven", "namesGiven"];
const REMEMBERED_SCORES = 4e6;
function kinshipIn(corpus) {
  const { files, paths } = corpus;
  const [likePath, likeText] = [likenessIn(files.path), likenessIn(files.text)];
  const titles = paths.map(titleTerm);
  const titleCounts = /* @__PURE__ */ new Map();
  for (const title of titles) titleCounts.set(title, (titleCounts.get(title) ?? 0) + 1);
  const known = /* @__PURE__ */ new Map();
  function tiesOf(path) {
    const source = corpus.positions.get(path);
    const title = titleTerm(path);
    const zeros = () => new Float64Array(paths.length);
    const [namesake, namedByGiven, namesGiven] = [zeros(), zeros(), zeros()];
    titles.forEach((other, file) => {
      const bearers = titleCounts.get(other) ?? 1;
      if (other === title) namesake[file] = 1 / Math.sqrt(Math.max(1, bearers - 1));
      if (source === void 0) return;
      namedByGiven[file] = Math.log1p(countIn(files.text, source, other)) * Math.log(bagAt(files.name, file).length + 1) / Math.sqrt(bearers);
    });
    const { documents, counts } = postingsOf(files.text, title);
    for (const [i, file] of documents.entries())
      namesGiven[file] = Math.log1p(at(counts, i)) / Math.sqrt(documents.length);
    return {
      namesake,
      namedByGiven,
      namesGiven,
      likePath: likePath(fileBags(path, "").path),
      likeText: source === void 0 ? zeros() : likeText(bagAt(files.text, source))
    };
  }
  return (path) => {
    if (known.size * paths.length * TIES.length > REMEMBERED_SCORES) known.clear();
    const ties = known.get(path) ?? tiesOf(path);
    known.set(path, ties);
    return ties;
  };
}
function combineTies(corpus, all) {
  const [strongest, mean] = [zeroScores(TIES, corpus.paths.length), zeroScores(TIES, corpus.paths.length)];
  for (const ties of all) {
    for (const tie of TIES) {
      const [values, top, average] = [ties[tie], strongest[tie], mean[tie]];
      for (let file = 0; file < values.length; file++) {
        raise(top, file, at(values, file));
        add(average, file, at(values, file) / all.length);
      }
    }
  }
  return { strongest, mean };
}
export {
  TIES,
  combineTies,
  kinshipIn
};
