// Makes the tutorial's sample project: `npm run sample -- FOLDER`.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createSampleRepository } from './sample-repository.js';

const [given] = process.argv.slice(2);
// npm runs scripts in the package's folder, and says here where it was started.
const folder = resolve(process.env.INIT_CWD ?? '.', given ?? '');
if (!given || existsSync(folder)) {
  console.error(`${given ? `${folder} exists already. ` : ''}Name a new folder: npm run sample -- FOLDER`);
  process.exit(2);
}
createSampleRepository(folder);
console.log(`Made the sample project in ${given}.`);
