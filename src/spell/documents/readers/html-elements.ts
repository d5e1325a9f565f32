import { LIMIT, limitError } from '../limits.js';
import type { Region } from '../mask.js';

const namesOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const CODE = namesOf('code pre kbd samp var tt script style math xmp listing');
/** These can stand inside a word. */
export const INLINE = namesOf('a b i u s em strong mark small big span font wbr abbr ins');
const VOID = namesOf('area base br col embed hr img input link meta param source track wbr');
/** These end a paragraph, and the end tag of no lesser element reaches past them. */
export const BLOCK = namesOf(
  'address article aside blockquote body dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html li listing main nav ol p pre section summary table td th tr ul xmp',
);
/** A browser opens these again after the block that they were left open in. */
const REOPENED = namesOf('code tt');
/** What a start tag ends, and where it stops looking. */
const ENDS: readonly (readonly [
  starts: ReadonlySet<string>,
  ended: ReadonlySet<string>,
  within: ReadonlySet<string>,
])[] = [
  [BLOCK, namesOf('p'), namesOf('td th button')],
  [namesOf('li'), namesOf('li'), namesOf('ul ol menu')],
  [namesOf('dd dt'), namesOf('dd dt'), namesOf('dl')],
  [namesOf('td th tr'), namesOf('td th'), namesOf('table')],
  [namesOf('tr'), namesOf('tr'), namesOf('table')],
  [namesOf('option'), namesOf('option'), namesOf('select')],
];

interface OpenElement {
  readonly name: string;
  /** Where its start tag starts. */
  readonly start: number;
  readonly language: string | undefined;
}

/** Follows which elements are open, as far as it takes to tell code and the language of a text. */
export class OpenElements {
  /** Elements of code that have ended, in order. None is inside another. */
  readonly code: (readonly [start: number, end: number, name: string])[] = [];
  /** What a browser may show as code though no end tag says so. It is checked, and never changed. */
  readonly doubtful: Region[] = [];
  readonly #open: OpenElement[] = [];
  readonly #counts = new Map<string, number>();
  /** By name: where an element of code was ended without an end tag. */
  readonly #cutShort = new Map<string, number>();

  get depth(): number {
    return this.#open.length;
  }

  /** As the nearest `lang` has it. */
  get language(): string | undefined {
    return this.#open.at(-1)?.language;
  }

  get isInCode(): boolean {
    return this.#counts.has('pre') || this.#counts.has('code');
  }

  open(name: string, start: number, language: string | undefined): void {
    this.endBefore(name, start);
    if (VOID.has(name)) return;
    if (this.#open.length === LIMIT.htmlDepth) throw limitError('elements are nested over', LIMIT.htmlDepth, 'deep');
    this.#open.push({ name, start, language: language ?? this.language });
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  /** Ends what a start tag of this name would. */
  endBefore(name: string, offset: number): void {
    for (const [starts, ended, within] of ENDS)
      if (starts.has(name)) this.endDownTo(this.#placeOf(ended, within), offset);
  }

  close(name: string, start: number, end: number): void {
    const isOnTop = this.#open.at(-1)?.name === name;
    const place = isOnTop ? this.depth - 1 : this.#placeOf([name], BLOCK.has(name) ? undefined : BLOCK);
    if (place < this.depth) {
      this.endDownTo(place + 1, start);
      this.#pop(end, true);
    } else if (this.#cutShort.has(name)) {
      this.doubtful.push([this.#cutShort.get(name) as number, end]);
      this.#cutShort.delete(name);
    }
  }

  /** Ends elements as their parent does, which settles that what they held was theirs. */
  endDownTo(depth: number, offset: number): void {
    while (this.#open.length > depth) {
      const name = this.#pop(offset, true);
      if (CODE.has(name) && !this.#cutShort.has(name)) this.#cutShort.set(name, offset);
    }
  }

  /** Gives up on elements that were never closed. What follows the start tag of one is more likely prose than code. */
  abandonDownTo(depth: number, offset: number): void {
    while (this.#open.length > depth) this.#pop(offset, false);
  }

  finish(length: number): void {
    this.abandonDownTo(0, length);
    for (const [name, start] of this.#cutShort) if (REOPENED.has(name)) this.doubtful.push([start, length]);
  }

  #pop(end: number, isSettled: boolean): string {
    const { name, start } = this.#open.pop() as OpenElement;
    const count = (this.#counts.get(name) as number) - 1;
    if (count > 0) this.#counts.set(name, count);
    else this.#counts.delete(name);
    if (!CODE.has(name)) return name;
    if (isSettled) {
      while ((this.code.at(-1)?.[0] ?? -1) >= start) this.code.pop();
      this.code.push([start, end, name]);
    } else {
      this.doubtful.push([start, end]);
      if (!this.#cutShort.has(name)) this.#cutShort.set(name, end);
    }
    return name;
  }

  /** Of the innermost with one of these names, or the depth if there is none in reach. */
  #placeOf(names: Iterable<string>, within: ReadonlySet<string> | undefined): number {
    const sought = [...names].filter((name) => this.#counts.has(name));
    for (let place = sought.length > 0 ? this.depth - 1 : -1; place >= 0; place--) {
      if (sought.includes(this.#open[place].name)) return place;
      if (within?.has(this.#open[place].name)) break;
    }
    return this.depth;
  }
}
