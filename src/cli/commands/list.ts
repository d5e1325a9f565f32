import { type Command, JSON_FLAG } from '../command.js';
import { LIST_FLAGS, soleWords } from '../sources.js';

export const list: Command = {
  usage: '[FILE]',
  summary: 'Print the words of a dictionary, in code point order.',
  flags: { weights: { help: 'print a tab and its weight after each word' }, ...JSON_FLAG, ...LIST_FLAGS },
  async run(call) {
    const dawg = await soleWords(call);
    const [isJson, hasWeights] = [call.has('json'), call.has('weights')];
    function* lines(): Generator<string> {
      for (const word of dawg) {
        if (isJson) yield JSON.stringify({ word, weight: dawg.weightOf(word) });
        else yield hasWeights ? `${word}\t${dawg.weightOf(word)}` : word;
      }
    }
    await call.terminal.print(lines());
  },
};
