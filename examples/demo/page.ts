import { Dawg, decodeDawg, parseWordList } from 'lexomaton';
import { type Misspelling, Speller, type SpellerOptions } from 'lexomaton/spell';

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const editor = byId<HTMLTextAreaElement>('text');
const picker = byId<HTMLInputElement>('file');

let dictionary: { readonly dawg: Dawg; readonly speller: Speller } | undefined;
let misspellings: Misspelling[] = [];

/** Words only ever become text nodes, never markup. */
function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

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
  misspellings = timed('check-time', () => dictionary?.speller.checkText(text) ?? []);
  const copy = document.createDocumentFragment();
  let done = 0;
  for (const { word, start, end } of misspellings) {
    copy.append(text.slice(done, start), element('mark', word));
    done = end;
  }
  copy.append(`${text.slice(done)}\n`);
  byId('underlines').replaceChildren(copy);
}

function showOffers(prompt: string, words: readonly string[], start: number, end: number): void {
  const buttons = words.map((word) => {
    const button = element('button', word);
    button.addEventListener('click', () => {
      editor.focus();
      editor.setRangeText(word, start, end, 'end');
      refresh();
    });
    return button;
  });
  byId('prompt').textContent = prompt;
  byId('offers').replaceChildren(...buttons);
}

/** Offers corrections for a misspelling at the caret, and otherwise completions of the word before it. */
function offer(): void {
  if (dictionary === undefined) return;
  const { dawg, speller } = dictionary;
  const caret = editor.selectionStart;
  const wrong = misspellings.find(({ start, end }) => start <= caret && caret <= end);
  const [typed] = /[\p{L}\p{M}'’]*$/u.exec(editor.value.slice(Math.max(0, caret - 64), caret)) ?? [''];
  if (wrong !== undefined) {
    const words = timed('lookup-time', () => speller.suggest(wrong.word));
    showOffers(words.length > 0 ? 'Did you mean' : 'Nothing comes close.', words, wrong.start, wrong.end);
  } else if (typed !== '' && !/\p{L}/u.test(editor.value.charAt(caret))) {
    const filter = (word: string): boolean => word !== typed;
    const words = timed('lookup-time', () => dawg.complete(typed, { limit: 5, filter })).map(({ word }) => word);
    showOffers(words.length > 0 ? 'Go on with' : 'That is a word.', words, caret - typed.length, caret);
  } else {
    showOffers('Type, or click an underlined word.', [], caret, caret);
  }
}

function refresh(): void {
  underline();
  offer();
}

function use(bytes: Uint8Array, isCompiled: boolean, options: SpellerOptions): void {
  const dawg = timed('load-time', () => (isCompiled ? decodeDawg(bytes) : Dawg.fromEntries(parseWordList(bytes))));
  dictionary = { dawg, speller: new Speller(dawg, options) };
  byId('words').textContent = dawg.size.toLocaleString('en');
  byId('size').textContent = `${Math.ceil(bytes.length / 1000).toLocaleString('en')} KB`;
  refresh();
}

/** A failure is shown, and leaves the dictionary that was in use. */
async function reporting(name: string, load: () => Promise<void>): Promise<void> {
  try {
    await load();
  } catch (error) {
    Object.assign(byId('status'), { className: 'failed', textContent: `${name}: ${(error as Error).message}` });
  }
}

async function useFile(file: File | undefined): Promise<void> {
  if (file === undefined) return;
  await reporting(file.name, async () => {
    use(new Uint8Array(await file.arrayBuffer()), file.name.endsWith('.dawg'), {});
    Object.assign(byId('status'), { className: '', textContent: `Now checking against ${file.name}` });
  });
}

editor.addEventListener('input', refresh);
for (const moved of ['click', 'keyup']) editor.addEventListener(moved, offer);
picker.addEventListener('change', () => useFile(picker.files?.[0]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void useFile(event.dataTransfer.files[0]);
});

editor.setSelectionRange(editor.value.length, editor.value.length);
void reporting('english.dawg', async () => {
  const [file, options] = await Promise.all([fetch('english.dawg'), fetch('english.json')]);
  use(new Uint8Array(await file.arrayBuffer()), true, await options.json());
});
