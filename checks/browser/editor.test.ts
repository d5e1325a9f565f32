import assert from 'node:assert/strict';
import { suite } from '../../test/support/suite.js';
import { DESKTOP, inDemo, PHONE } from './demo-page.js';

/** Fills the editor, and moves the caret with the keyboard to where the text has a `|`. */
async function placeCaret(page, marked) {
  const [before, after] = marked.split('|');
  await page.fill('#text', `${before}${after} `);
  for (let step = 0; step <= after.length; step++) await page.keyboard.press('ArrowLeft');
}

const takeFirstOffer = (page) => page.locator('#offers button').first().click();

/** Whether the last word, which must be underlined, and the first offer are both in the window and uncovered. */
const isEndInView = (page) =>
  page.evaluate(() => {
    const editor = document.querySelector('#text');
    const offer = document.querySelector('#offers button');
    const lastMark = [...document.querySelectorAll('mark')].at(-1);
    const isAligned = Math.abs(document.querySelector('#underlines').scrollTop - editor.scrollTop) < 1;
    const isUncovered = [lastMark, offer].every((element) => {
      const { left, top, bottom } = element.getBoundingClientRect();
      const onTop = element === offer ? offer : editor;
      return [top + 2, bottom - 2].every((y) => document.elementFromPoint(left + 20, y) === onTop);
    });
    return isAligned && isUncovered;
  });

suite("the demo's editor", (test) => {
  test('underlines, suggests and corrects as you type, and shows its times', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', '');
      await page.keyboard.type('Teh cat will recieve');
      assert.deepEqual(await texts('mark'), ['Teh', 'recieve']);
      await takeFirstOffer(page);
      assert.equal(await page.inputValue('#text'), 'Teh cat will receive');
      assert.deepEqual(await texts('mark'), ['Teh']);
      assert.match((await texts('#load-time, #lookup-time')).join(), /^[\d.]+ ms,[<\d. ]+ ms$/);
    }));

  test('completes the word that is being typed, and Ctrl+Z undoes that', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', `restau${'\nA long text.'.repeat(80)}`);
      await page.keyboard.press('Control+Home');
      await page.keyboard.type('A ');
      await page.keyboard.press('End');
      await page.keyboard.type('r');
      assert.deepEqual((await texts('#offers button')).slice(0, 2).sort(), ['restaurant', 'restaurants']);
      await page.getByRole('button', { name: 'restaurant', exact: true }).click();
      assert.match(await page.inputValue('#text'), /^A restaurant\n/);
      await page.keyboard.press('Control+z');
      assert.match(await page.inputValue('#text'), /^A restaur\n/);
      await page.fill('#text', 'fuc');
      assert.doesNotMatch((await texts('#offers button')).join(), /fuck/);
    }));

  test("keeps the caret's line and the offers in view as the text grows", () =>
    inDemo(async (page) => {
      const sentence = 'We walked along the river until the evening came and the lights appeared. ';
      for (const [viewport, piece, count] of [
        [PHONE, sentence, 8],
        [DESKTOP, 'A line.\n', 25],
        [{ width: 720, height: 340 }, 'A line.\n', 8],
        [{ width: 320, height: 380 }, sentence, 3],
      ]) {
        await page.setViewportSize(viewport);
        await page.fill('#text', '');
        for (let round = 0; round < count; round++) {
          await page.keyboard.insertText(`${piece}wrl`);
          await page.keyboard.type('d ');
          assert.ok(await isEndInView(page), `${viewport.width} wide, round ${round}`);
        }
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
      }
    }));

  test('a double click takes one offer', () =>
    inDemo(async (page) => {
      for (const [text, offer, expected] of [
        ['We bel|eive it.', 'believe', 'We believe it. '],
        ['We recieve|', 'receive', 'We receive '],
        ['teh| wrld', 'the', 'the wrld '],
      ]) {
        await placeCaret(page, text);
        await page.getByRole('button', { name: offer, exact: true }).dblclick({ delay: 40 });
        assert.equal(await page.inputValue('#text'), expected);
      }
    }));

  test('an offer never replaces a piece of a word', () =>
    inDemo(async (page, texts) => {
      for (const text of ["don|'t", 'don|’t', "don'|t", 'well|-known', 'well-|known', 'cat|s', 'the|2', 're|**ad**']) {
        await placeCaret(page, text);
        assert.deepEqual(await texts('#offers button'), [], text);
        await page.keyboard.press('Backspace');
        await page.keyboard.insertText(text[text.indexOf('|') - 1]);
        assert.deepEqual(await texts('#offers button'), [], `${text}, retyped`);
      }
      await placeCaret(page, "It dosen|'t");
      await takeFirstOffer(page);
      assert.equal(await page.inputValue('#text'), "It doesn't ");
      await placeCaret(page, '**bel**ei|ve');
      assert.deepEqual(await texts('#offers button'), []);
      assert.match(await page.textContent('#prompt'), /“believe”/);
    }));

  test('after Back, the underlines and the offers are for the restored text', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', '');
      await page.keyboard.type('Helo wrld ');
      await page.goto(new URL('style.css', page.url()).href);
      await page.goBack({ waitUntil: 'networkidle' });
      assert.deepEqual(await texts('mark'), ['Helo', 'wrld']);
      await takeFirstOffer(page);
      assert.match(await page.inputValue('#text'), /^(Hello wrld|Helo world) $/);
    }));

  test('an offer is not applied to a text that changed without an event', () =>
    inDemo(async (page, texts) => {
      await page
        .locator('#offers button')
        .first()
        .evaluate((button) => {
          document.querySelector('#text').value = 'Anothr text';
          button.click();
        });
      assert.deepEqual([await page.inputValue('#text'), await texts('mark')], ['Anothr text', ['Anothr']]);
    }));

  test('Tab and Enter take the likelier of a correction and a completion', () =>
    inDemo(async (page) => {
      for (const [typed, expected] of [
        ['I saw teh', 'I saw the'],
        ['I know wich', 'I know which'],
        ['Well, mabe', 'Well, maybe'],
        ['cats adn', 'cats and'],
        ['I left becau', 'I left because'],
        ['I saw teh, ', 'I saw the, '],
      ]) {
        await page.fill('#text', typed);
        for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
        await page.keyboard.type('!');
        assert.equal(await page.inputValue('#text'), `${expected}!`);
      }
    }));

  test('checks the prose of Markdown, and says what it does not check', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', 'A **mesage** in `codde`, and a [linkk](adress).');
      assert.deepEqual(await texts('mark'), ['mesage', 'linkk']);
      for (const text of [
        '`zzxq|`',
        '```\nrecieve|\n```',
        'https://example.com/zzxq|',
        'zzxq|@example.com',
        '[a](zzxq|)',
        'привт|',
        '日本語|',
      ]) {
        await placeCaret(page, text);
        assert.match(await page.textContent('#prompt'), /not checked/, text);
      }
      await placeCaret(page, 'a cat|');
      assert.equal(await page.textContent('#prompt'), 'That is a word.');
    }));

  test('a text past the limits of the checker is refused, with no stale offers', () =>
    inDemo(async (page, texts) => {
      await page.fill('#text', `${'> '.repeat(2000)}wrld`);
      assert.match(await page.textContent('#prompt'), /^This text is not checked: /);
      assert.deepEqual(await texts('mark, #offers button'), []);
    }));
});
