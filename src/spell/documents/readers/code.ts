import { lineBefore } from '../code-context.js';
import { Fill, Mask, outside, type Prose, type Region, regionsOf } from '../mask.js';
import type { Setting } from '../setting.js';
import { commentsOf } from './comments.js';
import { settingsRegionIn } from './package-json.js';

const ESCAPE =
  /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(['’])|p\{[\w=]{1,40}\}|[\s\S])|(?<!:)\/\/+|\/\*+|%[sdifjo]/gi;

/** The letters before a string in Python and Rust. */
const STRING_PREFIX = /(?<![\w'"’])(?:[rbfu]|[bf]r|r[bf])(?=#*["'])(?!'s\b)/gi;
/** What is code though it stands in a comment: examples, all under a label such as `Output:`, names after tags, and statements. */
const CODE_IN_COMMENT =
  /```[\s\S]*?(?:```|$(?![\s\S]))|(?:@example|^\W*(?:\w+ )?(?:[Oo]utput|[Ee]xamples?|[Uu]sage):)[\s\S]*|`[^`\n]*`|\{[^{}\n]*\}|[@\\:](?:t?param|arg|prop|typedef|template|see|link|throws|var|type|name)\w* +(?:\{[^\n]{0,200}\} +)?\S+|^(?=.*(?:[;{}][ \t]*\r?$| = |<\/|>>> |::[ \t]*\r?$))(?:.*::\s*\n[\s\S]*|.*)/gm;
const QUOTE = /["`]|'(?![a-z])/;

/** A comment that has a quote, after code that has one, may be the inside of a string that was misread. */
function isSurelyComment(source: string, [start, end]: Region): boolean {
  if (/^("""|''')/.test(source.slice(start, start + 3))) return true;
  return !(/["'`]/.test(lineBefore(source, start)) && QUOTE.test(source.slice(start, end)));
}

/** Comments on lines that follow one another are one, so that an example is code however they are written. */
function inBlocks(source: string, comments: readonly Region[]): Region[] {
  const blocks: [number, number][] = [];
  for (const [start, end] of comments) {
    const last = blocks[blocks.length - 1];
    if (last && start - last[1] < 200 && /^\r?\n[ \t]*$/.test(source.slice(last[1], start))) last[1] = end;
    else blocks.push([start, end]);
  }
  return blocks;
}

/** All but the prose of the comments. */
export function lockedIn(source: string, comments: readonly Region[]): Region[] {
  const sure = inBlocks(
    source,
    comments.filter((comment) => isSurelyComment(source, comment)),
  );
  const inside = sure.flatMap(([start, end]) => regionsOf(source.slice(start, end), CODE_IN_COMMENT, start));
  return [...outside(sure, source.length), ...inside];
}

/** Source code, with its escapes understood and the slashes of its comments kept from looking like paths. */
export function proseOf(source: string, { name }: Setting): Prose {
  const mask = new Mask(source);
  for (const { 0: whole, 1: long, 2: unit, 3: byte, 4: apostrophe, index } of source.matchAll(ESCAPE)) {
    const codePoint = apostrophe?.charCodeAt(0) ?? Number.parseInt(long ?? unit ?? byte, 16);
    if (codePoint <= 0x10ffff) mask.replace(index, index + whole.length, codePoint);
    else mask.hide(index, index + whole.length, Fill.Gap);
  }
  if (/\.(pyi?|rs)$/i.test(name)) for (const region of regionsOf(source, STRING_PREFIX)) mask.hide(...region);
  const settings = name === 'package.json' ? settingsRegionIn(source) : undefined;
  if (settings) mask.hide(...settings);
  return { text: mask.toString(), locked: () => lockedIn(source, commentsOf(source, name)) };
}
