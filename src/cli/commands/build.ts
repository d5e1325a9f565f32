import type { Dawg } from '../../dawg/dawg.js';
import { PairCounter } from '../../spell/speller/context/count-pairs.js';
import { mergeInputs } from '../building/merge.js';
import { refuseToReplaceInput, refuseToReplaceOtherKind, refuseToReplaceWithIndex } from '../building/output.js';
import { importEnglish, importPairs } from '../bundled.js';
import { type Call, type Command, JSON_FLAG } from '../command.js';
import { about, UsageError } from '../errors.js';
import { AMERICAN, BRITISH } from '../find-dictionary.js';
import { isSameFile } from '../identity.js';
import { linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import { kindOfName, kindOfSource, type WordSource } from '../loaded.js';
import { RECORD_FLAGS } from '../records/flags.js';
import { saveFile } from '../save-file.js';
import { LIST_FLAGS } from '../word-list.js';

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

async function compile(inputs: readonly string[], output: string, call: Call): Promise<WordSource> {
  if (call.has('english')) return compileEnglish(call);
  if (call.has('pairs') ? call.has('speller') || call.has('weights') : call.has('min-count')) {
    throw new UsageError('--min-count goes with --pairs, and --speller and --weights do not.');
  }
  return call.has('pairs') ? countPairsIn(inputs, call) : mergeInputs(inputs, kindOfName(output), call);
}

/** The bytes to save, and how many words or records they hold. */
interface BuiltFile {
  readonly encoded: Uint8Array;
  readonly unit: 'words' | 'records';
  readonly count: number;
}

async function buildDictionary(inputs: readonly string[], output: string, call: Call): Promise<BuiltFile> {
  const stray = Object.keys(RECORD_FLAGS).find((flag) => call.has(flag));
  if (stray !== undefined)
    throw new UsageError(
      `--${stray} is for records, and needs --keys.${stray === 'weight' ? ' For words, use --weights.' : ''}`,
    );
  const source = await compile(inputs, output, call);
  const kind = kindOfSource(source);
  const count = kind.countWords(source);
  if (count === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no words found.`);
  await refuseToReplaceOtherKind(output, kind, call);
  call.terminal.progress(`writing ${output}`);
  return { encoded: call.has('ready') ? kind.encodeReady(source, []) : kind.encode(source), unit: 'words', count };
}

async function buildIndex(inputs: readonly string[], output: string, call: Call): Promise<BuiltFile> {
  await refuseToReplaceWithIndex(output, call);
  // The readers of records are imported only here, so that the other commands start without them.
  const { bytes, count } = await (await import('../records/build-index.js')).buildIndexFile(inputs, call);
  return { encoded: bytes, unit: 'records', count };
}

export const build: Command = {
  usage: 'LIST... -o FILE',
  summary: 'Compile word lists, Hunspell dictionaries or records into a file. A LIST of - is standard input.',
  flags: {
    output: { short: 'o', value: 'FILE', help: 'the file to write; an old one stays until the new one is whole' },
    speller: { help: 'write a spelling dictionary, which keeps all rules (default for a .spell output)' },
    ready: { help: 'write a larger file that opens at once, and that threads can share' },
    english: { help: 'write the bundled English as a spelling dictionary; with --pairs, its pairs too' },
    pairs: { help: 'read running text, and count its pairs of words for --context' },
    'min-count': { value: 'N', help: 'leave out the pairs that are seen less often' },
    locale: { value: 'TAG', help: 'the language of a spelling dictionary, or of the text' },
    weights: { value: 'LIST', help: 'take the weights from this list of words and counts' },
    'no-reverse-index': { help: 'a file under half the size, with slower fuzzy lookups' },
    ...RECORD_FLAGS,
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
    await refuseToReplaceInput(output, inputs, call);
    // Nothing may be printed among the bytes.
    const isPrinted = isSameFile(output, terminal.streams.stdout);
    terminal.isQuiet = isSameFile(output, terminal.streams.stderr);
    const { encoded, unit, count } = await (call.has('keys') ? buildIndex : buildDictionary)(inputs, output, call);
    await about(output, () => saveFile(encoded, output));
    const bytes = encoded.length;
    const json = JSON.stringify({ file: output, [unit]: count, bytes });
    if (call.has('json') && !isPrinted) await terminal.print([json]);
    else
      terminal.note(
        call.has('json')
          ? json
          : `${output}: ${count.toLocaleString('en')} ${unit} in ${bytes.toLocaleString('en')} bytes`,
      );
  },
};
