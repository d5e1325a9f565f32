// Reads Markdown in two passes. The first masks Markdown's own syntax from Lezer's parse tree, and the second reads the
// HTML that the first one found.
import { Emoji, GFM, type MarkdownParser, parser } from '@lezer/markdown';
import type { DocumentContext } from '../document-context.js';
import { LIMIT, limitError } from '../limits.js';
import { Fill, findRegions, Mask, type Prose, type Region } from '../mask.js';
import { maskFrontMatter } from './front-matter.js';
import { findLinkedHeadingWords, HtmlReader } from './html.js';
import { DIALECTS, depthError, GUARDS, QUOTED_HTML } from './markdown-dialects.js';

/** The nodes that are masked whole, and what they are masked with. */
const FILLS: ReadonlyMap<string, Fill> = new Map([
  ...['CodeBlock', 'FencedCode', 'URL', 'Autolink', 'QuoteMark', 'TableDelimiter', 'DialectMark'].map(
    (name) => [name, Fill.Gap] as const,
  ),
  ['InlineCode', Fill.Code],
  ['EmphasisMark', Fill.Nothing],
  ['StrikethroughMark', Fill.Nothing],
]);
const HTML = /^(HTMLBlock|HTMLTag|Entity|Comment|ProcessingInstruction)/;
/** The blocks that hold inline text. An HTML element that is opened in one ends with it. */
const LEAF = /^(Paragraph|Task|TableCell|Title|(ATX|Setext)Heading\d)$/;
/** The nodes that are checked but never changed. */
const LOCKED = /^(Title|LinkTitle|Image|UnknownDirective|LinkReference)$/;
/**
 * Lines in the syntax of common plugins, and brackets that the parser did not take for a link. They are never changed.
 */
