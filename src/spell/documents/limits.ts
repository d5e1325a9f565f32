/** Past these, a document is refused. docs/limits.md states them. */
export const LIMIT = {
  /** Only plain text can be read as a stream. */
  wholeBytes: 32_000_000,
  /** The parser of Markdown takes about 50 bytes for each character. */
  markdownLength: 5_000_000,
  /** Its time for a paragraph grows with the square of the marks in it. */
  marksInParagraph: 15_000,
  markdownDepth: 500,
  htmlDepth: 2000,
};

export function pastLimit(what: string, limit: number, unit: string): RangeError {
  return new RangeError(`${what} ${limit.toLocaleString('en')} ${unit}. Split it, or pass --syntax text.`);
}
