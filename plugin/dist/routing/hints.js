import { inScope } from "../common/globs.js";
import { plainWordsOf } from "../evidence/words.js";
import { termOf } from "./signals.js";
import { specificWords } from "./vocabulary.js";
const POINTS = { name: 0.6, definition: 0.4, namedFile: 1 };
const isNamed = ({ reason = "" }) => /^(named in the request|defines )/.test(reason);
function hintFinder(natures) {
  const described = natures.map(({ id, name, definition, paths, adds }) => ({
    id,
    inName: specificWords(name).map(termOf),
    inDefinition: specificWords(definition).map(termOf),
    covers: inScope([...paths, ...adds])
  }));
  return (text, files) => {
    const words = described.length > 0 ? [...new Set(plainWordsOf(text))] : [];
    const hints = /* @__PURE__ */ new Map();
    for (const { id, inName, inDefinition, covers } of described) {
      const shared = words.filter((word) => inName.includes(termOf(word)) || inDefinition.includes(termOf(word)));
      const file = files.find((likely) => isNamed(likely) && covers(likely.path));
      const points = shared.reduce(
        (total, word) => total + (inName.includes(termOf(word)) ? POINTS.name : POINTS.definition),
        file ? POINTS.namedFile : 0
      );
      const reason = file ? `${file.path} is among its paths` : `its name or definition has ${shared.map((word) => `"${word}"`).join(", ")}`;
      if (points > 0) hints.set(id, { points, reason });
    }
    return hints;
  };
}
export {
  hintFinder,
  isNamed
};
