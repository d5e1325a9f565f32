// Reads source code. All of it is checked, identifiers and strings too, but only the prose of its comments may be
// changed.

import type { DocumentContext } from '../document-context.js';
import { Fill, findRegions, Mask, type Prose } from '../mask.js';
import { findLockedRegions } from './comment-prose.js';
import { findComments } from './comments.js';
import { findSettingsRegion } from './package-json.js';

/** Matches an escape, a comment mark, or a placeholder of a format string. */
const ESCAPE =
  /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(['’])|p\{[\w=]{1,40}\}|[\s\S])|(?<!:)\/\/+|\/\*+|%[sdifjo]/gi;

/** The prefix of a string in Python or Rust, such as the `r` of `r"..."`. */
const STRING_PREFIX = /(?<![\w'"’])(?:[rbfu]|[bf]r|r[bf])(?=#*["'])(?!'s\b)/gi;

/** Decodes the escapes, and hides the slashes of comments, which would make the next word look like a path. */
export function readCode(source: string, { name }: DocumentContext): Prose {
  const mask = new Mask(source);
  for (const { 0: whole, 1: long, 2: unit, 3: byte, 4: apostrophe, index } of source.matchAll(ESCAPE)) {
    const codePoint = apostrophe?.charCodeAt(0) ?? Number.parseInt(long ?? unit ?? byte, 16);
    if (codePoint <= 0x10ffff) mask.replace(index, index + whole.length, codePoint);
    else mask.hide(index, index + whole.length, Fill.Gap);
  }
  if (/\.(pyi?|rs)$/i.test(name)) for (const region of findRegions(source, STRING_PREFIX)) mask.hide(...region);
  const settings = name === 'package.json' ? findSettingsRegion(source) : undefined;
  if (settings) mask.hide(...settings);
  return { text: mask.toString(), locked: () => findLockedRegions(source, findComments(source, name)) };
}
