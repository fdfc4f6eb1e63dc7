import { ROLE_KINDS } from "../discovery/kinds.js";
import { LAYER_OF_TERM } from "../discovery/layers.js";
import { termsOf } from "./signals.js";
const BORNE_OUT = { uses: 3, share: 1 / 3 };
function isStock({ text, terms }, { name, signals }) {
  const kinds = [...ROLE_KINDS, ...LAYER_OF_TERM.values()].filter((kind) => kind.signals.includes(text));
  return terms.every((term) => termsOf(name).includes(term)) || kinds.some((kind) => kind.signals.some((other) => other !== text && signals.includes(other)));
}
function commitsWith({ terms }, commits) {
  const start = (terms[0] ?? "").replace(/(?<=.)i$/, "");
  return commits.filter(
    ({ subject }) => subject.toLowerCase().includes(start) && ` ${termsOf(subject).join(" ")} `.includes(` ${terms.join(" ")} `)
  );
}
function taughtTest(natures, membership, commits) {
  const verdicts = /* @__PURE__ */ new Map();
  const judge = (signal) => {
    const uses = commitsWith(signal, commits);
    const own = uses.filter((commit) => membership.ofCommit(commit) === signal.nature);
    if (uses.length < BORNE_OUT.uses || own.length === 0) return true;
    const nature = natures.find(({ id }) => id === signal.nature);
    return own.length < BORNE_OUT.share * uses.length && !(nature && isStock(signal, nature));
  };
  return (signal) => {
    const key = `${signal.nature} ${signal.text}`;
    if (!verdicts.has(key)) verdicts.set(key, signal.ruling || judge(signal));
    return verdicts.get(key) === true;
  };
}
export {
  taughtTest
};
