// Reads source code. All of it is checked, identifiers and strings too, but only the prose of its comments may be changed.

import type { DocumentContext } from '../document-context.js';
import { Fill, Mask, type Prose, regionsOf } from '../mask.js';
import { lockedIn } from './comment-prose.js';
import { commentsOf } from './comments.js';
import { settingsRegionIn } from './package-json.js';

/** Escapes, the marks of comments, and the placeholders of format strings. */
const ESCAPE =
  /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(['’])|p\{[\w=]{1,40}\}|[\s\S])|(?<!:)\/\/+|\/\*+|%[sdifjo]/gi;

/** The letters before a string in Python and Rust. */
const STRING_PREFIX = /(?<![\w'"’])(?:[rbfu]|[bf]r|r[bf])(?=#*["'])(?!'s\b)/gi;

/** Decodes the escapes, and hides the slashes of comments, which would make the next word look like a path. */
export function proseOf(source: string, { name }: DocumentContext): Prose {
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
