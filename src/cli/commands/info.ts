import { Dawg, storeOf } from '../../dawg/dawg.js';
import { FlatForms } from '../../spell/affixes/forms.js';
import { contentsOf, type SpellingDictionary } from '../../spell/dictionary/spelling-dictionary.js';
import { type Command, JSON_FLAG, type ParsedArguments } from '../command.js';
import { factsOfIndex, indexAt } from '../records/open-index.js';
import { soleSource } from '../sources.js';
import { escapeControls } from '../terminal.js';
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

async function readFacts(args: ParsedArguments): Promise<Facts> {
  const open = args.operands.length === 1 ? await indexAt(args.operands[0], args) : undefined;
  if (open) return factsOfIndex(open);
  const source = await soleSource(args);
  return source instanceof Dawg ? factsOfList(source) : factsOfDictionary(source);
}

export const info: Command = {
  usage: '[FILE]',
  summary: 'Print the size and make-up of a dictionary or an index of records.',
  flags: { ...JSON_FLAG, ...LIST_FLAGS },
  async run(args) {
    const facts = await readFacts(args);
    const width = Math.max(15, ...Object.keys(facts).map(({ length }) => length + 3));
    const lines = Object.entries(facts).map(([name, value = 'none']) => {
      const label = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      return `${label.padEnd(width)}${typeof value !== 'boolean' ? value : value ? 'yes' : 'no'}`;
    });
    await args.terminal.print((args.has('json') ? [JSON.stringify(facts)] : lines).map(escapeControls));
  },
};
