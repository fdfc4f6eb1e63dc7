import { Parser } from "htmlparser2";
const MAX_DEPTH = 2e3;
function htmlParser(handler) {
  let depth = 0;
  return new Parser({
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
export {
  htmlParser
};
