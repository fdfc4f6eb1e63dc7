import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
const INSTALL_DIR = fileURLToPath(new URL("../../", import.meta.url));
const readInstalled = (path) => readFileSync(join(INSTALL_DIR, path), "utf8");
const productVersion = () => JSON.parse(readInstalled("package.json")).version;
const BUILD_ID_FILE = "dist/build-id";
const buildId = () => existsSync(join(INSTALL_DIR, BUILD_ID_FILE)) ? readInstalled(BUILD_ID_FILE).trim() : "source";
export {
  BUILD_ID_FILE,
  INSTALL_DIR,
  buildId,
  productVersion,
  readInstalled
};
