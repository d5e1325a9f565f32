// Decodes the two files by Hunspell's own rules. They differ from those for other text: the SET line names the
// encoding, and flags may be raw bytes even in a UTF-8 file, so invalid bytes have to survive decoding.

import { firstLoneSurrogate, stringOfUnits } from '../../../text/code-points.js';
import { decodeKeepingBytes, STRAY_BYTE } from '../../../text/stray-bytes.js';
import { encodeUtf8 } from '../../../text/utf8.js';
import type { Warn } from '../errors.js';

export interface DecodedFiles {
  readonly aff: string;
  readonly dic: string;
  readonly isUnicode: boolean;
  /** Returns the bytes that a piece of either text had in its file. Flags are bytes, whatever the encoding. */
  bytesOf(text: string): number[];
}

/** ISCII from 0xA1 on, with U+FFFD where it has nothing to show. No platform decodes it. */
const DEVANAGARI =
  'ँंःअआइईउऊऋऎएऐऍऒओऔऑकखगघङचछजझञटठडढणतथदधन\u0929पफबभमय\u095fर\u0931लळ\u0934वशषसह\ufffdािीुूृॆेैॅॊोौॉ़्।\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd०१२३४५६७८९';

export const hasStrayBytes = (text: string): boolean => firstLoneSurrogate(text) >= 0;

/** Decodes both files by the SET line of the affix file. */
export function decodeTexts(aff: Uint8Array | string, dic: Uint8Array | string, warn: Warn): DecodedFiles {
  const sources = [aff, dic].map(withoutByteOrderMark);
  const asUtf8 = (source: Uint8Array | string): string =>
    typeof source === 'string' ? source : decodeKeepingBytes(source);
  const affAsUtf8 = asUtf8(sources[0]);
  const declaration = /^[ \t]*SET[ \t]+(\S+)/m.exec(affAsUtf8);
  const name = declaration?.[1].toLowerCase().replace(/[^a-z\d]/g, '');
  const table = name === 'utf8' ? undefined : tableFor(name);
  if (declaration && name !== 'utf8' && table === undefined) {
    const line = affAsUtf8.slice(0, declaration.index).split('\n').length;
    warn('aff', line, `the encoding ${declaration[1]} is not known. The files are read as if they named none.`);
  }
  if (table === undefined) {
    const texts = [affAsUtf8, asUtf8(sources[1])];
    const mayBeUtf8 = texts.some((text) => /[^\0-\x7f]/.test(text)) && !texts.some(hasStrayBytes);
    // Hunspell's default is Latin-1, but files with no SET line that are valid UTF-8 are hardly ever meant as Latin-1.
    if (name === 'utf8' || mayBeUtf8) return { aff: texts[0], dic: texts[1], isUnicode: true, bytesOf: utf8BytesOf };
  }
  const characters = table ?? latin1();
  const [affText, dicText] = sources.map((source) =>
    typeof source === 'string' ? source : decodeBy(characters, source),
  );
  const bytesOf = (text: string): number[] =>
    Array.from(text, (character) =>
      characters.includes(character) ? characters.indexOf(character) : character.charCodeAt(0),
    );
  return { aff: affText, dic: dicText, isUnicode: false, bytesOf };
}

/** Drops a byte-order mark. If the mark is UTF-16's, this also decodes the file. */
function withoutByteOrderMark(source: Uint8Array | string): Uint8Array | string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  if (source[0] === 0xff && source[1] === 0xfe) return new TextDecoder('utf-16le').decode(source);
  if (source[0] === 0xfe && source[1] === 0xff) return new TextDecoder('utf-16be').decode(source);
  return source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf ? source.subarray(3) : source;
}

const latin1 = (): string => String.fromCharCode(...new Array(256).keys());

/** Returns the 256 characters of a single-byte encoding, or `undefined` if the name is not one. */
function tableFor(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  if (name === 'iso88591' || name === 'latin1') return latin1();
  if (/^(x)?iscii/.test(name)) return (latin1().slice(0, 0xa1) + DEVANAGARI).padEnd(256, '\ufffd');
  const label = name
    .replace(/^iso8859/, 'iso-8859-')
    .replace(/^koi8/, 'koi8-')
    .replace(/^(microsoftcp|cp|windows)(?=\d{4})/, 'windows-')
    .replace(/^tis620.*/, 'windows-874');
  try {
    // Streaming keeps some versions of Node from taking windows-1252 for Latin-1.
    const table = new TextDecoder(label).decode(Uint8Array.from(new Array(256).keys()), { stream: true });
    return table.length === 256 ? table : undefined;
  } catch {
    return undefined;
  }
}

function decodeBy(table: string, bytes: Uint8Array): string {
  const units = Uint16Array.from(table, (character) => character.charCodeAt(0));
  const decoded = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) decoded[index] = units[bytes[index]];
  return stringOfUnits(decoded);
}

function utf8BytesOf(text: string): number[] {
  const isStray = (character: string): boolean => character >= '\udc80' && character <= '\udcff';
  return [...text].flatMap((character) =>
    isStray(character) ? character.charCodeAt(0) - STRAY_BYTE : encodeUtf8(character),
  );
}

export const linesOf = (text: string): string[] => text.split(text.includes('\r') ? /\r\n|\r|\n/ : '\n');
