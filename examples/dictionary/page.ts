// An English dictionary that works offline. One `FuzzyIndex` gives it lookup, completion and browsing. Words and
// definitions only ever become text nodes, and never markup.
import { FuzzyIndex, type RecordEntry } from 'lexomaton/records';
import type { Headword } from './headword.js';

const MATCH_COUNT = 10;
/** The number of words that each click on Earlier or Later adds to the list. */
const PAGE_LENGTH = 8;

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const buildElement = (tag: string, text: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent: text });

const input = byId<HTMLInputElement>('query');
const status = byId('status');

async function loadIndex(): Promise<FuzzyIndex<Headword>> {
  const response = await fetch('wordnet.index');
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return FuzzyIndex.fromBytes(await response.arrayBuffer());
}

/** The word itself comes first, then words that start with the text, and then words that it may be a typo of. */
function findHeadwords(index: FuzzyIndex<Headword>, text: string): Headword[] {
  const options = { limit: MATCH_COUNT, transpositions: true };
  const edits = text.length > 4 ? 2 : 1;
  const matches = [
    ...index.fuzzy(text, 0, options),
    ...index.complete(text, options),
    ...index.fuzzy(text, edits, options),
    ...(text.length > 4 ? index.complete(text, { ...options, maxDistance: 1 }) : []),
  ];
  return [...new Set(matches.map(({ record }) => record))].slice(0, MATCH_COUNT);
}

function buildWordItem(index: FuzzyIndex<Headword>, headword: Headword): HTMLElement {
  const button = buildElement('button', headword.word);
  button.onclick = () => {
    showHeadword(index, headword);
    byId('word').focus();
  };
  const item = document.createElement('li');
  item.append(button);
  return item;
}

function showHeadword(index: FuzzyIndex<Headword>, { word, senses }: Headword): void {
  byId('word').textContent = word;
  byId('senses').replaceChildren(
    ...senses.map(([partOfSpeech, definition]) => {
      const item = document.createElement('li');
      item.append(buildElement('i', partOfSpeech), ` ${definition}`);
      return item;
    }),
  );
  byId('neighbours').replaceChildren();
  browse(index, 'earlier', index.range({ to: word, reverse: true }));
  browse(index, 'later', index.range({ from: word }));
  byId('entry').hidden = false;
}

/** Lists the first few entries, and makes a button list more. `range` is lazy, so only the words shown are read. */
function browse(
  index: FuzzyIndex<Headword>,
  direction: 'earlier' | 'later',
  entries: Iterator<RecordEntry<Headword>>,
): void {
  const button = byId<HTMLButtonElement>(direction);
  let next = entries.next();
  const listMore = (): void => {
    for (let count = 0; count < PAGE_LENGTH && !next.done; count++, next = entries.next())
      byId('neighbours')[direction === 'earlier' ? 'prepend' : 'append'](buildWordItem(index, next.value.record));
    button.disabled = next.done === true;
  };
  button.onclick = listMore;
  listMore();
}

function search(index: FuzzyIndex<Headword>): void {
  const text = input.value.trim();
  const found = text === '' ? [] : findHeadwords(index, text);
  byId('matches').replaceChildren(...found.map((headword) => buildWordItem(index, headword)));
  status.textContent =
    text === '' ? `${index.size.toLocaleString('en')} words` : found.length === 0 ? 'No matches' : '';
  if (found.length > 0) showHeadword(index, found[0]);
  else byId('entry').hidden = true;
}

try {
  const index = await loadIndex();
  input.oninput = () => search(index);
  search(index);
  // Without a service worker, as on a site without HTTPS, the page still works for as long as it stays open.
  navigator.serviceWorker?.register('service-worker.js').catch(console.warn);
} catch (error) {
  status.textContent = `The dictionary could not be loaded. ${(error as Error).message}`;
}
