import type { Dawg } from '../../dawg/dawg.js';
import { PairCounter } from '../../spell/speller/context/count-pairs.js';
import { mergeInputs } from '../building/merge.js';
import { refuseToReplaceInput, refuseToReplaceOtherKind, refuseToReplaceWithIndex } from '../building/output.js';
import { importEnglish, importPairs } from '../bundled.js';
import { type Command, JSON_FLAG, type ParsedArguments } from '../command.js';
import { about, UsageError } from '../errors.js';
import { isSameFile } from '../file-identity.js';
import { AMERICAN, BRITISH } from '../find-dictionary.js';
import { linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import { kindOfName, kindOfSource, type WordSource } from '../loaded.js';
import { RECORD_FLAGS } from '../records/flags.js';
import { saveFile } from '../save-file.js';
import { LIST_FLAGS } from '../word-list.js';

async function countPairsIn(inputs: readonly string[], args: ParsedArguments): Promise<Dawg> {
  const counter = new PairCounter(args.text('locale'));
  for (const path of inputs) {
    await about(nameOf(path), async () => {
      for await (const [line, number] of linesOf((await openInput(path, args.terminal)).chunks, args.text('encoding')))
        counter.add(line, number > 1);
    });
  }
  return counter.finish(args.count('min-count') ?? 1);
}

async function compileEnglish(args: ParsedArguments): Promise<WordSource> {
  const other = ['weights', 'min-count', 'no-reverse-index'].find((flag) => args.has(flag));
  if (other !== undefined || args.operands.length > 0)
    throw new UsageError(`--english takes no ${other ? `--${other}` : 'list'}.`);
  const locale = args.text('locale') ?? 'en';
  if (!/^en([-_](us|gb|uk))?$/i.test(locale)) throw new UsageError(`--english is en-US or en-GB, got "${locale}".`);
  return importEnglish(/gb|uk/i.test(locale) ? BRITISH : AMERICAN, args.has('pairs') ? await importPairs() : undefined);
}

async function compile(inputs: readonly string[], output: string, args: ParsedArguments): Promise<WordSource> {
  if (args.has('english')) return compileEnglish(args);
  if (args.has('pairs') ? args.has('speller') || args.has('weights') : args.has('min-count')) {
    throw new UsageError('--min-count goes with --pairs, and --speller and --weights do not.');
  }
  return args.has('pairs') ? countPairsIn(inputs, args) : mergeInputs(inputs, kindOfName(output), args);
}

/** The bytes to save, and how many words or records they hold. */
interface BuiltFile {
  readonly encoded: Uint8Array;
  readonly unit: 'words' | 'records';
  readonly count: number;
}

async function buildDictionary(inputs: readonly string[], output: string, args: ParsedArguments): Promise<BuiltFile> {
  const stray = Object.keys(RECORD_FLAGS).find((flag) => args.has(flag));
  if (stray !== undefined)
    throw new UsageError(
      `--${stray} is for records, and needs --keys.${stray === 'weight' ? ' For words, use --weights.' : ''}`,
    );
  const source = await compile(inputs, output, args);
  const kind = kindOfSource(source);
  const count = kind.countWords(source);
  if (count === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no words found.`);
  await refuseToReplaceOtherKind(output, kind, args);
  args.terminal.progress(`writing ${output}`);
  return { encoded: args.has('ready') ? kind.encodeReady(source, []) : kind.encode(source), unit: 'words', count };
}

async function buildIndex(inputs: readonly string[], output: string, args: ParsedArguments): Promise<BuiltFile> {
  await refuseToReplaceWithIndex(output, args);
  // The readers of records are imported only here, so that the other commands start without them.
  const { bytes, count } = await (await import('../records/build-index.js')).buildIndexFile(inputs, args);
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
  async run(args) {
    const { terminal, operands } = args;
    const output = args.text('output');
    if (!output || output === '-') throw new UsageError('name the file to write: -o FILE.');
    if (operands.length === 0 && !args.has('english') && terminal.streams.stdin.isTTY)
      throw new UsageError('name a word list, or pipe one in.');
    const inputs = operands.length > 0 || args.has('english') ? operands : [STANDARD_INPUT];
    await refuseToReplaceInput(output, inputs, args);
    // Nothing may be printed among the bytes.
    const isPrinted = isSameFile(output, terminal.streams.stdout);
    terminal.isQuiet = isSameFile(output, terminal.streams.stderr);
    const { encoded, unit, count } = await (args.has('keys') ? buildIndex : buildDictionary)(inputs, output, args);
    await about(output, () => saveFile(encoded, output));
    const bytes = encoded.length;
    const json = JSON.stringify({ file: output, [unit]: count, bytes });
    if (args.has('json') && !isPrinted) await terminal.print([json]);
    else
      terminal.note(
        args.has('json')
          ? json
          : `${output}: ${count.toLocaleString('en')} ${unit} in ${bytes.toLocaleString('en')} bytes`,
      );
  },
};
