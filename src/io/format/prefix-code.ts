import type { BitWriter } from './bit-writer.js';
import { Code } from './symbols.js';

interface Package {
  readonly uses: number;
  readonly symbols: readonly number[];
}

/**
 * Builds and writes a canonical Huffman code. First `count` every symbol, then `define` the code, and then `write`
 * them.
 */
export class PrefixCode {
  readonly #uses: number[] = [];
  readonly #lengths: number[] = [];
  readonly #codes: number[] = [];

  count(symbol: number): void {
    this.#uses[symbol] = (this.#uses[symbol] ?? 0) + 1;
  }

  define(writer: BitWriter): void {
    const symbols = Object.keys(this.#uses).map(Number);
    const lengths = this.#lengths;
    this.#chooseLengths(symbols);
    writer.number(symbols.length);
    let previous = -1;
    for (const symbol of symbols) {
      writer.number(symbol - previous - 1);
      writer.bits(lengths[symbol], Code.LengthBits);
      previous = symbol;
    }
    let start = 0;
    for (const symbol of symbols.sort((a, b) => lengths[a] - lengths[b])) {
      this.#codes[symbol] = start >> (Code.MaxLength - lengths[symbol]);
      start += 1 << (Code.MaxLength - lengths[symbol]);
    }
  }

  write(writer: BitWriter, symbol: number): void {
    writer.bits(this.#codes[symbol], this.#lengths[symbol]);
  }

  /**
   * Finds the best codeword lengths within `Code.MaxLength`, by the package-merge algorithm. A lone symbol takes one
   * bit.
   */
  #chooseLengths(symbols: readonly number[]): void {
    const byUses = (a: Package, b: Package): number => a.uses - b.uses;
    const leaves = symbols.map((symbol): Package => ({ uses: this.#uses[symbol], symbols: [symbol] })).sort(byUses);
    let level = leaves;
    for (let length = 1; length < Code.MaxLength; length++) {
      const next = [...leaves];
      for (let index = 1; index < level.length; index += 2) {
        const [a, b] = [level[index - 1], level[index]];
        next.push({ uses: a.uses + b.uses, symbols: a.symbols.concat(b.symbols) });
      }
      level = next.sort(byUses);
    }
    for (const chosen of level.slice(0, Math.max(1, 2 * symbols.length - 2))) {
      for (const symbol of chosen.symbols) this.#lengths[symbol] = (this.#lengths[symbol] ?? 0) + 1;
    }
  }
}
