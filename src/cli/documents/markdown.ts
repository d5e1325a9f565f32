import { Emoji, GFM, parser } from '@lezer/markdown';
import { proseOf as proseOfHtml } from './html.js';
import { Fill, Mask, type Prose } from './mask.js';

const FILLS: Readonly<Record<string, Fill>> = {
  CodeBlock: Fill.Gap,
  FencedCode: Fill.Gap,
  InlineCode: Fill.Code,
  URL: Fill.Gap,
  Autolink: Fill.Gap,
  LinkLabel: Fill.Gap,
  Emoji: Fill.Gap,
  QuoteMark: Fill.Gap,
  TableDelimiter: Fill.Gap,
  EmphasisMark: Fill.Nothing,
  StrikethroughMark: Fill.Nothing,
};
const HTML = new Set([
  'HTMLBlock',
  'HTMLTag',
  'Comment',
  'CommentBlock',
  'ProcessingInstruction',
  'ProcessingInstructionBlock',
  'Entity',
]);

const PARSER = parser.configure([GFM, Emoji]);
const FRONT_MATTER = /^(---|\+\+\+)\r?\n[\s\S]*?\n\1(?=\r?\n|$)/;
const SEEN_FIELD = /^((?:title|description|summary) *[:=])(.*)/gm;
const FOOTNOTE = /\[\^[^\s\]]{1,99}\]:?/g;

/** What a reader sees. Markdown's own marks are masked first, and what is left is read as HTML. */
export function proseOf(source: string): Prose {
  const plain = new Mask(source);
  const front = FRONT_MATTER.exec(source)?.[0] ?? '';
  plain.hide(0, front.length);
  // The parser would take a footnote for a link's target, and does not know a carriage return for a line end.
  const markdown = plain
    .toString()
    .replace(FOOTNOTE, (label) => '.'.repeat(label.length))
    .replace(/\r\n|\r/g, (end) => (end === '\r' ? '\n' : ' \n'));
  const mask = new Mask(markdown);
  for (const { index } of markdown.matchAll(/[<&]/g)) mask.hide(index, index + 1);
  PARSER.parse(markdown).iterate({
    enter({ name, from, to }) {
      if (HTML.has(name)) mask.show(from, to);
      else if (name === 'Escape') mask.hide(from, from + 1, Fill.Nothing);
      else if (Object.hasOwn(FILLS, name)) mask.hide(from, to, FILLS[name]);
      else return true;
      return false;
    },
  });
  const { text, comments } = proseOfHtml(mask.toString());
  const seen = new Mask(front);
  seen.hide(0, front.length);
  for (const { 0: line, 1: key, index } of front.matchAll(SEEN_FIELD))
    seen.show(index + key.length, index + line.length);
  return { text: seen + text.slice(front.length), comments };
}
