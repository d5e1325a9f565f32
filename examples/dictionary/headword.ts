/** One record of the dictionary. */
export interface Headword {
  readonly word: string;
  /** How often the word occurs in WordNet's tagged texts, which puts common words first. */
  readonly uses: number;
  /** The commonest sense of each part of speech comes first. */
  readonly senses: readonly (readonly [partOfSpeech: string, definition: string])[];
}
