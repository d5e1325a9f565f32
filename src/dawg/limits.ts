export const MAX_WORDS = 100_000_000;
/** In one graph. With its states, that is under a gigabyte of cells. */
export const MAX_ARCS = 50_000_000;
