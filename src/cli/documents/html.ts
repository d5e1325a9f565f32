import { Tokenizer } from 'htmlparser2';
import { Fill, Mask, type Prose } from './mask.js';

const CODE = new Set(['code', 'pre', 'kbd', 'samp', 'var', 'tt', 'script', 'style', 'math', 'xmp']);
/** These can stand inside a word. */
const INLINE = new Set([
  'a',
  'b',
  'i',
  'u',
  's',
  'em',
  'strong',
  'mark',
  'small',
  'big',
  'span',
  'font',
  'wbr',
  'abbr',
  'ins',
]);
const SEEN_ATTRIBUTES = new Set(['alt', 'title', 'placeholder', 'aria-label']);

/** What a reader of the page sees: its text and title, alt text and tooltips. */
export function proseOf(html: string): Prose {
  const mask = new Mask(html);
  mask.hide(0, html.length);
  const comments: [number, number][] = [];
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  let code: { name: string; depth: number } | undefined;
  let tag = { name: '', start: 0, hasProse: false };
  let isSeen = false;
  let valueEnd = 0;

  const endTag = (end: number): void => {
    if (INLINE.has(tag.name) && !tag.hasProse && code === undefined) mask.hide(tag.start, end + 1, Fill.Nothing);
  };
  const tokenizer = new Tokenizer(
    { decodeEntities: true },
    {
      ontext: (start, end) => code === undefined && mask.show(start, end),
      ontextentity: (codePoint, end) =>
        code === undefined && mask.replace(html.lastIndexOf('&', end - 1), end, codePoint),
      onopentagname(start, end) {
        tag = { name: nameAt(start, end), start: start - 1, hasProse: false };
        if (code === undefined && CODE.has(tag.name)) code = { name: tag.name, depth: 0 };
        if (code?.name === tag.name) code.depth++;
      },
      onopentagend: endTag,
      onselfclosingtag(end) {
        if (code?.name === tag.name && --code.depth === 0) code = undefined;
        endTag(end);
      },
      onclosetag(start, end) {
        tag = { name: nameAt(start, end), start: start - 2, hasProse: false };
        endTag(end);
        if (code?.name !== tag.name || --code.depth > 0) return;
        if (!['pre', 'script', 'style'].includes(tag.name)) mask.hide(tag.start, end + 1, Fill.Code);
        code = undefined;
      },
      onattribname(start, end) {
        isSeen = code === undefined && SEEN_ATTRIBUTES.has(nameAt(start, end));
        tag.hasProse ||= isSeen;
        valueEnd = end;
      },
      onattribdata(start, end) {
        if (isSeen) mask.show(start, end);
        valueEnd = end;
      },
      onattribentity(codePoint) {
        const entity = /&#?\w+;?/g;
        entity.lastIndex = valueEnd;
        const found = isSeen ? entity.exec(html) : null;
        if (found === null) return;
        valueEnd = entity.lastIndex;
        mask.replace(found.index, valueEnd, codePoint);
      },
      oncomment: (start, end) => comments.push([start, end]),
      onattribend() {},
      oncdata() {},
      ondeclaration() {},
      onprocessinginstruction() {},
      onend() {},
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return { text: mask.toString(), comments };
}
