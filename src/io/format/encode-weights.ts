import { bitLength } from '../../base/buffers.js';
import { BitWriter } from './bit-writer.js';
import { PrefixCode } from './prefix-code.js';
import { Limit, WeightSymbol } from './symbols.js';

/** A weight used less often than this does not repay the 64 bits of its entry in the table. */
const MIN_USES = 32;

/** Encodes the words' weights, given by rank. "The weights" in docs/format.md specifies the section. */
export function encodeWeights(weights: Float64Array): Uint8Array {
  const writer = new BitWriter();
  const float = new DataView(new ArrayBuffer(8));
  const writeFloat = (weight: number): void => {
    float.setFloat64(0, weight);
    for (let offset = 0; offset < 8; offset += 2) writer.bits(float.getUint16(offset), 16);
  };
  const common = chooseCommonWeights(weights);
  writer.number(common.length);
  for (const weight of common) writeFloat(weight);

  const commonSymbols = new Map(common.map((weight, index) => [weight, WeightSymbol.FirstCommon + index]));
  const symbols = new Uint16Array(weights.length);
  const code = new PrefixCode();
  for (let rank = 0; rank < weights.length; rank++) {
    symbols[rank] = commonSymbols.get(weights[rank]) ?? literalSymbol(weights[rank]);
    code.count(symbols[rank]);
  }
  code.define(writer);
  for (let rank = 0; rank < weights.length; rank++) {
    code.write(writer, symbols[rank]);
    if (symbols[rank] === WeightSymbol.Float) writeFloat(weights[rank]);
    else if (symbols[rank] < WeightSymbol.Float) writer.wideBits(weights[rank], symbols[rank] - 1);
  }
  return writer.finish();
}

function literalSymbol(weight: number): number {
  if (!Number.isSafeInteger(weight)) return WeightSymbol.Float;
  return weight < 2 ** 32 ? bitLength(weight) : 32 + bitLength(weight / 2 ** 32);
}

/** Chooses the weights that are frequent enough to get a symbol of their own. */
function chooseCommonWeights(weights: Float64Array): number[] {
  const sorted = weights.slice().sort();
  const runs: { weight: number; uses: number }[] = [];
  for (let start = 0, end = 1; start < sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    if (end - start >= MIN_USES) runs.push({ weight: sorted[start], uses: end - start });
    start = end;
  }
  // Only half of the format's limit is used. Codewords have at most ten bits, so more symbols would lengthen the
  // codewords of the frequent ones.
  return runs
    .sort((a, b) => b.uses - a.uses)
    .slice(0, Limit.CommonWeights / 2)
    .map(({ weight }) => weight);
}
