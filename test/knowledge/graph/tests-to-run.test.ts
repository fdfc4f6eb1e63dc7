import { expect, test } from 'vitest';
import { makeFolder } from '../../support/project.js';

test('a helper that tests import is not a test to run', () => {
  const project = makeFolder({
    'src/check.js': 'export const check = 1;\n',
    'test/testFunctions.js': "import '../src/check.js';\n",
    'test/all.test.js': "import './testFunctions.js';\n",
  });
  expect(project.nature(['impact', 'src/check.js', '--json']).json.tests).toMatchObject([{ path: 'test/all.test.js' }]);
});
