import { InvalidArgumentError } from "commander";
import { openProject } from "../project/root.js";
import { printable } from "../project/text.js";
function projectOf(command) {
  const { C: directory = ".", here } = command.optsWithGlobals();
  return openProject(directory, { here });
}
function print(command, data, plain) {
  if (command.optsWithGlobals().json) {
    process.stdout.write(`${JSON.stringify(data)}
`);
    return;
  }
  const lines = [plain()].flat().filter((line) => typeof line === "string");
  process.stdout.write(`${printable(lines.join("\n")).trimEnd()}
`);
}
function progress(message = "") {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1B[K${message}`);
}
function positiveInteger(value) {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(value);
}
const repeated = (value, earlier = []) => [...earlier, value];
export {
  positiveInteger,
  print,
  progress,
  projectOf,
  repeated
};
