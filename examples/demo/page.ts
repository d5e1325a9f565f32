import { decodeDawg } from 'lexomaton';
import { DocumentChecker } from 'lexomaton/documents';
import { englishSpeller } from 'lexomaton/en';
import { type Misspelling, Speller } from 'lexomaton/spell';
import { explain, load } from './dictionaries.js';
import { byId, element, withRanges } from './dom.js';
import { searchAmong } from './search-box.js';

/** Filled in when the page is built. */
declare const ENGLISH_BYTES: number;

const MAX_SEARCHED_WORDS = 20_000;
const editor = byId<HTMLTextAreaElement>('text');
const picker = byId<HTMLInputElement>('file');

let speller: Speller | undefined;
let misspellings: Misspelling[] = [];
/** Where the caret stood after the last letter that was typed. A word that ends there may not be finished. */
let typingAt = -1;

/** Runs work, and shows how long it took. A page's clock ticks in tenths of a millisecond at best. */
function timed<Result>(id: string, work: () => Result): Result {
  const start = performance.now();
  const result = work();
  const elapsed = performance.now() - start;
  byId(id).textContent = elapsed < 0.1 ? '< 0.1 ms' : `${elapsed.toFixed(elapsed < 10 ? 1 : 0)} ms`;
  return result;
}

function underline(): void {
  const text = editor.value;
  const checker = speller && new DocumentChecker(speller, { technical: false });
  misspellings = timed('check-time', () => checker?.check(text, { syntax: 'markdown', limit: 0 }) ?? []);
  const ranges = misspellings.map(({ start, end }) => [start, end] as const);
  byId('underlines').replaceChildren(withRanges(`${text}\n`, ranges, 'mark'));
}

function showOffers(prompt: string, words: readonly string[], start: number, end: number): void {
  const buttons = words.map((word) => {
    const button = element('button', word);
    button.addEventListener('click', () => {
      editor.focus();
      editor.setSelectionRange(start, end);
      // Nothing newer changes the text and leaves the change for Ctrl+Z.
      if (!document.execCommand('insertText', false, word)) editor.setRangeText(word, start, end, 'end');
      typingAt = -1;
      refresh();
    });
    return button;
  });
  byId('prompt').textContent = prompt;
  byId('offers').replaceChildren(...buttons);
}

/** Offers completions of the word that is being typed, and corrections for a misspelling at the caret. */
function offer(): void {
  const current = speller;
  if (current === undefined) return;
  const { value: text, selectionStart: caret } = editor;
  const wrong = misspellings.find(({ start, end }) => start <= caret && caret <= end);
  const [typed] = /[\p{L}\p{M}'’]*$/u.exec(text.slice(Math.max(0, caret - 64), caret)) ?? [''];
  const mayGoOn =
    typed !== '' &&
    !/\p{L}/u.test(text.charAt(caret)) &&
    (wrong === undefined || (caret === typingAt && wrong.word === typed));
  if (wrong === undefined && !mayGoOn) {
    showOffers('Type, or click an underlined word.', [], caret, caret);
    return;
  }
  const { start, end } = wrong ?? { start: caret - typed.length, end: caret };
  const [completions, corrections] = timed('lookup-time', () => [
    mayGoOn ? current.complete(typed, { limit: 6 }).filter(({ length }) => length > typed.length) : [],
    wrong ? current.suggest(wrong.word, { before: text.slice(0, start), after: text.slice(end) }) : [],
  ]);
  const words = [...new Set([...completions.slice(0, wrong ? 3 : 5), ...corrections])].slice(0, 5);
  const ifNone = wrong ? 'Nothing comes close.' : 'That is a word.';
  showOffers(completions.length > 0 ? 'Go on with' : words.length > 0 ? 'Did you mean' : ifNone, words, start, end);
}

function refresh(): void {
  underline();
  offer();
}

function use(byteCount: number, opened: Speller): Speller {
  speller = opened;
  byId('size').textContent = `${Math.ceil(byteCount / 1000).toLocaleString('en')} KB`;
  refresh();
  return speller;
}

function showStatus(textContent: string, className = ''): void {
  Object.assign(byId('status'), { className, textContent });
}

/** A failure is shown, and leaves the dictionary that was in use. */
async function reporting(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    showStatus(`${name}: ${explain(error)}`, 'failed');
  }
}

async function useFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  await reporting(files[0].name, async () => {
    const loaded = await load(files, (share) => showStatus(`Compiling… ${Math.floor(100 * share)}%`));
    const words = timed('load-time', loaded.open);
    use(loaded.byteCount, new Speller(words));
    searchAmong(
      words.complete('', { limit: MAX_SEARCHED_WORDS }).map(({ word }) => word),
      loaded.name,
    );
    showStatus(
      `Now checking against ${loaded.name}${loaded.badLines > 0 ? `. Lines passed over: ${loaded.badLines}` : ''}`,
    );
  });
}

editor.addEventListener('input', () => {
  typingAt = editor.selectionStart;
  refresh();
});
for (const moved of ['click', 'keyup']) editor.addEventListener(moved, offer);
picker.addEventListener('change', () => useFiles([...(picker.files ?? [])]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void useFiles([...event.dataTransfer.files]);
});

editor.setSelectionRange(editor.value.length, editor.value.length);
const english = use(ENGLISH_BYTES, timed('load-time', englishSpeller));
// The pairs of words are a download of their own, so the page works before they come.
void reporting('The English pairs of words', async () => {
  const context = decodeDawg(await (await fetch('pairs.dawg')).arrayBuffer());
  if (speller !== english) return;
  speller = englishSpeller([], { context });
  offer();
});
