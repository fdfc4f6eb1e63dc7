import { expect, test } from 'vitest';
import { parseRequest } from '../../../generator/identifier/routing/request.js';
import { loadFilePredictor } from '../../../generator/knowledge/prediction/load.js';
import { makeFolder } from '../../support/project.js';

const shop = makeFolder({
  'src/shop/main.py': 'def run():\n    pay()\n',
  'src/shop/till.py':
    'import os\n\ndef open_drawer():\n    pass\n\ndef pay():\n    raise Declined("the card was turned down by %s")\n',
  'src/shop/stock.py': 'class Shelf:\n    pass\n\ndef reorder():\n    # ask the supplier for a pallet\n    pass\n',
});

async function firstFor(text) {
  const { report } = parseRequest(text);
  const predictor = await loadFilePredictor(shop.open());
  return predictor.withLines(predictor.filesFor(text, 1, report), report)[0];
}

test.each([
  [
    'the innermost frame of the project, even where it is installed',
    'Crash\n\nTraceback (most recent call last):\n  File "/v/site-packages/shop/main.py", line 2, in <module>\n  File "/v/site-packages/shop/till.py", line 7, in pay\n  File "/v/site-packages/bank/stock.py", line 1, in ask',
    'src/shop/till.py',
    { kind: 'traceback', line: 7, symbol: 'pay' },
  ],
  [
    'a quoted message with its values filled in',
    'Odd message\n\nI get "the card was turned down by Acme Bank" every time.',
    'src/shop/till.py',
    { kind: 'quoted', line: 7, symbol: 'pay' },
  ],
  [
    'a plain word of the title that the example uses as code',
    'Cannot reorder\n\n```\nreorder(3)\n```',
    'src/shop/stock.py',
    { kind: 'defines', line: 4, symbol: 'reorder' },
  ],
  [
    'a link to a line of the repository',
    'Wrong\n\nSee https://example.com/o/shop/blob/main/src/shop/till.py#L4 for it.',
    'src/shop/till.py',
    { kind: 'named', line: 4, symbol: 'open_drawer' },
  ],
  [
    'the function in which its words meet',
    'The supplier never delivers. We wait for a pallet.',
    'src/shop/stock.py',
    { kind: 'text', line: 5, symbol: 'reorder' },
  ],
])('a report leads to %s', async (_, text, path, basis) => {
  const first = await firstFor(text);
  expect([first.path, first.basis[0]]).toMatchObject([path, basis]);
});
