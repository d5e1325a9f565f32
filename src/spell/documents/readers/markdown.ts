import { Emoji, GFM, type MarkdownParser, parser } from '@lezer/markdown';
import type { DocumentContext } from '../document-context.js';
import { LIMIT, limitError } from '../limits.js';
import { Fill, Mask, type Prose, type Region, regionsOf } from '../mask.js';
import { frontMatterOf } from './front-matter.js';
import { anchoredWords, HtmlReader } from './html.js';
import { DIALECTS, GUARDS, QUOTED_HTML, tooDeep } from './markdown-dialects.js';

const FILLS: ReadonlyMap<string, Fill> = new Map([
  ...['CodeBlock', 'FencedCode', 'URL', 'Autolink', 'QuoteMark', 'TableDelimiter', 'DialectMark'].map(
    (name) => [name, Fill.Gap] as const,
  ),
  ['InlineCode', Fill.Code],
  ['EmphasisMark', Fill.Nothing],
  ['StrikethroughMark', Fill.Nothing],
]);
const HTML = /^(HTMLBlock|HTMLTag|Entity|Comment|ProcessingInstruction)/;
/** Blocks whose text is inline, and which end whatever element was opened in them. */
const LEAF = /^(Paragraph|Task|TableCell|Title|(ATX|Setext)Heading\d)$/;
const LOCKED = /^(Title|LinkTitle|Image|UnknownDirective|LinkReference)$/;
/** The lines of plugins, and brackets that the parser did not take for a link. */
const MAYBE_MARKUP = /^[ \t]*(?::::|--8<--|\*\[).*|\[[^[\]\n]{0,200}\]/gm;
const LINK_TARGET = /\]\([^()]{0,500}/g;
const HEADING = /^ {0,3}#.*|^.+(?=\r?\n(?:===|---))/gm;
/** The parser takes any `[b]` for a link, and then gives up on a link around it. */
const OUTER_LINK_END = /[^[\]]{0,200}\](\([^\s)]*|\[[^\]\n]{0,200}\])/y;
/** Code between the tags of Jekyll and Hugo. */
const TEMPLATE_CODE =
  /\{(?:%-?|\{[<%]) *(highlight|codeblock|code)\b(?:(?!\{(?:%-?|\{[<%]) *\1\b)[\s\S])*?\{(?:%-? *end|\{[<%] *\/ *)\1 *-?[%>]?\}+/g;
const COMMENT_AS_DEFINITION = /^\[[^\]]*\]:\s*(#|<>)\s/;

/** They hide no word, and the search for them takes time by the square of a run of spaces. */
const NO_HARD_BREAKS = { remove: ['HardBreak'] };

export const MARKDOWN: MarkdownParser = parser.configure([GFM, Emoji, DIALECTS, QUOTED_HTML, GUARDS, NO_HARD_BREAKS]);

/** What another syntax has found in the document, and has blanked for the parser. */
export interface Embedded {
  /** The document as the reader of HTML is to see it, and as the parser of Markdown is. */
  readonly forHtml: string;
  readonly forMarkdown: string;
  readonly tags: readonly Region[];
  readonly comments: readonly Region[];
}

type HtmlEvent = readonly [start: number, end: number, kind: 'html' | 'leafStart' | 'leafEnd'];

const keyOf = (label: string): string => label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();

/** Masks Markdown's own marks, and notes where its HTML is. */
class Marks {
  readonly events: HtmlEvent[] = [];
  readonly locked: Region[] = [];
  readonly comments: Region[] = [];
  readonly #text: string;
  readonly #mask: Mask;
  readonly #defined = new Set<string>();
  /** Links by a label, which is known to be markup only once its definition has been seen. */
  readonly #references: { link: Region; label: Region | undefined }[] = [];

  constructor(text: string, mask: Mask) {
    this.#text = text;
    this.#mask = mask;
  }

  read(tree: ReturnType<MarkdownParser['parse']>): void {
    let depth = 0;
    tree.iterate({
      enter: ({ name, from, to }) => {
        const fill = FILLS.get(name);
        if (fill !== undefined) this.#mask.hide(from, to, fill);
        else if (++depth > LIMIT.markdownDepth) throw tooDeep();
        else this.#enter(name, from, to);
        return fill === undefined;
      },
      leave: (node) => {
        const { name, from, to } = node;
        depth--;
        if (LEAF.test(name)) this.events.push([to, to, 'leafEnd']);
        if (name !== 'Link' && name !== 'Image' && name !== 'LinkReference') return;
        const label = node.node.getChild('LinkLabel');
        const marks = node.node.getChildren('LinkMark');
        if (name === 'LinkReference' && label) this.#define([from, to], label.to);
        else if (marks.length <= 2)
          this.#references.push({ link: [from, to], label: label ? [label.from, label.to] : undefined });
        else if (name === 'Link' && node.node.getChild('LinkTitle') === null)
          this.#hideAround(from, [marks[1].from, to]);
      },
    });
    for (const { link, label } of this.#references) this.#resolve(link, label);
  }

  #enter(name: string, from: number, to: number): void {
    const text = this.#text;
    if (LOCKED.test(name)) this.locked.push([from, to]);
    if (LEAF.test(name)) this.events.push([from, from, 'leafStart']);
    else if (HTML.test(name)) this.events.push([from, to, 'html']);
    else if (name === 'Escape') this.#mask.hide(from, from + 1, Fill.Nothing);
    else if (name === 'FootnoteLabel') this.#define([from, to], to - 1);
    else if (name === 'FootnoteReference') this.#references.push({ link: [from, to], label: [from, to] });
    // In `Note:this: that` the colons are punctuation.
    else if (name === 'Emoji' && !/[\p{L}\p{N}]/u.test((text[from - 1] ?? '') + (text[to] ?? '')))
      this.#mask.hide(from, to);
  }

  #define([from, to]: Region, labelEnd: number): void {
    const isComment = COMMENT_AS_DEFINITION.test(this.#text.slice(from, to));
    this.#defined.add(keyOf(this.#text.slice(from, labelEnd)));
    this.#mask.hide(from, isComment ? to : labelEnd);
    if (isComment) this.comments.push([from, to]);
  }

  /** A link can be a part of a word. */
  #hideAround(start: number, tail: Region): void {
    this.#mask.hide(start, start + 1, Fill.Nothing);
    this.#mask.hide(...tail, Fill.Nothing);
  }

  #resolve([from, to]: Region, label: Region | undefined): void {
    const text = this.#text;
    const textEnd = label?.[0] ?? to;
    const isNamed = label !== undefined && label[1] - label[0] > 2;
    const key = keyOf(isNamed ? text.slice(...label) : text.slice(text[from] === '!' ? from + 1 : from, textEnd));
    if (isNamed && this.#defined.has(key)) {
      this.#mask.hide(...label);
      if (textEnd > from) this.#hideAround(from, [textEnd - 1, to]);
      return;
    }
    // A change would break the link, or make one.
    this.locked.push([from, to]);
    OUTER_LINK_END.lastIndex = to;
    const target = this.#defined.has(key) ? undefined : OUTER_LINK_END.exec(text)?.[1];
    if (target !== undefined && (target[0] === '(' || this.#defined.has(keyOf(target))))
      this.#mask.hide(OUTER_LINK_END.lastIndex - target.length, OUTER_LINK_END.lastIndex);
  }
}

function parse(markdown: MarkdownParser, text: string): ReturnType<MarkdownParser['parse']> {
  try {
    return markdown.parse(text);
  } catch (error) {
    throw error instanceof RangeError && error.message.includes('call stack') ? tooDeep() : error;
  }
}

function readHtml(html: HtmlReader, events: readonly HtmlEvent[], length: number, isJsx: boolean): void {
  let [done, depth] = [0, 0];
  for (const [start, end, kind] of events) {
    if (start < done || (isJsx && kind !== 'html')) continue;
    html.pass(done, start);
    done = end;
    if (kind === 'html') html.read(start, end);
    else if (kind === 'leafEnd') html.elements.abandonDownTo(depth, end);
    else {
      html.elements.endBefore('p', start);
      depth = html.elements.depth;
    }
  }
  html.pass(done, length);
}

/** Markdown's own marks are masked first, and then the HTML between them. `embed` gets the text without its front matter. */
export function readMarkdown(
  source: string,
  language: string | undefined,
  markdown: MarkdownParser,
  embed?: (body: string) => Embedded,
): Prose {
  if (source.length > LIMIT.markdownLength)
    throw limitError('this Markdown has over', LIMIT.markdownLength, 'characters');
  // The parser does not know a carriage return for a line end.
  const whole = source.replace(/\r\n?/g, (end) => (end === '\r' ? '\n' : ' \n'));
  const front = frontMatterOf(whole);
  const body =
    '\n'.repeat(front.length) + whole.slice(front.length).replace(TEMPLATE_CODE, (code) => code.replace(/[^\n]/g, ' '));
  const embedded = embed?.(body);
  const mask = new Mask(embedded?.forHtml ?? body);
  const marks = new Marks(embedded?.forMarkdown ?? body, mask);
  marks.read(parse(markdown, embedded?.forMarkdown ?? body));
  const html = new HtmlReader(mask.toString(), language);
  const tags = (embedded?.tags ?? []).map(([start, end]): HtmlEvent => [start, end, 'html']);
  readHtml(
    html,
    embedded ? marks.events.concat(tags).sort(([a], [b]) => a - b) : marks.events,
    body.length,
    !!embedded,
  );
  const prose = html.finish();
  const text = front + prose.text.slice(front.length);
  const head: Region = [0, front.length];
  return {
    text,
    comments: [head].concat(prose.comments, marks.comments, embedded?.comments ?? []),
    locked: () => [
      head,
      ...marks.locked,
      ...prose.locked(),
      ...regionsOf(text, MAYBE_MARKUP),
      ...regionsOf(source, LINK_TARGET),
      ...anchoredWords(source, text, HEADING),
    ],
  };
}

export const proseOf = (source: string, { language }: DocumentContext): Prose =>
  readMarkdown(source, language, MARKDOWN);
