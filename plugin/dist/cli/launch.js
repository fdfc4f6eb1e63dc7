import { errorCode } from "../project/errors.js";
import { INSTALL_DIR } from "../project/installation.js";
const MISSING_PACKAGE = ["ERR_MODULE_NOT_FOUND", "MODULE_NOT_FOUND"];
async function launch(args) {
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
    process.exit();
  });
  try {
    await (await import("./main.js")).main(args);
  } catch (error) {
    process.exitCode = 2;
    if (MISSING_PACKAGE.includes(errorCode(error) ?? "")) {
      const folder = INSTALL_DIR.replace(/[\\/]$/, "");
      console.error(`nature: its dependencies are not installed. Run:
  npm ci --ignore-scripts --prefix "${folder}"`);
    } else if (process.env.NATURE_DEBUG) {
      console.error(error);
    } else {
      console.error(
        `nature: ${String(error)}
This is a fault in nature. NATURE_DEBUG=1 shows where; please report it.`
      );
    }
  }
}
export {
  launch
};
