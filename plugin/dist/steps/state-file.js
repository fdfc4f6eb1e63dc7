import { readFileSync } from "node:fs";
import { FORMAT_VERSION, STATE_DIR } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { writeInside } from "../project/write.js";
function readState({ root }, name) {
  try {
    const { format, value } = JSON.parse(readFileSync(resolveInside(root, `${STATE_DIR}/${name}`), "utf8"));
    return format === FORMAT_VERSION ? value : void 0;
  } catch {
    return void 0;
  }
}
function writeState({ root }, name, value) {
  writeInside(root, `${STATE_DIR}/${name}`, JSON.stringify({ format: FORMAT_VERSION, value }));
}
export {
  readState,
  writeState
};
