// A combo box over a Typeahead: the arrows move, Enter takes, and Escape closes.
import { Typeahead } from 'lexomaton/autocomplete';
import { byId, element, withRanges } from './dom.js';

const box = byId<HTMLInputElement>('search');
const list = byId('results');
let index = new Typeahead(countries());
let active = 0;

/** The browser knows their names, so the page needs no list. */
function countries(): Set<string> {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return new Set(letters.flatMap((first) => letters.flatMap((second) => names.of(first + second) ?? [])));
}

export function searchAmong(items: readonly string[], name: string): void {
  index = new Typeahead(items);
  box.placeholder = `Search ${name}`;
  show([]);
}

function show(options: readonly HTMLElement[]): void {
  list.replaceChildren(...options);
  box.setAttribute('aria-expanded', String(options.length > 0));
  activate(0);
}

function activate(place: number): void {
  const options = [...list.children];
  active = (place + options.length) % Math.max(1, options.length);
  for (const [own, option] of options.entries()) option.setAttribute('aria-selected', String(own === active));
  box.setAttribute('aria-activedescendant', options[active]?.id ?? '');
}

function take(option: Element): void {
  box.value = option.textContent ?? '';
  show([]);
}

function search(): void {
  show(
    index.search(box.value, { limit: 6 }).map(({ item, ranges }, place) => {
      const option = Object.assign(element('div', ''), { id: `result-${place}`, role: 'option' });
      option.append(withRanges(item, ranges, 'strong'));
      option.addEventListener('click', () => take(option));
      return option;
    }),
  );
}

box.addEventListener('input', search);
box.addEventListener('blur', () => show([]));
// Pressing on a result must not take the focus, which would close the list before the click.
list.addEventListener('mousedown', (event) => event.preventDefault());
box.addEventListener('keydown', (event) => {
  const option = list.children[active];
  if (event.isComposing) return;
  if (event.key === 'ArrowDown' && option === undefined) search();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    activate(active + (event.key === 'ArrowDown' ? 1 : -1));
  else if (event.key === 'Enter' && option !== undefined) take(option);
  else if (event.key === 'Escape') show([]);
  else return;
  event.preventDefault();
});
