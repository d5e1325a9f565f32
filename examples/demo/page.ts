// The demo page's entry point. It gives the editor and the search box a dictionary: English at first, and then whatever
// the visitor chooses.
import { decodeDawg } from 'lexomaton';
import { englishDictionary, englishSpeller } from 'lexomaton/en';
import { Speller } from 'lexomaton/spell';
import { compileInWorker, openFiles } from './dictionaries.js';
import { byId } from './dom.js';
import { checkWith } from './editor.js';
import { showFileSize, timed } from './figures.js';
import { searchWith } from './search-box.js';
import { buildCountrySearch, buildWordSearch } from './searches.js';
import type { Language } from './suggestions.js';

/** The size of the English words as a file, which is filled in when the page is built. */
declare const ENGLISH_BYTES: number;

const picker = byId<HTMLInputElement>('file');
const backToEnglish = byId('english');
const status = byId('status');
const firstStatus = status.textContent;

let english: Language = timed('load-time', () => ({ speller: englishSpeller(), dictionaries: [englishDictionary()] }));
const englishLoadTime = byId('load-time').textContent;
let isEnglish = true;
/** Cancels the loading of the files that were chosen last, so that a later choice always wins. */
let loading = new AbortController();

function showStatus(text: string | null, { failed = false } = {}): void {
  status.textContent = text;
  status.classList.toggle('failed', failed);
}

function useEnglish(): void {
  loading.abort();
  isEnglish = true;
  backToEnglish.hidden = true;
  checkWith(english);
  searchWith(buildCountrySearch());
  showFileSize(ENGLISH_BYTES);
  byId('load-time').textContent = englishLoadTime;
  showStatus(firstStatus);
}

/** Switches to the given files, all together. If one of them cannot be read, the dictionary in use stays. */
async function useFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  backToEnglish.hidden = false;
  showStatus('Compiling…');
  try {
    const compiled = await compileInWorker(files, signal, showStatus);
    const { dictionaries, lists } = timed('load-time', () => openFiles(compiled));
    const names = new Intl.ListFormat('en').format(compiled.map(({ name }) => name));
    const badLines = compiled.reduce((sum, file) => sum + file.badLines, 0);
    const language = { speller: new Speller(dictionaries), dictionaries };
    checkWith(language);
    searchWith(buildWordSearch(names, language, lists));
    isEnglish = false;
    showFileSize(compiled.reduce((sum, { bytes }) => sum + bytes.length, 0));
    showStatus(`Now checking against ${names}${badLines > 0 ? `. Bad lines skipped: ${badLines}` : ''}`);
  } catch (error) {
    if (signal.aborted) return;
    backToEnglish.hidden = isEnglish;
    showStatus((error as Error).message, { failed: true });
  }
}

/** Word pairs improve the order of suggestions. They are a separate download, so the page works before they arrive. */
async function addEnglishPairs(): Promise<void> {
  const response = await fetch('pairs.dawg');
  english = { ...english, speller: englishSpeller([], { context: decodeDawg(await response.arrayBuffer()) }) };
  if (isEnglish) checkWith(english);
}

picker.addEventListener('change', () => {
  void useFiles([...(picker.files ?? [])]);
  // Otherwise, choosing the same file again would be no change.
  picker.value = '';
});
backToEnglish.addEventListener('click', useEnglish);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void useFiles([...event.dataTransfer.files]);
});

useEnglish();
addEnglishPairs().catch(() =>
  showStatus('The English word pairs did not load, so suggestions ignore the sentence. Reload to try again.', {
    failed: true,
  }),
);
