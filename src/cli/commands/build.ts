import { Dawg } from '../../dawg/dawg.js';
import { DawgBuilder } from '../../dawg/dawg-builder.js';
import { encodeDictionary } from '../../dictionary/file/encode.js';
import { contentsOf, SpellingDictionary } from '../../dictionary/spelling-dictionary.js';
import { encodeDawg } from '../../io/encode.js';
import { DAWG_FILE } from '../../io/format/symbols.js';
import { saveBytes } from '../../io/save.js';
import { PairCounter } from '../../spell/context/count-pairs.js';
import { type Call, type Command, JSON_FLAG } from '../command.js';
import { about, UsageError } from '../errors.js';
import { compileFiles, hunspellFiles } from '../hunspell.js';
import { isSameFile, statsOf } from '../identity.js';
import { kindOfFile, linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import { LIST_FLAGS, readWords } from '../sources.js';

/** Frequency lists are often all in lower case, so a word that is not in one takes the count of its lower case. */
function reweighed(dawg: Dawg, counts: Dawg): Dawg {
  const builder = new DawgBuilder();
  for (const word of dawg) builder.add(word, counts.weightOf(word) ?? counts.weightOf(word.toLowerCase()) ?? 0);
  return builder.finish({ reverseIndex: false });
}

/** An output may be one of the inputs only if it is compiled already, and is only being added to. */
async function refuseToOverwrite(output: string, inputs: readonly string[], call: Call): Promise<void> {
  if (!statsOf(output)?.isFile()) return;
  const { terminal } = call;
  const isOutput = (path: string): boolean => {
    const files =
      path === STANDARD_INPUT ? [terminal.streams.stdin] : Object.values(hunspellFiles(path, call) ?? { path });
    return files.some((file) => isSameFile(output, file));
  };
  const [isListed, isCounts] = [inputs.some(isOutput), isOutput(call.text('weights') ?? '')];
  if (!isListed && !isCounts) return;
  if (
    isListed &&
    !call.has('speller') &&
    !call.has('pairs') &&
    !isSameFile(output, terminal.streams.stdout) &&
    (await kindOfFile(output, terminal)) === DAWG_FILE
  )
    return;
  throw new UsageError(`${output}: the output would replace one of the inputs. Choose another name.`);
}

async function readCounts(call: Call): Promise<Dawg | undefined> {
  const path = call.text('weights');
  const counts = path === undefined ? undefined : await readWords(path, call);
  if (path !== undefined && !counts?.complete('', { limit: 1 })[0]?.weight)
    throw new UsageError(`${nameOf(path)}: no counts found.`);
  return counts;
}

async function compileList(inputs: readonly string[], call: Call): Promise<Dawg> {
  const lists: Dawg[] = [];
  for (const path of inputs) lists.push(await readWords(path, call));
  // Merging from the front and appending at the back copies each word only a logarithmic number of times.
  for (let next = 1; next < lists.length; next += 2) lists.push(lists[next - 1].union(lists[next]));
  let dawg = lists[lists.length - 1];
  const counts = await readCounts(call);
  if (counts !== undefined) dawg = reweighed(dawg, counts);
  if (call.has('no-reverse-index')) return dawg.hasReverseIndex ? reweighed(dawg, dawg) : dawg;
  call.terminal.progress('building the reverse index');
  return dawg.withReverseIndex();
}

async function compileSpeller(inputs: readonly string[], call: Call): Promise<SpellingDictionary> {
  const hunspell = inputs.map((path) => hunspellFiles(path, call)).find((files) => files !== undefined);
  if (hunspell === undefined)
    return SpellingDictionary.from(await compileList(inputs, call), { locale: call.text('locale') });
  if (inputs.some((path) => hunspellFiles(path, call)?.dic !== hunspell.dic)) {
    throw new UsageError(
      '--speller takes a Hunspell dictionary alone. Give other lists to check or suggest, with --words.',
    );
  }
  return compileFiles(hunspell, call, await readCounts(call));
}

async function countPairsIn(inputs: readonly string[], call: Call): Promise<Dawg> {
  const counter = new PairCounter(call.text('locale'));
  for (const path of inputs) {
    await about(nameOf(path), async () => {
      for await (const [line, number] of linesOf((await openInput(path, call.terminal)).chunks, call.text('encoding')))
        counter.add(line, number > 1);
    });
  }
  return counter.finish(call.count('min-count') ?? 1);
}

async function compile(inputs: readonly string[], call: Call): Promise<{ words: number; encoded: Uint8Array }> {
  if (call.has('pairs') ? call.has('speller') || call.has('weights') : call.has('min-count')) {
    throw new UsageError('--min-count goes with --pairs, and --speller and --weights do not.');
  }
  if (!call.has('speller')) {
    const dawg = await (call.has('pairs') ? countPairsIn : compileList)(inputs, call);
    return { words: dawg.size, encoded: encodeDawg(dawg) };
  }
  const dictionary = await compileSpeller(inputs, call);
  const { words } = contentsOf('dictionary', dictionary);
  return { words: words instanceof Dawg ? words.size : words.lexicon.size, encoded: encodeDictionary(dictionary) };
}

export const build: Command = {
  usage: 'LIST... -o FILE',
  summary: 'Compile word lists or Hunspell dictionaries into a file. A LIST of - is standard input.',
  flags: {
    output: { short: 'o', value: 'FILE', help: 'the file to write; an old one stays until the new one is whole' },
    speller: { help: 'write a spelling dictionary, which keeps all the rules of a Hunspell one' },
    pairs: { help: 'read running text, and count its pairs of words for --context' },
    'min-count': { value: 'N', help: 'leave out the pairs that are seen less often' },
    locale: { value: 'TAG', help: 'the language of a spelling dictionary, or of the text' },
    weights: { value: 'LIST', help: 'take the weights from this list of words and counts' },
    'no-reverse-index': { help: 'a file under half the size, with slower fuzzy lookups' },
    ...LIST_FLAGS,
    ...JSON_FLAG,
  },
  async run(call) {
    const { terminal, operands } = call;
    const output = call.text('output');
    if (!output || output === '-') throw new UsageError('name the file to write: -o FILE.');
    if (operands.length === 0 && terminal.streams.stdin.isTTY)
      throw new UsageError('name a word list, or pipe one in.');
    const inputs = operands.length > 0 ? operands : [STANDARD_INPUT];
    await refuseToOverwrite(output, inputs, call);
    // Nothing may be printed among the bytes.
    const isPrinted = isSameFile(output, terminal.streams.stdout);
    terminal.isQuiet = isSameFile(output, terminal.streams.stderr);
    const { words, encoded } = await compile(inputs, call);
    if (words === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no words found.`);
    terminal.progress(`writing ${output}`);
    await about(output, () => saveBytes(encoded, output));
    const bytes = encoded.length;
    const json = JSON.stringify({ file: output, words, bytes });
    if (call.has('json') && !isPrinted) await terminal.print([json]);
    else
      terminal.note(
        call.has('json')
          ? json
          : `${output}: ${words.toLocaleString('en')} words in ${bytes.toLocaleString('en')} bytes`,
      );
  },
};
