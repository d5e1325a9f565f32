import { checkCount, checkString } from '../base/guards.js';
import { arcAt, arcCountOf, findArc, type Graph, isFinal, labelOf, Missing, stateAfter, targetOf } from './layout.js';

// Questions about prefixes, which a Dawg and a Trie answer in the same way.

/** Whether some word of `graph` starts with `prefix`. */
export function startsAWord(graph: Graph, prefix: string): boolean {
  const state = stateAfter(graph, prefix);
  // Every state leads to a word, except the root of an empty graph.
  return state !== Missing.State && (prefix !== '' || isFinal(graph, state) || arcCountOf(graph, state) > 0);
}

/** The characters that follow `prefix` in the words of `graph`, in order. */
export function findNextCharacters(graph: Graph, prefix: string): string[] {
  checkString('prefix', prefix);
  const state = stateAfter(graph, prefix);
  const count = state === Missing.State ? 0 : arcCountOf(graph, state);
  const characters: string[] = [];
  for (let index = 0; index < count; index++)
    characters.push(String.fromCodePoint(labelOf(graph, arcAt(graph, state, index))));
  return characters;
}

/** The words of `graph` that occur in `text` at the offset `start`, shortest first. */
export function findPrefixes(graph: Graph, text: string, start: number): string[] {
  checkString('text', text);
  checkCount('start', start);
  const words: string[] = [];
  for (let end = start, state = graph.root; end <= text.length; ) {
    if (isFinal(graph, state)) words.push(text.slice(start, end));
    const label = text.codePointAt(end);
    const arc = label === undefined ? Missing.Arc : findArc(graph, state, label);
    if (arc === Missing.Arc) break;
    state = targetOf(graph, arc);
    end += (label as number) > 0xffff ? 2 : 1;
  }
  return words;
}
