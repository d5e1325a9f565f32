import assert from 'node:assert/strict';
import { Dawg, encodeDawg, encodeReadyDawg } from '../../src/index.js';
import { encodeDictionary, SpellingDictionary } from '../../src/spell/index.js';
import { suite } from '../../test/support/suite.js';
import { chooseFiles, inDemo } from './demo-page.js';

const waitForUse = (page, names) => page.getByText(`Now checking against ${names}`).waitFor();

/** Holds back the next worker's script, so that its files are still compiling. Returns a function that lets it go. */
async function delayNextCompiler(page) {
  let release: () => void;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.context().route('**/compiler.js', (route) => released.then(() => route.continue()), { times: 1 });
  return async () => {
    release();
    // Time enough for the worker to answer, if it were still wanted.
    await page.waitForTimeout(1500);
  };
}

suite("a visitor's own dictionary in the demo", (test) => {
  test('a dropped word list is used, and its words stay text', () =>
    inDemo(async (page, texts) => {
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['qapla\nqapla<img src=x>\n'], 'mine.txt'));
        return transfer;
      });
      await page.dispatchEvent('#drop', 'drop', { dataTransfer });
      await waitForUse(page, 'mine.txt');
      await page.fill('#text', '<b>cat</b> qapla');
      assert.deepEqual(await texts('mark'), ['cat']);
      assert.deepEqual(await texts('#offers button'), ['qapla<img src=x>']);
      await page.fill('#search', 'img');
      assert.deepEqual(await texts('#results div'), ['qapla<img src=x>']);
      assert.equal(await page.locator('img, b').count(), 0);
    }));

  test('a bad file is named with its cause, and the dictionary in use stays', () =>
    inDemo(async (page, texts) => {
      const underlined = await texts('mark');
      for (const [files, message] of [
        [
          { 'good.txt': 'cat\n', 'bad.txt': [97, 10, 0xfc, 10] },
          /^bad.txt: line 2 cannot be read. Save the file as UTF-8/,
        ],
        [{ 'list.gz': [0x1f, 0x8b, 8, 0] }, /^list.gz: .*gzip/],
        [{ 'empty.txt': '\n' }, /^empty.txt: there are no words/],
        [{ 'cut.dawg': encodeDawg(Dawg.from(['cat'])).subarray(0, 20) }, /^cut.dawg: it is damaged/],
        [{ 'x.aff': 'SET UTF-8\n' }, /^x.aff: .*Drop its .aff and its .dic file together/],
        [{ 'x.dic': '1\nregen/c\n' }, /^x.dic: .*Drop its .aff and its .dic file together/],
      ]) {
        await chooseFiles(page, files);
        await page.locator('#status.failed').getByText(message).waitFor();
        assert.deepEqual(await texts('mark'), underlined);
      }
    }));

  test('a Hunspell dictionary is compiled in a worker, with its compounds', () =>
    inDemo(async (page, texts) => {
      const worker = page.waitForEvent('worker');
      await chooseFiles(page, { 'x.aff': 'COMPOUNDFLAG c\n', 'x.dic': '2\nregen/c\nbogen/c\n' });
      assert.match((await worker).url(), /compiler\.js$/);
      await waitForUse(page, 'x.dic');
      await page.fill('#text', 'regenbogen regenbgoen');
      assert.deepEqual([await texts('mark'), (await texts('#offers button'))[0]], [['regenbgoen'], 'regenbogen']);
    }));

  test('files that are chosen together are all used, whatever their kinds', () =>
    inDemo(async (page, texts) => {
      const lists = { 'a.txt': 'alpha\n', 'b.txt': 'bravo\n' };
      const others = {
        'c.dawg': encodeReadyDawg(Dawg.from(['charlie'])),
        'd.spell': encodeDictionary(SpellingDictionary.from(Dawg.from(['delta']))),
        'e.dic': '1\necho/x\n',
        'f.aff': 'SFX x Y 1\nSFX x 0 s .\n',
        'e.aff': 'SFX x Y 1\nSFX x 0 es .\n',
        'f.dic': '1\nfoxtrot/x\n',
        'g.dic': 'golf\n',
      };
      for (const [files, names, words] of [
        [lists, 'a.txt and b.txt', ['alpha', 'bravo']],
        [{ ...lists, ...others }, 'a.txt, b.txt, c.dawg', ['bravo', 'charlie', 'delta', 'echoes', 'foxtrots', 'golf']],
      ]) {
        await chooseFiles(page, files);
        await waitForUse(page, names);
        await page.fill('#text', `${words.join(' ')} hotel`);
        assert.deepEqual(await texts('mark'), ['hotel']);
        for (const word of words) {
          await page.fill('#search', word);
          assert.equal((await texts('#results div'))[0], word);
        }
      }
    }));

  test('a later choice wins over one that is still compiling', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', 'early late');
      const release = await delayNextCompiler(page);
      await chooseFiles(page, { 'early.aff': 'SET UTF-8\n', 'early.dic': '1\nearly\n' });
      await chooseFiles(page, { 'late.txt': 'late\n' });
      await waitForUse(page, 'late.txt');
      await release();
      assert.deepEqual(await texts('mark, #status'), ['early', 'Now checking against late.txt']);
    }));

  test('a button leads back to English, even while compiling, and the same file can be chosen again', () =>
    inDemo(async (page, texts) => {
      const back = page.getByRole('button', { name: 'Back to English' });
      await page.fill('#text', 'qapla cat');
      const english = await texts('mark, #size, #status');
      assert.equal(await back.count(), 0);
      await chooseFiles(page, { 'mine.txt': 'qapla\n' });
      await waitForUse(page, 'mine.txt');
      assert.equal(await page.inputValue('#file'), '');
      await back.click();
      assert.deepEqual(await texts('mark, #size, #status'), english);
      await page.fill('#search', 'frnace');
      assert.equal((await texts('#results div'))[0], 'France');

      const release = await delayNextCompiler(page);
      await chooseFiles(page, { 'mine.txt': 'qapla\n' });
      await back.click();
      await release();
      assert.deepEqual(await texts('mark, #size, #status'), english);
    }));
});
