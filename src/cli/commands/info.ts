import { Dawg, storeOf } from '../../dawg/dawg.js';
import { FlatForms } from '../../spell/affixes/forms.js';
import { contentsOf, type SpellingDictionary } from '../../spell/dictionary/spelling-dictionary.js';
import { type Command, JSON_FLAG } from '../command.js';
import { soleSource } from '../sources.js';
import { LIST_FLAGS } from '../word-list.js';

type Facts = Record<string, string | number | boolean | undefined>;

function factsOfList(dawg: Dawg): Facts {
  const { graph, isWeighted } = storeOf('dawg', dawg);
  const { size: words, stateCount: states, arcCount: arcs, hasReverseIndex: reverseIndex } = dawg;
  return { words, states, arcs, longestWord: graph.longest, weights: isWeighted, reverseIndex };
}

function factsOfDictionary(dictionary: SpellingDictionary): Facts {
  const { words, locale } = contentsOf('dictionary', dictionary);
  if (words instanceof Dawg) return { ...factsOfList(words), speller: true, locale };
  const { forms, searchable, checker, weights } = words;
  const isFlat = forms instanceof FlatForms;
  const graphs = isFlat ? [forms.classed] : [forms.stemGraph, forms.superset];
  return {
    [isFlat ? 'words' : 'wordsAtMost']: searchable.size,
    states: graphs.reduce((sum, { summary }) => sum + summary.stateCount, 0),
    arcs: graphs.reduce((sum, { summary }) => sum + summary.arcCount, 0),
    longestWord: Math.max(0, searchable.graph.longest - Number(!isFlat)),
    weights: weights !== undefined,
    reverseIndex: false,
    speller: true,
    locale,
    compounds: checker.compounds !== undefined,
  };
}

export const info: Command = {
  usage: '[FILE]',
  summary: 'Print the size and make-up of a dictionary.',
  flags: { ...JSON_FLAG, ...LIST_FLAGS },
  async run(call) {
    const source = await soleSource(call);
    const facts = source instanceof Dawg ? factsOfList(source) : factsOfDictionary(source);
    const lines = Object.entries(facts).map(([name, value = 'none']) => {
      const label = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      return `${label.padEnd(15)}${typeof value !== 'boolean' ? value : value ? 'yes' : 'no'}`;
    });
    await call.terminal.print(call.has('json') ? [JSON.stringify(facts)] : lines);
  },
};
