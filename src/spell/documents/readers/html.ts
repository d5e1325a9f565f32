// Reads HTML: the text that a visitor sees is checked, and tags, code and elements in another language are masked.
import { Tokenizer } from 'htmlparser2';
import type { DocumentContext } from '../document-context.js';
import { Fill, findRegions, Mask, type Prose, type Region } from '../mask.js';
import { CODE, INLINE, OpenElements } from './html-elements.js';

/** The attributes whose values are shown to visitors. The last few are common props of MDX components. */
const SHOWN_ATTRIBUTE = /^(alt|title|placeholder|label|aria-(label|description)|summary|description|caption|text)$/;
const SHOWN_META = /^(\w+:)?(description|title)$/i;
const BUTTON = /^(submit|button|reset)$/i;
/**
 * A `lang` on these gives the page's language. A page in another language is checked, as the user asked, but not
 * changed.
 */
const ROOTS = ['html', 'body'];
const BLOCKS_OF_CODE = ['pre', 'script', 'style', 'xmp', 'listing'];
/** Template placeholders and TeX mathematics, which are checked but never changed. */
const MAYBE_MARKUP = /\{[^{}]{0,1000}\}|\$\$[^$]{0,5000}\$\$|\$[^\s$][^\n$]{0,200}\$|<%[^%]{0,1000}%>/g;

interface Attribute {
  readonly name: string;
  start: number;
  end: number;
}

interface StartTag {
  readonly name: string;
  readonly start: number;
  readonly attributes: Attribute[];
}

const parseLanguage = (tag: string | undefined): string | undefined => /^[a-z]+/i.exec(tag ?? '')?.[0].toLowerCase();

/** Masks the HTML of a document. In Markdown, the HTML comes in pieces with other text between them. */
export class HtmlReader {
  readonly elements = new OpenElements();
  readonly #source: string;
  readonly #mask: Mask;
  readonly #language: string | undefined;
  readonly #comments: Region[] = [];
  readonly #locked: Region[] = [];
  #pageLanguage: string | undefined;
  #isForeignPage = false;

  constructor(source: string, language: string | undefined) {
    this.#source = source;
    this.#mask = new Mask(source);
    this.#language = language;
  }

