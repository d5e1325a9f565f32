/** As many as a `Uint16Array` can tell apart. */
const MAX_PALETTE = 65_536;

/** The weights of some words, by rank. */
export interface Weights {
  /** With no `places`, one for each word. With them it is a palette: each weight once, in rising order. */
  readonly values: Float64Array;
  readonly places?: Uint16Array;
}

export const weightOfRank = ({ values, places }: Weights, rank: number): number => values[places ? places[rank] : rank];

/** By rank, numbers that compare as the weights do. */
export const sortKeysOf = ({ values, places }: Weights): Float64Array | Uint16Array => places ?? values;

/** One for each word. */
export const expandWeights = ({ values, places }: Weights): Float64Array =>
  places === undefined ? values : Float64Array.from(places, (place) => values[place]);

/** The same weights over a palette, if that is smaller. */
export function withPalette(weights: Weights): Weights {
  if (weights.places !== undefined) return weights;
  const { values } = weights;
  const palette = Float64Array.from(new Set(values)).sort();
  if (palette.length > MAX_PALETTE || palette.byteLength + 2 * values.length >= values.byteLength) return weights;
  const placeOf = new Map(Array.from(palette, (weight, place) => [weight, place]));
  const places = new Uint16Array(values.length);
  for (let rank = 0; rank < values.length; rank++) places[rank] = placeOf.get(values[rank]) as number;
  return { values: palette, places };
}

/** Of the weights above 0. */
export interface WeightSummary {
  readonly count: number;
  readonly heaviest: number;
  /** 0 where there are none. */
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
