// Tracks which HTML elements are open, to tell whether text is code and which language it is in. It follows only as
// much of HTML's tree construction as that takes: void elements, implied end tags, and elements that are never closed.
import { LIMIT, limitError } from '../limits.js';
import type { Region } from '../mask.js';

const namesOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** The elements whose content is not prose. */
export const CODE = namesOf('code pre kbd samp var tt script style math xmp listing');
/** The elements whose tags can stand inside a word. */
export const INLINE = namesOf('a b i u s em strong mark small big span font wbr abbr ins');
const VOID = namesOf('area base br col embed hr img input link meta param source track wbr');
/** A block element ends an open paragraph. The end tag of an inline element cannot close anything outside it. */
export const BLOCK = namesOf(
  'address article aside blockquote body dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html li listing main nav ol p pre section summary table td th tr ul xmp',
);
/** If one of these is still open when its block ends, a browser opens it again in the next block. */
const REOPENED = namesOf('code tt');
/** Implied end tags: a tag in `starts` closes the nearest open element in `ended`, unless one in `within` is nearer. */
const IMPLIED_ENDS: readonly (readonly [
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
  /** The offset of its start tag. */
  readonly start: number;
  readonly language: string | undefined;
}

/** The stack of open elements. */
export class OpenElements {
  /** The outermost code elements that have been closed, in order. */
  readonly code: (readonly [start: number, end: number, name: string])[] = [];
  /** Text after an unclosed code element, which a browser may show as code. It is checked, but never changed. */
  readonly doubtful: Region[] = [];
  readonly #open: OpenElement[] = [];
  /** How many elements of each name are open. */
  readonly #counts = new Map<string, number>();
  /** For each name of a code element, the offset at which one was closed without an end tag. */
  readonly #unclosed = new Map<string, number>();

  get depth(): number {
    return this.#open.length;
  }

  /** The language that the nearest `lang` attribute gives. */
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

  /** Closes the elements whose end is implied by a start tag of this name. */
  endBefore(name: string, offset: number): void {
    for (const [starts, ended, within] of IMPLIED_ENDS)
      if (starts.has(name)) this.endDownTo(this.#indexOf(ended, within), offset);
  }

  close(name: string, start: number, end: number): void {
    const isOnTop = this.#open.at(-1)?.name === name;
    const index = isOnTop ? this.depth - 1 : this.#indexOf([name], BLOCK.has(name) ? undefined : BLOCK);
    if (index < this.depth) {
      this.endDownTo(index + 1, start);
      this.#pop(end, true);
    } else if (this.#unclosed.has(name)) {
      this.doubtful.push([this.#unclosed.get(name) as number, end]);
      this.#unclosed.delete(name);
    }
  }

  /** Closes elements because their parent ends. The content of a code element among them counts as code. */
  endDownTo(depth: number, offset: number): void {
    while (this.#open.length > depth) {
      const name = this.#pop(offset, true);
      if (CODE.has(name) && !this.#unclosed.has(name)) this.#unclosed.set(name, offset);
    }
  }

  /**
   * Drops elements that were never closed. An unclosed `<code>` is usually a mention of the tag, so its content stays
   * prose.
   */
  abandonDownTo(depth: number, offset: number): void {
    while (this.#open.length > depth) this.#pop(offset, false);
  }

  finish(length: number): void {
    this.abandonDownTo(0, length);
    for (const [name, start] of this.#unclosed) if (REOPENED.has(name)) this.doubtful.push([start, length]);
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
      if (!this.#unclosed.has(name)) this.#unclosed.set(name, end);
    }
    return name;
  }

  /**
   * The stack index of the innermost element with one of these names, or `depth` if one in `within` comes first or
   * there is none.
   */
  #indexOf(names: Iterable<string>, within: ReadonlySet<string> | undefined): number {
    const sought = [...names].filter((name) => this.#counts.has(name));
    for (let index = sought.length > 0 ? this.depth - 1 : -1; index >= 0; index--) {
      if (sought.includes(this.#open[index].name)) return index;
      if (within?.has(this.#open[index].name)) break;
    }
    return this.depth;
  }
}
