import { checkLocale } from '../../base/guards.js';
import { Dawg } from '../../dawg/dawg.js';
import { DawgBuilder } from '../../dawg/dawg-builder.js';
import { encodeDawg } from '../../io/encode.js';
import { DAWG_FILE } from '../../io/format/symbols.js';
import { encodeReadyDawg } from '../../io/ready/encode.js';
import { encodeDictionary } from '../../spell/dictionary/file/encode.js';
import { encodeReadyDictionary } from '../../spell/dictionary/file/encode-ready.js';
import { contentsOf, SpellingDictionary, spellingDictionaryOf } from '../../spell/dictionary/spelling-dictionary.js';
import { PairCounter } from '../../spell/speller/context/count-pairs.js';
import { importEnglish, importPairs } from '../bundled.js';
import { type Call, type Command, JSON_FLAG } from '../command.js';
import { about, UsageError } from '../errors.js';
import { AMERICAN, BRITISH } from '../find-dictionary.js';
import { compileFiles, type HunspellFiles, hunspellFiles } from '../hunspell.js';
import { isSameFile, statsOf } from '../identity.js';
import { kindOfFile, linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import type { WordSource } from '../loaded.js';
import { saveFile } from '../save-file.js';
import { readSource, readWords, wordsOf } from '../sources.js';
import { LIST_FLAGS } from '../word-list.js';

const ONCE = { isPassing: true };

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
  const counts = path === undefined ? undefined : await readWords(path, call, ONCE);
  if (path !== undefined && !counts?.complete('', { limit: 1 })[0]?.weight)
    throw new UsageError(`${nameOf(path)}: no counts found.`);
  return counts;
}

async function compileList(sources: readonly WordSource[], inputs: readonly string[], call: Call): Promise<Dawg> {
  const lists: Dawg[] = [];
  for (const [place, source] of sources.entries()) lists.push(await wordsOf(source, inputs[place], call));
  // Merging from the front and appending at the back copies each word only a logarithmic number of times.
  for (let next = 1; next < lists.length; next += 2) lists.push(lists[next - 1].union(lists[next]));
  let dawg = lists[lists.length - 1];
  const counts = await readCounts(call);
  if (counts !== undefined) dawg = reweighed(dawg, counts);
  if (call.has('no-reverse-index')) return dawg.hasReverseIndex ? reweighed(dawg, dawg) : dawg;
  call.terminal.progress('building the reverse index');
  return dawg.withReverseIndex();
}

async function compileHunspellSpeller(
  hunspell: HunspellFiles,
  inputs: readonly string[],
  call: Call,
): Promise<WordSource> {
  if (inputs.some((path) => hunspellFiles(path, call)?.dic !== hunspell.dic)) {
    throw new UsageError(
      '--speller takes a Hunspell dictionary alone. Give other lists to check or suggest, with --words.',
    );
  }
  const { source, notes } = await compileFiles(hunspell, call, await readCounts(call));
  for (const note of notes) call.terminal.note(note);
  return source;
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

async function compileEnglish(call: Call): Promise<WordSource> {
  const other = ['weights', 'min-count', 'no-reverse-index'].find((flag) => call.has(flag));
  if (other !== undefined || call.operands.length > 0)
    throw new UsageError(`--english takes no ${other ? `--${other}` : 'list'}.`);
  const locale = call.text('locale') ?? 'en';
  if (!/^en([-_](us|gb|uk))?$/i.test(locale)) throw new UsageError(`--english is en-US or en-GB, got "${locale}".`);
  return importEnglish(/gb|uk/i.test(locale) ? BRITISH : AMERICAN, call.has('pairs') ? await importPairs() : undefined);
}

async function compile(inputs: readonly string[], call: Call): Promise<WordSource> {
  if (call.has('english')) return compileEnglish(call);
  if (call.has('pairs') ? call.has('speller') || call.has('weights') : call.has('min-count')) {
    throw new UsageError('--min-count goes with --pairs, and --speller and --weights do not.');
  }
  if (call.has('pairs')) return countPairsIn(inputs, call);
  const hunspell = inputs.map((path) => hunspellFiles(path, call)).find((files) => files !== undefined);
  if (hunspell !== undefined && call.has('speller')) return compileHunspellSpeller(hunspell, inputs, call);
  const sources: WordSource[] = [];
  for (const path of inputs) sources.push((await readSource(path, call, ONCE)).source);
  const [first] = sources;
  // A spelling dictionary that only changes its form keeps all that it has.
  const isAsItStands = !hunspell && sources.length === 1 && !call.has('weights') && !call.has('no-reverse-index');
  if (isAsItStands && first instanceof SpellingDictionary && (call.has('speller') || call.has('ready'))) {
    checkLocale(call.text('locale'));
    return spellingDictionaryOf({ ...contentsOf('dictionary', first), locale: call.text('locale') ?? first.locale });
  }
  const dawg = await compileList(sources, inputs, call);
  return call.has('speller') ? SpellingDictionary.from(dawg, { locale: call.text('locale') }) : dawg;
}

function sizeOf(source: WordSource): number {
  const words = source instanceof Dawg ? source : contentsOf('dictionary', source).words;
  return words instanceof Dawg ? words.size : words.lexicon.size;
}

function encode(source: WordSource, isReady: boolean): Uint8Array {
  if (source instanceof Dawg) return isReady ? encodeReadyDawg(source) : encodeDawg(source);
  return isReady ? encodeReadyDictionary(source) : encodeDictionary(source);
}

export const build: Command = {
  usage: 'LIST... -o FILE',
  summary: 'Compile word lists or Hunspell dictionaries into a file. A LIST of - is standard input.',
  flags: {
    output: { short: 'o', value: 'FILE', help: 'the file to write; an old one stays until the new one is whole' },
    speller: { help: 'write a spelling dictionary, which keeps all the rules of a Hunspell one' },
    ready: { help: 'write a larger file that opens at once, and that threads can share' },
    english: { help: 'write the bundled English as a spelling dictionary; with --pairs, its pairs too' },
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
    if (operands.length === 0 && !call.has('english') && terminal.streams.stdin.isTTY)
      throw new UsageError('name a word list, or pipe one in.');
    const inputs = operands.length > 0 || call.has('english') ? operands : [STANDARD_INPUT];
    await refuseToOverwrite(output, inputs, call);
    // Nothing may be printed among the bytes.
    const isPrinted = isSameFile(output, terminal.streams.stdout);
    terminal.isQuiet = isSameFile(output, terminal.streams.stderr);
    const source = await compile(inputs, call);
    const words = sizeOf(source);
    if (words === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no words found.`);
    terminal.progress(`writing ${output}`);
    const encoded = encode(source, call.has('ready'));
    await about(output, () => saveFile(encoded, output));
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
