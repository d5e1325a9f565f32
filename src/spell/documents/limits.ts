/** A document past one of these limits is refused. docs/limits.md states them. */
export const LIMIT = {
  /** The size of a document that must be held whole. Only plain text can be read as a stream. */
  wholeBytes: 32_000_000,
  /** The Markdown parser needs about 50 bytes for each character. */
  markdownLength: 5_000_000,
  /** The Markdown parser takes quadratic time in the number of marks, such as `*` and `[`, in one paragraph. */
  marksInParagraph: 15_000,
  markdownDepth: 500,
  htmlDepth: 2000,
};

/** The capacity of each cache of verdicts on words. */
export const CACHED_WORDS = 200_000;

export function limitError(what: string, limit: number, unit: string): RangeError {
  return new RangeError(`${what} ${limit.toLocaleString('en')} ${unit}. Split it, or pass --syntax text.`);
}
