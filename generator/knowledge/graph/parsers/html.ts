import { type Handler, Parser } from 'htmlparser2';

/** The parser's time grows with the square of the depth. */
const MAX_DEPTH = 2000;

/** A parser that accepts broken HTML as browsers do. It throws a RangeError when elements nest too deeply. */
export function htmlParser(handler: Partial<Handler>): Parser {
  let depth = 0;
  return new Parser({
    ...handler,
    onopentagname() {
      if (++depth > MAX_DEPTH) throw new RangeError('Nested too deeply');
    },
    onclosetag(name, implied) {
      depth--;
      handler.onclosetag?.(name, implied);
    },
  });
}
