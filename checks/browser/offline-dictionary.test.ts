// Runs examples/dictionary in Chromium, which is found on PATH or at $CHROMIUM.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { FuzzyIndex } from '../../src/records/index.js';
import { withServer } from '../../test/support/server.js';
import { suite } from '../../test/support/suite.js';

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();

/** Calls `use` with the loaded page, a function that gives the texts of a selector, and one that stops the server. */
function inDictionary(use, indexBytes = undefined) {
  return withServer('examples/dictionary/serve.ts', async (origin, pid) => {
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    try {
      const page = await browser.newPage({ serviceWorkers: indexBytes ? 'block' : 'allow' });
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      if (indexBytes) await page.route('**/wordnet.index', (route) => route.fulfill({ body: Buffer.from(indexBytes) }));
      await page.goto(origin);
      await page.waitForSelector('#status:not(:has-text("Loading"))');
      await use(
        page,
        (selector) => page.locator(selector).allTextContents(),
        () => process.kill(pid, 'SIGKILL'),
      );
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

suite('the offline dictionary', (test) => {
  test('defines a word in spite of typos, completes, browses both ways, and opens again with no server', () =>
    inDictionary(async (page, textsOf, stopServer) => {
      await page.fill('#query', 'elefant');
      assert.ok((await textsOf('#matches li')).includes('elephant'));
      await page.click('#matches button:text-is("elephant")');
      assert.match((await textsOf('#senses li'))[0], /^noun five-toed pachyderm/);

      await page.fill('#query', 'dictio');
      const completions = await textsOf('#matches li');
      assert.deepEqual([completions[0], completions.includes('diction')], ['dictionary', true]);
      await page.fill('#query', 'zzzzqq');
      assert.deepEqual([await textsOf('#status'), await page.isVisible('#entry')], [['No matches'], false]);

      await page.fill('#query', 'paris');
      const near = await textsOf('#neighbours li');
      assert.equal(near[8], 'Paris');
      for (const button of ['#earlier', '#later']) await page.click(button);
      const wider = await textsOf('#neighbours li');
      assert.deepEqual([wider.length, new Set(wider).size, wider.slice(8, 24)], [32, 32, near]);
      const folded = wider.map((word) => word.toLowerCase());
      assert.deepEqual(folded, folded.toSorted());
      await page.click('#neighbours button:text-is("parish")');
      assert.match((await textsOf('#senses li'))[0], /church/);
      assert.match((await textsOf('footer'))[0], /WordNet.*Princeton University/);

      await page.evaluate('navigator.serviceWorker.ready.then(() => true)');
      stopServer();
      await page.reload();
      await page.waitForSelector('#status:has-text("words")');
      await page.fill('#query', 'neccesary');
      assert.deepEqual(await textsOf('#word'), ['necessary']);
    }));

  test('markup in a record stays text, and browsing stops at both ends', () => {
    const headword = { word: '<img src=x>', uses: 0, senses: [['<b>noun</b>', '<script>alert(1)</script>']] };
    return inDictionary(async (page, textsOf) => {
      await page.fill('#query', '<img');
      assert.deepEqual(await textsOf('#matches li, #word, #neighbours li'), new Array(3).fill(headword.word));
      assert.deepEqual(await textsOf('#senses li'), [headword.senses[0].join(' ')]);
      assert.deepEqual([await page.isDisabled('#earlier'), await page.isDisabled('#later')], [true, true]);
    }, new FuzzyIndex([headword], { keys: 'word', weight: 'uses' }).toBytes());
  });

  test('a truncated download is reported', () =>
    inDictionary(
      async (_, textsOf) => assert.match((await textsOf('#status'))[0], /could not be loaded\. The file ends early/),
      new FuzzyIndex(['word']).toBytes().subarray(0, 20),
    ));
});
