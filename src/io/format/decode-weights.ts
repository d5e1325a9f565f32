import { BitReader } from './bit-reader.js';
import { corrupt } from './errors.js';
import { Code, Limit, WeightSymbol } from './symbols.js';

/** Decodes the weights of `count` words, by rank. "The weights" in docs/format.md specifies the section. */
export function decodeWeights(payload: Uint8Array, count: number): Float64Array {
  const reader = new BitReader(payload);
  // A weight takes at least one bit, which keeps the array in proportion to the bytes given.
  if (count > reader.length) throw corrupt('weight count');
  const float = new DataView(new ArrayBuffer(8));
  const readFloat = (): number => {
    for (let offset = 0; offset < 8; offset += 2) float.setUint16(offset, reader.bits(16));
    const weight = float.getFloat64(0);
    if (!(weight >= 0 && weight < Infinity)) throw corrupt('weight');
    return weight;
  };
  const common = Float64Array.from({ length: reader.number(Limit.CommonWeights, 'weight table') }, readFloat);
  const table = new Uint16Array(1 << Code.MaxLength);
  reader.code(table, 0, WeightSymbol.FirstCommon + common.length);
  const topDigits = Float64Array.from({ length: WeightSymbol.Float }, (_, digits) => Math.floor(2 ** (digits - 1)));
  const weights = new Float64Array(count);
  for (let rank = 0; rank < count; rank++) {
    const symbol = reader.symbol(table);
    if (symbol >= WeightSymbol.FirstCommon) weights[rank] = common[symbol - WeightSymbol.FirstCommon];
    else if (symbol === WeightSymbol.Float) weights[rank] = readFloat();
    else weights[rank] = topDigits[symbol] + reader.wideBits(symbol - 1);
  }
  reader.finish();
  return weights;
}
