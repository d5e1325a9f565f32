import { stat } from 'node:fs/promises';
import type { Dawg } from '../../dawg/dawg.js';
import { DawgBuilder } from '../../dawg/dawg-builder.js';
import { saveDawg } from '../../io/node.js';
import { type Call, type Command, JSON_FLAG } from '../command.js';
import { about, UsageError } from '../errors.js';
import { nameOf, STANDARD_INPUT } from '../input.js';
import { LIST_FLAGS, readDictionary } from '../sources.js';

/** Frequency lists are often all in lower case, so a word that is not in one takes the count of its lower case. */
function reweighed(dawg: Dawg, counts: Dawg): Dawg {
  const builder = new DawgBuilder();
  for (const word of dawg) builder.add(word, counts.weightOf(word) ?? counts.weightOf(word.toLowerCase()) ?? 0);
  return builder.finish({ reverseIndex: false });
}

async function refuseToOverwrite(output: string, inputs: readonly string[]): Promise<void> {
  const identityOf = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => undefined,
    );
  const [target, ...sources] = await Promise.all([output, ...inputs].map(identityOf));
  if (target !== undefined && sources.includes(target) && !output.endsWith('.dawg')) {
    throw new UsageError(`${output}: the output would replace one of the inputs. Choose another name.`);
  }
}

async function compile(inputs: readonly string[], call: Call): Promise<Dawg> {
  let dawg = await readDictionary(inputs[0], call);
  for (const path of inputs.slice(1)) dawg = dawg.union(await readDictionary(path, call));
  if (dawg.size === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no words found.`);
  const weightsPath = call.text('weights');
  if (weightsPath !== undefined) {
    const counts = await readDictionary(weightsPath, call);
    if (!counts.complete('', { limit: 1 })[0]?.weight) throw new UsageError(`${nameOf(weightsPath)}: no counts found.`);
    dawg = reweighed(dawg, counts);
  }
  if (call.has('no-reverse-index')) return dawg.hasReverseIndex ? reweighed(dawg, dawg) : dawg;
  call.terminal.progress('building the reverse index');
  return dawg.withReverseIndex();
}

export const build: Command = {
  usage: 'LIST... -o FILE',
  summary: 'Compile word lists or Hunspell dictionaries into a .dawg file. A LIST of - is standard input.',
  flags: {
    output: { short: 'o', value: 'FILE', help: 'the file to write; an old one stays until the new one is whole' },
    weights: { value: 'LIST', help: 'take the weights from this list of words and counts' },
    'no-reverse-index': { help: 'a file under half the size, with slower fuzzy lookups' },
    ...LIST_FLAGS,
    ...JSON_FLAG,
  },
  async run(call) {
    const { terminal, operands } = call;
    const output = call.text('output');
    if (!output || output === '-') throw new UsageError('name the file to write: -o FILE.');
    if (operands.length === 0 && terminal.stdin.isTTY) throw new UsageError('name a word list, or pipe one in.');
    await refuseToOverwrite(output, [...operands, call.text('weights') ?? '']);
    const dawg = await compile(operands.length > 0 ? operands : [STANDARD_INPUT], call);
    terminal.progress(`writing ${output}`);
    await about(output, () => saveDawg(dawg, output));
    const { size: bytes } = await stat(output);
    if (call.has('json')) await terminal.print([JSON.stringify({ file: output, words: dawg.size, bytes })]);
    else terminal.note(`${output}: ${dawg.size.toLocaleString('en')} words in ${bytes.toLocaleString('en')} bytes`);
  },
};
