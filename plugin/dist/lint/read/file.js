import { LineCounter } from "yaml";
function lineFinder(text) {
  const counter = new LineCounter();
  counter.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) counter.addNewLine(index + 1);
  return (offset) => counter.linePos(offset).line;
}
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
const wordOf = (value) => typeof value === "object" ? "" : String(value);
export {
  lineAt,
  lineFinder,
  wordOf
};
