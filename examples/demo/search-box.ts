// The search box, which is an ARIA combobox: the arrow keys move, Enter chooses, and Escape closes the list.
import { buildElement, buildHighlighted, byId } from './dom.js';
import type { Search, SearchResult } from './searches.js';

const MAX_RESULTS = 20;

const box = byId<HTMLInputElement>('search');
const list = byId('results');
const message = byId('search-status');

let current: Search | undefined;
let selected = 0;

/** Makes the box use this search from now on. */
export function searchWith(search: Search): void {
  current = search;
  box.placeholder = search.placeholder;
  box.value = '';
  close();
}

function search(): void {
  if (current === undefined || box.value.trim() === '') {
    close();
    return;
  }
  const results = current.find(box.value, MAX_RESULTS);
  show(results.map(buildOption), results.length === 0 ? 'No matches' : '');
}

function buildOption({ item, ranges }: SearchResult, index: number): HTMLElement {
  const option = Object.assign(buildElement('div', ''), { id: `result-${index}`, role: 'option' });
  option.append(buildHighlighted(item, ranges, 'strong'));
  option.addEventListener('click', () => choose(option));
  return option;
}

function show(options: readonly HTMLElement[], text: string): void {
  list.replaceChildren(...options);
  message.textContent = text;
  box.setAttribute('aria-expanded', String(options.length > 0));
  select(0);
  if (text !== '') message.scrollIntoView({ block: 'nearest' });
}

function close(): void {
  show([], '');
}

/** Selects a result, wrapping round at either end of the list. */
function select(index: number): void {
  const options = [...list.children];
  selected = (index + options.length) % Math.max(1, options.length);
  for (const [own, option] of options.entries()) option.setAttribute('aria-selected', String(own === selected));
  box.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
  options[selected]?.scrollIntoView({ block: 'nearest' });
}

function choose(option: Element): void {
  box.value = option.textContent ?? '';
  close();
}

box.addEventListener('input', search);
box.addEventListener('blur', close);
// Pressing on a result must not take the focus, which would close the list before the click.
list.addEventListener('mousedown', (event) => event.preventDefault());
box.addEventListener('keydown', (event) => {
  const option = list.children[selected];
  if (event.isComposing) return;
  if (event.key === 'ArrowDown' && option === undefined) search();
  else if (event.key === 'ArrowDown') select(selected + 1);
  else if (event.key === 'ArrowUp') select(selected - 1);
  else if (event.key === 'Enter' && option !== undefined) choose(option);
  else if (event.key === 'Escape') close();
  else return;
  event.preventDefault();
});
