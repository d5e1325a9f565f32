// Reads MDX. A scanner blanks the JavaScript, the JSX tags and the fenced code, and the rest is read as Markdown.
import type { DocumentContext } from '../document-context.js';
import { Mask, type Prose, type Region } from '../mask.js';
import { readScript } from './javascript.js';
import { type Embedded, MARKDOWN, readMarkdownWith } from './markdown.js';

/** Indentation means nothing in MDX, and its tags and fences are found before the parser runs. */
const MDX = MARKDOWN.configure({ remove: ['IndentedCode', 'FencedCode', 'HTMLBlock', 'HTMLTag'] });

/**
 * The start of anything that is not prose, or that could hide such a start: an escape, inline code or a link's target.
 */
const CONSTRUCT_START =
  /(?<fence>^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)]|\[\^[^\s\]]{1,99}\]:) ){0,200}(?:`{3,}(?=[^`\n]*$)|~{3,}))|(?<module>^(?:import +(?:['"{*]|type +\{|[\w$]+(?:,| +from +['"]))|export +(?:[{*]|default |(?:const|let|var) +\S+ *[=:,]|(?:async +)?function[ *]+[\w$]+ *\(|class +\w+ +(?:\{|extends))))|\\.|`+|\]\([^\s()]{0,2000}|<!--|[{<]/gm;
const TAG_START = /<\/?(?:[A-Za-z][\w.:-]*(?=[\s/>])|(?=>))/y;
const IN_TAG = /\s+|[\w$:-]+|=|"[^"]{0,5000}"|'[^']{0,5000}'|\/?>|\{/y;
const BLANK_LINE = /\n[ \t]*\n|$/g;
/** A brace that is not closed within so many characters is prose. The limit keeps the time linear if there are many. */
const REACH = { block: 100_000, inline: 2000 };
/** After so many unclosed braces, every brace gets the shorter reach. */
const MAX_LONG_FAILURES = 50;

/**
 * Finds the JavaScript and the JSX of a document. Where MDX itself would report something unclosed, the scanner leaves
 * it as prose. Each method returns the offset after its construct, or undefined if the text there is prose.
 */
class MdxScanner {
  readonly tags: Region[] = [];
  readonly comments: Region[] = [];
  readonly code: Region[] = [];
  readonly #text: string;
  #paragraphEnd = -1;
  #failures = 0;

  constructor(text: string) {
    this.#text = text;
    CONSTRUCT_START.lastIndex = 0;
    for (let found = CONSTRUCT_START.exec(text); found !== null; found = CONSTRUCT_START.exec(text))
      CONSTRUCT_START.lastIndex = this.#skip(found) ?? found.index + found[0].length;
  }

  #skip({ 0: token, index, groups }: RegExpExecArray): number | undefined {
    if (groups?.fence) return this.#fence(index, token);
    if (groups?.module) return this.#module(index);
    if (token === '{')
      return this.#expression(index, /(^|\n|>)[ \t]*$/.test(this.#text.slice(Math.max(0, index - 80), index)));
    if (token === '<') return this.#tag(index);
    if (token === '<!--') return this.#comment(index);
    if (token[0] !== '`') return undefined;
    const rest = this.#text.slice(index + token.length, Math.min(index + REACH.inline, this.#endOfParagraph(index)));
    const length = rest.search(new RegExp(`(?<!\`)${token}(?!\`)`));
    return length < 0 ? undefined : index + length + 2 * token.length;
  }

  #endOfParagraph(offset: number): number {
    BLANK_LINE.lastIndex = offset;
    if (offset > this.#paragraphEnd) this.#paragraphEnd = BLANK_LINE.exec(this.#text)?.index ?? this.#text.length;
    return this.#paragraphEnd;
  }

  #fence(start: number, opening: string): number {
    const mark = /[`~]+$/.exec(opening)?.[0] ?? '';
    // A fence inside a list or a block quote ends with its container at the latest.
    const outdented = opening.trim() === mark ? '' : '(?=\\n[^\\s>])|';
    const closing = new RegExp(`${outdented}\\n[ \\t>]*${mark[0]}{${mark.length},}[ \\t]*(?=\\n|$)|$`, 'g');
    closing.lastIndex = start + opening.length;
    closing.test(this.#text);
    this.code.push([start + opening.length - mark.length, closing.lastIndex]);
    return closing.lastIndex;
  }

  /** An `import` or `export` ends at the first blank line outside its braces. */
  #module(start: number): number {
    const text = this.#text;
    let end = this.#endOfParagraph(start);
    for (let next = start; next < end; next++) {
      if (text[next] !== '{') continue;
      next = (this.#endOfBraces(next, REACH.block) ?? next + 1) - 1;
      end = this.#endOfParagraph(next);
    }
    this.code.push([start, end]);
    this.comments.push([start, end]);
    return end;
  }

  #endOfBraces(start: number, reach: number): number | undefined {
    const allowed = this.#failures < MAX_LONG_FAILURES ? reach : Math.min(reach, REACH.inline);
    const { end } = readScript(this.#text.slice(start, start + allowed), 0, true);
    if (end === undefined) this.#failures++;
    return end && start + end;
  }

  #expression(start: number, isBlock: boolean): number | undefined {
    const end = this.#endOfBraces(
      start,
      isBlock ? REACH.block : Math.min(REACH.block, this.#endOfParagraph(start) - start),
    );
    if (end === undefined) return undefined;
    this.code.push([start, end]);
    if (/^\{\s*\/[*/]/.test(this.#text.slice(start, end))) this.comments.push([start, end]);
    return end;
  }

  #comment(start: number): number | undefined {
    const reach = this.#failures < MAX_LONG_FAILURES ? REACH.block : REACH.inline;
    const length = this.#text.slice(start, start + reach).indexOf('-->');
    if (length < 0) this.#failures++;
    else this.tags.push([start, start + length + 3]);
    return length < 0 ? undefined : start + length + 3;
  }

  #tag(start: number): number | undefined {
    const text = this.#text;
    const values: Region[] = [];
    TAG_START.lastIndex = start;
    if (!TAG_START.test(text)) return undefined;
    for (let next: number | undefined = TAG_START.lastIndex; next !== undefined; ) {
      IN_TAG.lastIndex = next;
      const token: string | undefined = IN_TAG.exec(text)?.[0];
      // Prose such as `a <b c` has a blank line before it comes to any `>`.
      if (
        token === undefined ||
        (values.length === 0 && /\n\s*\n/.test(token) && !text.slice(start, next).includes('='))
      )
        break;
      if (token.endsWith('>') && token.length <= 2) {
        for (const value of values) this.code.push(value);
        this.tags.push([start, next + token.length]);
        return next + token.length;
      }
      const end: number | undefined = token === '{' ? this.#endOfBraces(next, REACH.block) : next + token.length;
      if (token === '{' && end !== undefined) values.push([text[next - 1] === '=' ? next - 1 : next, end]);
      next = end;
    }
    return undefined;
  }
}

function findEmbedded(body: string): Embedded {
  const { code, tags, comments } = new MdxScanner(body);
  const mask = new Mask(body);
  for (const region of code) mask.blank(...region);
  const forHtml = mask.toString();
  for (const region of tags) mask.blank(...region);
  return { forHtml, forMarkdown: mask.toString(), tags, comments };
}

export const readMdx = (source: string, { language }: DocumentContext): Prose =>
  readMarkdownWith(source, language, MDX, findEmbedded);