const MAYBE_MARKUP = /^[ \t]*(?::::|--8<--|\*\[).*|\[[^[\]\n]{0,200}\]/gm;
const LINK_TARGET = /\]\([^()]{0,500}/g;
const HEADING = /^ {0,3}#.*|^.+(?=\r?\n(?:===|---))/gm;
/**
 * In `[a [b]](url)`, the parser takes `[b]` for a link and misses the outer one. This matches the rest of the outer
 * link.
 */
const OUTER_LINK_END = /[^[\]]{0,200}\](\([^\s)]*|\[[^\]\n]{0,200}\])/y;
/** Code between the tags of Jekyll and Hugo. */
const TEMPLATE_CODE =
  /\{(?:%-?|\{[<%]) *(highlight|codeblock|code)\b(?:(?!\{(?:%-?|\{[<%]) *\1\b)[\s\S])*?\{(?:%-? *end|\{[<%] *\/ *)\1 *-?[%>]?\}+/g;
/** The idiom `[//]: # (comment)`. */
const COMMENT_AS_DEFINITION = /^\[[^\]]*\]:\s*(#|<>)\s/;

/** Hard breaks hide no word, and the parser's search for them takes quadratic time in a run of spaces. */
const NO_HARD_BREAKS = { remove: ['HardBreak'] };

export const MARKDOWN: MarkdownParser = parser.configure([GFM, Emoji, DIALECTS, QUOTED_HTML, GUARDS, NO_HARD_BREAKS]);

/** The JavaScript and JSX that the MDX reader has found in a document. */
export interface Embedded {
  /** The document with its JavaScript blanked. */
  readonly forHtml: string;
  /** The document with both its JavaScript and its JSX tags blanked. */
  readonly forMarkdown: string;
  readonly tags: readonly Region[];
  readonly comments: readonly Region[];
}

type HtmlEvent = readonly [start: number, end: number, kind: 'html' | 'leafStart' | 'leafEnd'];

const labelKey = (label: string): string => label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();

/** The first pass. It masks Markdown's syntax, and records where the HTML is. */
class SyntaxMasker {
  readonly events: HtmlEvent[] = [];
  readonly locked: Region[] = [];
  readonly comments: Region[] = [];
  readonly #text: string;
  readonly #mask: Mask;
  readonly #defined = new Set<string>();
  /** Reference links. A label is markup only if it is defined somewhere, so they are resolved at the end. */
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
        else if (++depth > LIMIT.markdownDepth) throw depthError();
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
        // A link with only its two brackets, and no `(url)`, is a reference.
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
    this.#defined.add(labelKey(this.#text.slice(from, labelEnd)));
    this.#mask.hide(from, isComment ? to : labelEnd);
    if (isComment) this.comments.push([from, to]);
  }

  /** Hides a link's brackets and target without separating words, since a link may cover part of a word. */
  #hideAround(start: number, tail: Region): void {
    this.#mask.hide(start, start + 1, Fill.Nothing);
    this.#mask.hide(...tail, Fill.Nothing);
  }

  #resolve([from, to]: Region, label: Region | undefined): void {
    const text = this.#text;
    const textEnd = label?.[0] ?? to;
    const isNamed = label !== undefined && label[1] - label[0] > 2;
    const key = labelKey(isNamed ? text.slice(...label) : text.slice(text[from] === '!' ? from + 1 : from, textEnd));
    if (isNamed && this.#defined.has(key)) {
      this.#mask.hide(...label);
      if (textEnd > from) this.#hideAround(from, [textEnd - 1, to]);
      return;
    }
    // The text may serve as the label, so correcting it could break a link or create one.
    this.locked.push([from, to]);
    OUTER_LINK_END.lastIndex = to;
    const target = this.#defined.has(key) ? undefined : OUTER_LINK_END.exec(text)?.[1];
    if (target !== undefined && (target[0] === '(' || this.#defined.has(labelKey(target))))
      this.#mask.hide(OUTER_LINK_END.lastIndex - target.length, OUTER_LINK_END.lastIndex);
  }
}

function parse(markdown: MarkdownParser, text: string): ReturnType<MarkdownParser['parse']> {
  try {
    return markdown.parse(text);
  } catch (error) {
    throw error instanceof RangeError && error.message.includes('call stack') ? depthError() : error;
  }
}

/** The second pass. A JSX element may span paragraphs, so with `isJsx` the end of a paragraph closes nothing. */
function feedHtmlReader(html: HtmlReader, events: readonly HtmlEvent[], length: number, isJsx: boolean): void {
  let [done, depth] = [0, 0];
  for (const [start, end, kind] of events) {
    if (start < done || (isJsx && kind !== 'html')) continue;
    html.applyLanguage(done, start);
    done = end;
    if (kind === 'html') html.read(start, end);
    else if (kind === 'leafEnd') html.elements.abandonDownTo(depth, end);
    else {
      html.elements.endBefore('p', start);
      depth = html.elements.depth;
    }
  }
  html.applyLanguage(done, length);
}

/**
 * Reads Markdown with the given parser. `embed` finds embedded code, such as MDX's JavaScript. It is given the text
 * with the front matter blanked.
 */
export function readMarkdownWith(
  source: string,
  language: string | undefined,
  markdown: MarkdownParser,
  embed?: (body: string) => Embedded,
): Prose {
  if (source.length > LIMIT.markdownLength)
    throw limitError('this Markdown has over', LIMIT.markdownLength, 'characters');
  // The parser does not treat a carriage return as a line end.
  const whole = source.replace(/\r\n?/g, (end) => (end === '\r' ? '\n' : ' \n'));
  const front = maskFrontMatter(whole);
  const body =
    '\n'.repeat(front.length) + whole.slice(front.length).replace(TEMPLATE_CODE, (code) => code.replace(/[^\n]/g, ' '));
  const embedded = embed?.(body);
  const mask = new Mask(embedded?.forHtml ?? body);
  const marks = new SyntaxMasker(embedded?.forMarkdown ?? body, mask);
  marks.read(parse(markdown, embedded?.forMarkdown ?? body));
  const html = new HtmlReader(mask.toString(), language);
  const tags = (embedded?.tags ?? []).map(([start, end]): HtmlEvent => [start, end, 'html']);
  feedHtmlReader(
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
      ...findRegions(text, MAYBE_MARKUP),
      ...findRegions(source, LINK_TARGET),
      ...findLinkedHeadingWords(source, text, HEADING),
    ],
  };
}

export const readMarkdown = (source: string, { language }: DocumentContext): Prose =>
  readMarkdownWith(source, language, MARKDOWN);
