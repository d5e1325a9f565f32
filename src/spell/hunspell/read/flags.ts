import { decodeKeepingBytes } from '../../../text/stray-bytes.js';
import type { DecodedFiles } from './encoding.js';

export type Flag = number;
export type FlagKind = 'byte' | 'long' | 'num' | 'UTF-8';

export const NO_FLAGS: readonly Flag[] = [];

/** Parses flags, in the notation that the affix file's FLAG and AF lines declare. */
export class FlagReader {
  kind: FlagKind = 'byte';
  readonly aliases: (readonly Flag[])[] = [];
  readonly #texts: DecodedFiles;

  constructor(texts: DecodedFiles) {
    this.#texts = texts;
  }

  /**
   * Parses the flags of a word or an affix. If the file has AF lines, `text` is the number of one, and a bad number
   * gives `undefined`.
   */
  attached(text: string): readonly Flag[] | undefined {
    return this.aliases.length === 0 ? this.list(text) : this.aliases[Number.parseInt(text, 10) - 1];
  }

  first(text: string): Flag | undefined {
    return this.list(text)[0];
  }

  list(text: string): Flag[] {
    if (this.kind === 'num') return text.split(',').map((number) => Number.parseInt(number, 10) & 0xffff);
    const isAscii = !/[^\0-\x7f]/.test(text);
    if (isAscii || (this.kind === 'UTF-8' && this.#texts.isUnicode)) return this.#grouped(unitsOf(text));
    const bytes = this.#texts.bytesOf(text);
    const isRecoded = this.kind === 'UTF-8' && bytes.every((byte) => byte <= 0xff);
    return this.#grouped(isRecoded ? unitsOf(decodeKeepingBytes(Uint8Array.from(bytes))) : bytes);
  }

  #grouped(units: number[]): Flag[] {
    if (this.kind !== 'long') return units;
    const flags: Flag[] = [];
    for (let index = 1; index < units.length; index += 2) flags.push((units[index - 1] << 8) | units[index]);
    return flags;
  }
}

function unitsOf(text: string): number[] {
  const units: number[] = [];
  for (let index = 0; index < text.length; index++) units.push(text.charCodeAt(index));
  return units;
}
