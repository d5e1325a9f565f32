/** The most distinct weights that a `Uint16Array` can index. */
const MAX_PALETTE = 65_536;

/** The weights of some words, by rank. */
export interface Weights {
  /** One weight for each word or, with `paletteIndexes`, a palette: each distinct weight once, in ascending order. */
  readonly values: Float64Array;
  /** For each word, the index of its weight in `values`. */
  readonly paletteIndexes?: Uint16Array;
}

export const weightOfRank = ({ values, paletteIndexes }: Weights, rank: number): number =>
  values[paletteIndexes ? paletteIndexes[rank] : rank];

/** For each rank, a number that compares as the word's weight does. */
export const sortKeysOf = ({ values, paletteIndexes }: Weights): Float64Array | Uint16Array => paletteIndexes ?? values;

/** The weight of each word, with any palette resolved. */
export const expandWeights = ({ values, paletteIndexes }: Weights): Float64Array =>
  paletteIndexes === undefined ? values : Float64Array.from(paletteIndexes, (index) => values[index]);

/** The same weights with a palette, if that makes them smaller. */
export function withPalette(weights: Weights): Weights {
  if (weights.paletteIndexes !== undefined) return weights;
  const { values } = weights;
  const palette = Float64Array.from(new Set(values)).sort();
  if (palette.length > MAX_PALETTE || palette.byteLength + 2 * values.length >= values.byteLength) return weights;
  const indexOf = new Map(Array.from(palette, (weight, index) => [weight, index]));
  const paletteIndexes = new Uint16Array(values.length);
  for (let rank = 0; rank < values.length; rank++) paletteIndexes[rank] = indexOf.get(values[rank]) as number;
  return { values: palette, paletteIndexes };
}

/** Statistics of the weights that are above 0. */
export interface WeightSummary {
  readonly count: number;
  readonly heaviest: number;
  /** 0 if no word has a weight. */
  readonly lightest: number;
  readonly logarithmSum: number;
}

export const NO_WEIGHTS: WeightSummary = { count: 0, heaviest: 0, lightest: 0, logarithmSum: 0 };

export function summariseWeights(weights: Weights | undefined): WeightSummary {
  let { count, heaviest, lightest, logarithmSum } = NO_WEIGHTS;
  const values = weights === undefined ? [] : expandWeights(weights);
  for (let rank = 0; rank < values.length; rank++) {
    const weight = values[rank];
    if (weight === 0) continue;
    if (weight > heaviest) heaviest = weight;
    if (weight < lightest || count === 0) lightest = weight;
    count++;
    logarithmSum += Math.log(weight);
  }
  return { count, heaviest, lightest, logarithmSum };
}
