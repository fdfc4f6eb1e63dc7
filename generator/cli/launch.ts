import { errorCode } from '../base/project/errors.js';
import { INSTALL_DIR } from '../base/project/installation.js';
import { takePowerShellArguments } from './arguments.js';

const MISSING_PACKAGE = ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'];

/** The entry point. It imports no package, so that it can print how to install them when they are missing. */
export async function launch(args: string[]): Promise<void> {
  process.stdout.on('error', (error) => {
    // The reader, such as `head`, has seen enough.
    if (errorCode(error) !== 'EPIPE') throw error;
    process.exit();
  });
  try {
    await (await import('./main.js')).main(takePowerShellArguments() ?? args);
  } catch (error) {
    process.exitCode = 2;
    if (MISSING_PACKAGE.includes(errorCode(error) ?? '')) {
      const folder = INSTALL_DIR.replace(/[\\/]$/, '');
      console.error(`nature: its dependencies are not installed. Run:\n  npm ci --ignore-scripts --prefix "${folder}"`);
    } else if (errorCode(error) === 'ERR_REQUIRE_ESM') {
      console.error(`nature: Node ${process.version} is too old.\nInstall Node 20.19, 22.13 or a later release.`);
    } else if (process.env.NATURE_DEBUG) {
      console.error(error);
    } else {
      console.error(
        `nature: ${String(error)}\nThis is a fault in nature. NATURE_DEBUG=1 shows where; please report it.`,
      );
    }
  }
}
