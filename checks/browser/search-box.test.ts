import assert from 'node:assert/strict';
import { suite } from '../../test/support/suite.js';
import { chooseFiles, inDemo, PHONE } from './demo-page.js';

/** A list of distinct words, whose last in any order is `zzyzx`. */
function buildLongList(length) {
  const spell = (number) => String(number).replace(/\d/g, (digit) => 'abcdefghij'[digit]);
  return `${Array.from({ length: length - 1 }, (_, number) => `w${spell(number)}\n`).join('')}zzyzx\n`;
}

suite("the demo's search box", (test) => {
  test('highlights what matched, and works by keyboard', () =>
    inDemo(async (page, texts) => {
      await page.locator('#search').pressSequentially('guinea nwe');
      assert.deepEqual(await texts('#result-0 strong'), ['New', 'Guinea']);
      await page.fill('#search', 'united');
      const second = (await texts('#results div'))[1];
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
      assert.deepEqual([await page.inputValue('#search'), await texts('#results div')], [second, []]);
    }));

  test('says when nothing matches, and lists only places', () =>
    inDemo(async (page, texts) => {
      await page.fill('#search', 'zzzzqq');
      assert.deepEqual(await texts('#search-status, #results div'), ['No matches']);
      await page.fill('#search', '');
      assert.deepEqual(await texts('#search-status'), ['']);
      for (const query of [
        'pseudo',
        'unknown region',
        'eurozone',
        'european union',
        'united nations',
        'outlying oceania',
      ]) {
        await page.fill('#search', query);
        assert.doesNotMatch((await texts('#results div')).join(), /Pseudo|Unknown|Euro|Nations|Oceania/);
      }
      await page.fill('#search', 'kosovo');
      assert.equal((await texts('#results div'))[0], 'Kosovo');
    }));

  test('scrolls the selected result into view', () =>
    inDemo(
      async (page, texts) => {
        await page.fill('#search', 's');
        const { length } = await texts('#results div');
        assert.ok(length > 10);
        for (const key of [...Array(length).fill('ArrowDown'), 'ArrowUp']) {
          await page.keyboard.press(key);
          const isInView = await page.locator('[aria-selected=true]').evaluate((row) => {
            const { left, top, bottom } = row.getBoundingClientRect();
            return [top + 2, bottom - 2].every((y) => row.contains(document.elementFromPoint(left + 20, y)));
          });
          assert.ok(isInView);
        }
      },
      { viewport: PHONE },
    ));

  test('finds the last word of a long list, and any form of a Hunspell dictionary', () =>
    inDemo(async (page, texts) => {
      for (const [files, name] of [
        [{ 'long.txt': buildLongList(70_000) }, 'long.txt'],
        [{ 'longer.txt': buildLongList(120_000) }, 'longer.txt'],
        [{ 'x.aff': 'SFX x Y 1\nSFX x 0 x .\n', 'x.dic': '1\nzzyz/x\n' }, 'x.dic'],
      ]) {
        await chooseFiles(page, files);
        await page.getByText(`Now checking against ${name}`).waitFor();
        for (const query of ['zzyzx', 'zyzzx']) {
          await page.fill('#search', query);
          assert.equal((await texts('#results div'))[0], 'zzyzx', `${query} in ${name}`);
        }
      }
    }));

  test('finds a compound, which no list holds', () =>
    inDemo(async (page, texts) => {
      await chooseFiles(page, { 'x.aff': 'COMPOUNDFLAG c\n', 'x.dic': '2\nregen/c\nbogen/c\n' });
      await page.getByText('Now checking against x.dic').waitFor();
      for (const query of ['regenbogen', 'regenbgoen']) {
        await page.fill('#search', query);
        assert.deepEqual(await texts('#results div'), ['regenbogen']);
      }
    }));
});
