import { execFileSync } from 'node:child_process';

/** Tests run the built command, so it is rebuilt first. */
export default function build() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
