import { addTo } from '../../base/maps.js';

/** An edge of a lattice: one way to read the text from some position up to `to`. */
export interface Piece {
  readonly to: number;
  readonly cost: number;
}

/** The cost of one piece following another. */
export type TransitionCost<Kind> = (before: Kind, after: Kind) => number;

/** The cheapest path that ends with a piece, as a linked list from its end. */
interface Path<Kind> {
  readonly piece: Kind;
  readonly total: number;
  readonly before: Path<Kind> | undefined;
}

/**
 * Viterbi search: the cheapest sequence of pieces from position 0 to `length`, or undefined if none costs at most
 * `maxCost`. Only the paths that can still be extended are kept in memory.
 */
export function findBestPath<Kind extends Piece>(
  length: number,
  piecesAt: (from: number) => Iterable<Kind>,
  transitionCost?: TransitionCost<Kind>,
  maxCost = Infinity,
): Kind[] | undefined {
  const arriving = new Map<number, (Path<Kind> | undefined)[]>().set(0, [undefined]);
  for (let from = 0; from < length; from++) {
    const paths = arriving.get(from);
    if (paths === undefined) continue;
    arriving.delete(from);
    for (const piece of piecesAt(from)) {
      let best: Path<Kind> | undefined;
      for (const before of paths) {
        const total = piece.cost + (before ? before.total + (transitionCost?.(before.piece, piece) ?? 0) : 0);
        if (best === undefined || total < best.total) best = { piece, total, before };
      }
      if (best !== undefined && best.total <= maxCost) addTo(arriving, piece.to, best);
    }
  }
  const ends = arriving.get(length);
  if (ends === undefined) return undefined;
  const pieces: Kind[] = [];
  let path = ends.reduce((best, other) => (other && best && other.total < best.total ? other : best));
  for (; path !== undefined; path = path.before) pieces.push(path.piece);
  return pieces.reverse();
}
