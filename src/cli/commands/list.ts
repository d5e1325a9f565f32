import { AnagramAutomaton } from '../../automaton/anagram.js';
import type { Automaton } from '../../automaton/automaton.js';
import { allOf } from '../../automaton/combinators.js';
import { RegExpAutomaton } from '../../automaton/regexp/regexp.js';
import { WildcardAutomaton } from '../../automaton/wildcard.js';

import { type Command, JSON_FLAG, type ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';
import { soleWords } from '../sources.js';
import { escapeControls } from '../terminal.js';
import { LIST_FLAGS } from '../word-list.js';

function patternsOf(args: ParsedArguments): Automaton<unknown>[] {
  const partial = args.has('partial');
  if (partial && args.texts('anagram').length === 0) throw new UsageError('--partial goes with --anagram.');
  return [
    ...args.texts('regex').map((pattern) => new RegExpAutomaton(pattern)),
    ...args.texts('wildcard').map((pattern) => new WildcardAutomaton(pattern)),
    ...args.texts('anagram').map((letters) => new AnagramAutomaton(letters, { partial })),
  ];
}

export const list: Command = {
  usage: '[FILE]',
  summary: 'Print the words of a dictionary, or those that match every pattern, in code point order.',
  flags: {
    regex: { value: 'PATTERN', repeats: true, help: 'a regular expression for the whole word' },
    wildcard: { value: 'PATTERN', repeats: true, help: '? is one character, and * any run' },
    anagram: { value: 'LETTERS', repeats: true, help: 'the letters in any order; ? is a blank' },
    partial: { help: 'an anagram may leave letters over' },
    weights: { help: 'print a tab and its weight after each word' },
    ...JSON_FLAG,
    ...LIST_FLAGS,
  },
  async run(args) {
    const patterns = patternsOf(args);
    const dawg = await soleWords(args);
    const [isJson, hasWeights] = [args.has('json'), args.has('weights')];
    function* lines(): Generator<string> {
      for (const word of patterns.length === 0
        ? dawg
        : dawg.search(patterns.length === 1 ? patterns[0] : allOf(...patterns))) {
        if (isJson) yield JSON.stringify({ word, weight: dawg.weightOf(word) });
        else yield escapeControls(word) + (hasWeights ? `\t${dawg.weightOf(word)}` : '');
      }
    }
    await args.terminal.print(lines());
  },
};
