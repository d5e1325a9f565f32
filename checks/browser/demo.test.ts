// Drives the demo in Chromium, found on PATH or at $CHROMIUM. With $SCREENSHOT set, saves a picture of the page there.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import german from 'dictionary-de';
import { chromium } from 'playwright-core';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { encodeDictionary } from '../../src/spell/index.js';
import { bundleOf } from '../../test/support/bundle.js';
import { withServer } from '../../test/support/server.js';
import { suite } from '../../test/support/suite.js';

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();

function inDemo(use) {
  return withServer('examples/demo/serve.ts', async (origin) => {
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    try {
      const page = await browser.newPage({ viewport: { width: 900, height: 720 }, deviceScaleFactor: 1.5 });
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      const response = await page.goto(origin);
      assert.match(response.headers()['content-security-policy'], /^default-src 'none'; script-src 'self';/);
      await page.waitForSelector('mark');
      await use(page, (selector) => page.locator(selector).allTextContents());
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

suite('the demo', (test) => {
  test('underlines, suggests and corrects as you type, and shows its times', () =>
    inDemo(async (page, texts) => {
      if (process.env.SCREENSHOT) {
        await page.locator('#text').pressSequentially(' ');
        await page.keyboard.press('Backspace');
        await page.locator('#search').pressSequentially('kingdom untied');
        await page.screenshot({ path: process.env.SCREENSHOT });
      }
      await page.fill('#text', '');
      await page.locator('#text').pressSequentially('Teh cat will recieve');
      assert.deepEqual(await texts('mark'), ['Teh', 'recieve']);
      await page.locator('#offers button').first().click();
      assert.equal(await page.inputValue('#text'), 'Teh cat will receive');
      assert.deepEqual(await texts('mark'), ['Teh']);
      assert.ok((await texts('#offers button')).includes('received'));
      assert.match((await texts('#load-time, #lookup-time')).join(), /^[\d.]+ ms,[<\d. ]+ ms$/);
    }));

  test('completes a word in the typing, keeps its offers in view, and undoes one', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', `restau${'\nA long text.'.repeat(80)}`);
      await page.keyboard.press('Control+Home');
      await page.keyboard.type('A ');
      await page.keyboard.press('End');
      await page.keyboard.type('r');
      assert.deepEqual((await texts('#offers button')).slice(0, 2).sort(), ['restaurant', 'restaurants']);
      const { y } = await page.locator('#offers').boundingBox();
      assert.ok(y > 0 && y < 720);
      await page.getByRole('button', { name: 'restaurant', exact: true }).click();
      assert.match(await page.inputValue('#text'), /^A restaurant\n/);
      await page.keyboard.press('Control+z');
      assert.match(await page.inputValue('#text'), /^A restaur\n/);
      await page.fill('#text', 'fuc');
      assert.doesNotMatch((await texts('#offers button')).join(), /fuck/);
    }));

  test('has a search box that highlights, and works by keyboard', () =>
    inDemo(async (page, texts) => {
      await page.locator('#search').pressSequentially('guinea nwe');
      assert.deepEqual(await texts('#result-0 strong'), ['New', 'Guinea']);
      await page.fill('#search', 'united');
      const second = (await texts('#results div'))[1];
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
      assert.deepEqual([await page.inputValue('#search'), await texts('#results div')], [second, []]);
    }));

  test('takes a dropped word list, keeps its words as text, and reports a bad one', () =>
    inDemo(async (page, texts) => {
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['qapla\nqapla<img src=x>\n'], 'mine.txt'));
        return transfer;
      });
      await page.dispatchEvent('#drop', 'drop', { dataTransfer });
      await page.getByText('Now checking against mine.txt').waitFor();
      await page.fill('#text', '<b>cat</b> qapla');
      assert.deepEqual(await texts('mark'), ['cat']);
      assert.deepEqual(await texts('#offers button'), ['qapla<img src=x>']);
      await page.fill('#search', 'img');
      assert.deepEqual(await texts('#results div'), ['qapla<img src=x>']);
      assert.equal(await page.locator('img, b').count(), 0);

      await page.setInputFiles('#file', {
        name: 'bad.txt',
        mimeType: 'text/plain',
        buffer: Buffer.of(97, 10, 0xfc, 10),
      });
      await page.getByText('bad.txt: line 2 cannot be read. Save the file as UTF-8').waitFor();
      assert.deepEqual(await texts('#size'), ['1 KB']);
    }));

  test('checks the prose of Markdown, and not its code', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', 'A **mesage** in `codde`, and a [linkk](adress).');
      assert.deepEqual(await texts('mark'), ['mesage', 'linkk']);
    }));

  test('compiles a dropped Hunspell dictionary in a worker, and asks for the other half of one', () =>
    inDemo(async (page, texts) => {
      const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
      const aff = fileOf('x.aff', 'COMPOUNDFLAG c\n');
      await page.setInputFiles('#file', aff);
      await page.getByText('Drop its .aff and its .dic file together').waitFor();
      await page.setInputFiles('#file', fileOf('x.dic', '1\nregen/c\n'));
      await page.getByText(/x.dic: .*Drop its .aff/).waitFor();
      const worker = page.waitForEvent('worker');
      await page.setInputFiles('#file', [aff, fileOf('x.dic', '2\nregen/c\nbogen/c\n')]);
      assert.match((await worker).url(), /compiler\.js$/);
      await page.getByText('Now checking against x.dic').waitFor();
      await page.fill('#text', 'regenbogen regenbgoen');
      assert.deepEqual([await texts('mark'), (await texts('#offers button'))[0]], [['regenbgoen'], 'regenbogen']);
    }));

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
