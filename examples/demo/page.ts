import { decodeDictionary, type Misspelling, Speller, type SpellingDictionary } from 'lexomaton/spell';
import { explain, type Loaded, load } from './dictionaries.js';

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const editor = byId<HTMLTextAreaElement>('text');
const picker = byId<HTMLInputElement>('file');

let dictionary: { readonly words: SpellingDictionary; readonly speller: Speller } | undefined;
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
  const { words: known, speller } = dictionary;
  const caret = editor.selectionStart;
  const wrong = misspellings.find(({ start, end }) => start <= caret && caret <= end);
  const [typed] = /[\p{L}\p{M}'’]*$/u.exec(editor.value.slice(Math.max(0, caret - 64), caret)) ?? [''];
  if (wrong !== undefined) {
    const words = timed('lookup-time', () => speller.suggest(wrong.word));
    showOffers(words.length > 0 ? 'Did you mean' : 'Nothing comes close.', words, wrong.start, wrong.end);
  } else if (typed !== '' && !/\p{L}/u.test(editor.value.charAt(caret))) {
    const filter = (word: string): boolean => word !== typed;
    const words = timed('lookup-time', () => known.complete(typed, { limit: 5, filter })).map(({ word }) => word);
    showOffers(words.length > 0 ? 'Go on with' : 'That is a word.', words, caret - typed.length, caret);
  } else {
    showOffers('Type, or click an underlined word.', [], caret, caret);
  }
}

function refresh(): void {
  underline();
  offer();
}

function use({ byteCount, open }: Loaded): void {
  const words = timed('load-time', open);
  dictionary = { words, speller: new Speller(words) };
  byId('size').textContent = `${Math.ceil(byteCount / 1000).toLocaleString('en')} KB`;
  refresh();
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
    use(loaded);
    showStatus(
      `Now checking against ${loaded.name}${loaded.badLines > 0 ? `. Lines passed over: ${loaded.badLines}` : ''}`,
    );
  });
}

editor.addEventListener('input', refresh);
for (const moved of ['click', 'keyup']) editor.addEventListener(moved, offer);
picker.addEventListener('change', () => useFiles([...(picker.files ?? [])]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void useFiles([...event.dataTransfer.files]);
});

editor.setSelectionRange(editor.value.length, editor.value.length);
void reporting('The English dictionary', async () => {
  const bytes = await (await fetch('english.spell')).arrayBuffer();
  use({ name: 'English', byteCount: bytes.byteLength, open: () => decodeDictionary(bytes), badLines: 0 });
});
