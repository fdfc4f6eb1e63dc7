import { compileEngine } from './compile.js';
import { deriveManifests } from './manifests.js';
import { syncOutputs } from './outputs.js';

const check = process.argv.includes('--check');
const differing = syncOutputs(new Map([...(await compileEngine()), ...deriveManifests()]), check);
if (check && differing.length > 0) {
  console.error(`Out of date; run \`npm run build-skills\`:\n${differing.join('\n')}`);
  process.exitCode = 1;
}