  /** Masks text that is in an element of another language, or only locks it if the dictionary's language is unknown. */
  applyLanguage(start: number, end: number): void {
    const { language } = this.elements;
    if (language === undefined || language === (this.#language ?? this.#pageLanguage)) return;
    if (this.#language === undefined) this.#locked.push([start, end]);
    else this.#mask.hide(start, end);
  }

  /** Reads one piece of HTML. */
  read(from: number, to: number): void {
    const source = this.#source;
    const mask = this.#mask;
    const nameAt = (start: number, end: number): string => source.slice(from + start, from + end).toLowerCase();
    let tag: StartTag = { name: '', start: 0, attributes: [] };
    mask.hide(from, to);
    const tokenizer = new Tokenizer(
      { decodeEntities: true },
      {
        ontext: (start, end) => {
          mask.show(from + start, from + end);
          this.applyLanguage(from + start, from + end);
        },
        ontextentity: (codePoint, end) => {
          const start = source.lastIndexOf('&', from + end - 1);
          mask.replace(start, from + end, codePoint);
          this.applyLanguage(start, from + end);
        },
        onopentagname(start, end) {
          tag = { name: nameAt(start, end), start: from + start - 1, attributes: [] };
        },
        onattribname: (start, end) => tag.attributes.push({ name: nameAt(start, end), start: 0, end: from + end }),
        onattribdata(start, end) {
          const attribute = tag.attributes[tag.attributes.length - 1];
          attribute.start ||= from + start;
          attribute.end = from + end;
        },
        onattribentity() {
          const attribute = tag.attributes[tag.attributes.length - 1];
          const start = source.indexOf('&', attribute.end);
          attribute.start ||= start;
          attribute.end = start + (/^&#?\w+;?/.exec(source.slice(start, start + 40))?.[0].length ?? 1);
        },
        onopentagend: (end) => this.#open(tag, from + end + 1),
        onselfclosingtag: (end) => {
          this.#open(tag, from + end + 1);
          // HTML ignores the slash, but XHTML and JSX close the element, and that guess leaves more prose to check.
          if (CODE.has(tag.name)) this.elements.endDownTo(this.elements.depth - 1, from + end + 1);
          else this.elements.close(tag.name, tag.start, from + end + 1);
        },
        onclosetag: (start, end) => {
          const [name, tagEnd] = [nameAt(start, end), Math.min(to, source.indexOf('>', from + end) + 1 || to)];
          if (INLINE.has(name)) mask.hide(from + start - 2, tagEnd, Fill.Nothing);
          this.elements.close(name, from + start - 2, tagEnd);
        },
        oncomment: (start, end) => this.elements.isInCode || this.#comments.push([from + start, from + end]),
        onattribend() {},
        oncdata() {},
        ondeclaration() {},
        onprocessinginstruction() {},
        onend() {},
      },
    );
    tokenizer.write(source.slice(from, to));
    tokenizer.end();
  }

  finish(): Required<Prose> {
    const { elements } = this;
    elements.finish(this.#source.length);
    for (const [start, end, name] of elements.code) {
      this.#mask.hide(start, end);
      if (name === 'script' || name === 'style') this.#comments.push([start, end]);
      if (!BLOCKS_OF_CODE.includes(name)) this.#mask.hide(end - 1, end, Fill.Code);
    }
    const text = this.#mask.toString();
    const locked = (): Region[] =>
      this.#isForeignPage
        ? [[0, text.length]]
        : this.#locked.concat(elements.doubtful, findRegions(text, MAYBE_MARKUP));
    return { text, locked, comments: this.#comments };
  }

  #open({ name, start, attributes }: StartTag, end: number): void {
    const textOf = (wanted: string): string | undefined => {
      const attribute = attributes.find((candidate) => candidate.name === wanted && candidate.start > 0);
      return attribute && this.#source.slice(attribute.start, attribute.end);
    };
    const language = parseLanguage(textOf('lang') ?? textOf('xml:lang'));
    if (ROOTS.includes(name) && language !== undefined) {
      this.#pageLanguage = language;
      this.#isForeignPage = language !== (this.#language ?? language);
    }
    this.elements.open(name, start, ROOTS.includes(name) ? undefined : language);
    const shown = attributes.filter(
      (candidate) =>
        candidate.start > 0 &&
        (SHOWN_ATTRIBUTE.test(candidate.name) ||
          (candidate.name === 'content' &&
            name === 'meta' &&
            SHOWN_META.test(textOf('name') ?? textOf('property') ?? '')) ||
          (candidate.name === 'value' && name === 'input' && BUTTON.test(textOf('type') ?? ''))),
    );
    if (shown.length === 0 && INLINE.has(name)) this.#mask.hide(start, end, Fill.Nothing);
    for (const attribute of language === undefined || language === (this.#language ?? language) ? shown : [])
      this.#showValue(attribute);
  }

  #showValue({ start, end }: Attribute): void {
    this.#mask.show(start, end);
    this.#locked.push([start, end]);
    for (const [from, to] of findRegions(this.#source.slice(start, end), /&#?\w+;?/g, start)) this.read(from, to);
    this.applyLanguage(start, end);
  }
}

/** The prose of a page is its text and title, alt text, tooltips and buttons. */
export function readHtml(html: string, { language }: DocumentContext): Prose {
  const reader = new HtmlReader(html, language);
  reader.read(0, html.length);
  const prose = reader.finish();
  return { ...prose, locked: () => [...prose.locked(), ...findLinkedHeadingWords(html, prose.text, HEADING)] };
}

const HEADING = /<h[1-6][\s>].{0,500}/gi;

/** The words of headings that a `#fragment` link in the same document points to. Changing one would break the link. */
export function findLinkedHeadingWords(source: string, text: string, heading: RegExp): Region[] {
  const fragments = source.match(/(?<=[("' ]#)[^\s"')]+/g) ?? [];
  const named = new Set(fragments.flatMap((fragment) => fragment.toLowerCase().split('-')));
  return (named.size > 0 ? findRegions(source, heading) : [])
    .flatMap(([start, end]) => findRegions(text.slice(start, end), /\p{L}+/gu, start))
    .filter(([start, end]) => named.has(text.slice(start, end).toLowerCase()));
}
