import * as source from '../../src/index.js';

/** The same entries in every form that must answer alike. `library` is the source, or the built package. */
export function everyForm(entries, library = source) {
  const { Dawg, decodeDawg, encodeDawg, Trie } = library;
  const trie = new Trie();
  for (const [word, weight] of entries) trie.add(word, weight);
  const plain = Dawg.fromEntries(entries, { reverseIndex: false });
  const indexed = plain.withReverseIndex();
  return [trie, plain, indexed, decodeDawg(encodeDawg(plain)), decodeDawg(encodeDawg(indexed))];
}

export const unweighted = (words) => words.map((word) => [word, 0]);
