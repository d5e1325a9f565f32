/** The most words in a `Dawg`. */
export const MAX_WORDS = 100_000_000;
/** The most arcs in one graph. With their states, they take under a gigabyte. */
export const MAX_ARCS = 50_000_000;
