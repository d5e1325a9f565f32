// Runs the library itself in Chromium, under the demo's content security policy.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import german from 'dictionary-de';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { encodeDictionary } from '../../src/spell/index.js';
import { bundleOf } from '../../test/support/bundle.js';
import { suite } from '../../test/support/suite.js';
import { inDemo } from './demo-page.js';

suite('the library in a browser', (test) => {
  test('the worker of the docs fetches German once, and answers from the ready file that it keeps', () =>
    inDemo(async (page) => {
      const [, example] = /```js\n(\/\/ spell-worker\.js.*?)```/s.exec(readFileSync('docs/shipping.md', 'utf8'));
      const script = bundleOf(example.replace(/'lexomaton(.*)'/g, "'./src$1/index.js'"), 'esm').code;
      const dictionary = Buffer.from(encodeDictionary(compileHunspell(german)));
      const files = {
        'app.html': { contentType: 'text/html', body: '<title>An app</title>' },
        'spell-worker.js': { contentType: 'text/javascript', body: script },
        'words.spell': { body: dictionary },
      };
      const fetched = [];
      for (const [name, file] of Object.entries(files))
        await page.context().route(`**/${name}`, (route) => fetched.push(name) && route.fulfill(file));
      const downloadsAfterVisit = async () => {
        await page.goto(new URL('app.html', page.url()).href);
        const [{ word, suggestions }, ...others] = await page.evaluate(() => {
          const worker = new Worker('spell-worker.js', { type: 'module' });
          worker.postMessage('Die Haustür ist nciht offen.');
          return new Promise((resolve, reject) => {
            worker.onmessage = ({ data }) => resolve(data);
            worker.onerror = ({ message }) => reject(new Error(message));
          });
        });
        assert.deepEqual([word, suggestions[0], others], ['nciht', 'nicht', []]);
        return fetched.filter((name) => name === 'words.spell').length;
      };
      assert.deepEqual([await downloadsAfterVisit(), await downloadsAfterVisit()], [1, 1]);
      await page.evaluate(async () => {
        const cache = await caches.open('dictionary');
        const bytes = new Uint8Array(await (await cache.match('words.spell')).arrayBuffer());
        bytes[bytes.length >> 1] ^= 1;
        await cache.put('words.spell', new Response(bytes));
      });
      assert.deepEqual([await downloadsAfterVisit(), await downloadsAfterVisit()], [2, 2]);
    }));

  test('bundled English works in a page under the same policy', () =>
    inDemo(async (page) => {
      const { code } = bundleOf(`import { englishSpeller } from './src/spell/en/index.js';
        document.title = englishSpeller().suggest('recieve')[0];`);
      await page.route('**/page.js', (route) => route.fulfill({ contentType: 'text/javascript', body: code }));
      await page.reload();
      assert.equal(await page.title(), 'receive');
    }));
});
