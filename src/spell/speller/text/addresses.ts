import { Kind, kindAt } from '../../../text/characters.js';
import type { Extent } from '../../../text/extent.js';
import { isApostrophe, withStraightApostrophes } from '../../../text/separators.js';

// Recognises the parts of a text that are not prose, such as URLs and paths. Every pattern here is anchored or bounded,
// so the time is linear in the length of the text.

/** Matches the text between characters that no address contains. */
const PIECE = /[^|<>"`{}\u2013-\u2015\u2018\u201c-\u201e\u2026\u00ab\u00bb\u3000-\u303f\uff01-\uff20]+/g;
const URL_START = /(?<![a-z])(?:[a-z][a-z\d+]{0,15}:\/\/|www\.|mailto:|data:[a-z]{1,16}\/)/i;
/** Outside a URL, these marks end an address too, except for the colon of a drive letter. */
const SEGMENT = /(?:\b[a-z]:(?=[\\/]))?[^()[\],;:!?*]+/gi;

const HANDLE = /@[^\s@.]/;
const COLOUR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const PATH = /^(\.{0,2}|~)\/|\\|\/$|\/[^/]*\/|^\.[a-z]/i;
const UUID = /(?<![a-z\d])[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(?![a-z\d])/i;
const MIN_HASH_LENGTH = 12;
const HASH = /^(0x[\da-f]+|[\da-f]{12,})$/i;
const MAX_SCRAMBLED_RUN = 4;
const ENCODED = /^[\w+/=-]{24,}$/;

/** File extensions and top-level domains that the general rule would miss, because they are words too or are long. */
const KNOWN_ENDING =
  /\.(com|org|net|edu|gov|info|io|dev|app|biz|name|blog|shop|site|cloud|online|co|js|[cm]js|jsx|tsx?|json[5cl]?|html?|css|md|txt|ya?ml|xml|png|jpe?g|gif|svg|pdf|docx?|xlsx?|pptx?|zip|tar|gz|log|lock|map|bin|bat|exe|java|less|sass|swift|config|conf|properties|markdown|gradle|sqlite|woff2?)$/i;

/**
 * Builds a test of whether a word is inside a URL, an e-mail address, a handle, a path, a file name, a colour or a
 * hash. The test must be called on words in text order. Leave out `isWord` for source code, where full stops mostly
 * join names that are worth checking.
 */
export function addressTest(text: string, isWord: ((word: string) => boolean) | undefined): (word: Extent) => boolean {
  const isInRun = (index: number): boolean => kindAt(text, index) !== Kind.Space;
  // The addresses in the current run of text between spaces, in reverse order. Those that have been passed are popped.
  let addresses: Extent[] = [];
  let runEnd = 0;
  return ({ start }) => {
    if (start >= runEnd) {
      let runStart = start;
      while (isInRun(runStart - 1)) runStart--;
      for (runEnd = start; isInRun(runEnd); ) runEnd++;
      addresses = [...addressesIn(text.slice(runStart, runEnd), runStart, isWord)].reverse();
    }
    while (addresses.length > 0 && addresses[addresses.length - 1].end <= start) addresses.pop();
    return addresses.length > 0 && addresses[addresses.length - 1].start <= start;
  };
}

function* addressesIn(run: string, runStart: number, isWord?: (word: string) => boolean): Generator<Extent> {
  if (!/[^a-z'-].|\/$/i.test(withStraightApostrophes(run)) && run.length < MIN_HASH_LENGTH) return;
  for (const { 0: piece, index: pieceStart } of run.matchAll(PIECE)) {
    for (let from = 0, offset = runStart + pieceStart; from < piece.length; ) {
      const found = piece.slice(from).search(URL_START);
      const urlStart = found < 0 ? piece.length : from + found;
      for (const { 0: segment, index } of piece.slice(from, urlStart).matchAll(SEGMENT)) {
        const start = offset + from + index;
        if (isAddress(withoutQuotes(segment), isWord)) yield { start, end: start + segment.length };
      }
      from = endOfUrl(piece, urlStart);
      if (found >= 0) yield { start: offset + urlStart, end: offset + from };
    }
  }
}

function isAddress(segment: string, isWord?: (word: string) => boolean): boolean {
  if ([HANDLE, COLOUR, PATH, UUID, HASH, KNOWN_ENDING].some((pattern) => pattern.test(segment))) return true;
  const labels = segment.split('.');
  // A signed token, such as a JWT, has several scrambled parts with full stops between them.
  if (isScrambled(segment) || labels.some((label) => ENCODED.test(label) && isScrambled(label))) return true;
  if (isWord === undefined || labels.length === 1 || labels.includes('')) return false;
  if (labels.length > 2 || segment.includes('/')) return true;
  // A short unknown ending is a file extension. Anything else is the start of a sentence with no space before it.
  return /^[a-z]{1,2}$/.test(labels[1]) || (/^[a-z\d]{3,4}$/.test(labels[1]) && !isWord(labels[1]));
}

function withoutQuotes(segment: string): string {
  let end = segment.length;
  while (end > 0 && ('._'.includes(segment[end - 1]) || isApostrophe(segment.charCodeAt(end - 1)))) end--;
  return segment.slice(0, end).replace(/^['_]+/, '');
}

/** A URL ends before a bracket that it did not open. */
function endOfUrl(piece: string, start: number): number {
  let end = start;
  for (let depth = 0; end < piece.length; end++) {
    if ('(['.includes(piece[end])) depth++;
    else if (')]'.includes(piece[end]) && --depth < 0) break;
  }
  return end;
}

/** A hash, a key or Base64 changes between digits, capitals and small letters far more often than a name does. */
function isScrambled(segment: string): boolean {
  if (/^[\da-f]{7,}$/i.test(segment)) return /\d/.test(segment);
  if (!ENCODED.test(segment) || !/\d/.test(segment)) return false;
  return MAX_SCRAMBLED_RUN * (segment.match(/\d+|[A-Z]?[a-z]+|[A-Z]/g)?.length ?? 0) > segment.length;
}
