// Joins the inputs of `build` into one word list or spelling dictionary, and loses nothing without saying so.
import { checkLocale } from '../../base/guards.js';
import { Dawg } from '../../dawg/dawg.js';
import { Trait } from '../../spell/affixes/analysis.js';
import { FlatForms } from '../../spell/affixes/forms.js';
import type { InflectedWords } from '../../spell/affixes/inflected-words.js';
import {
  contentsOf,
  type DictionaryContents,
  spellingDictionaryOf,
} from '../../spell/dictionary/spelling-dictionary.js';
import type { ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';
import { hunspellFiles, plainWordsOf } from '../hunspell.js';
import { nameOf } from '../input.js';
import { loadOptionsFrom } from '../load-options.js';
import { type CompiledKind, PLAIN_LIST, SPELLING_DICTIONARY, type WordSource } from '../loaded.js';
import { readSource } from '../sources.js';
import { applyWeights, reweighted } from './weights.js';

/** One input. A word list counts as a spelling dictionary that has nothing but words. */
interface BuildInput extends DictionaryContents {
  readonly name: string;
  readonly isList: boolean;
}

async function readInput(path: string, args: ParsedArguments): Promise<BuildInput> {
  const { source, neverSuggest } = await readSource(path, loadOptionsFrom(args), { isReadOnce: true });
  const name = nameOf(path);
  return source instanceof Dawg
    ? { name, isList: true, words: source, locale: undefined, costs: undefined, neverSuggest: new Set(neverSuggest) }
    : { name, isList: false, ...contentsOf('dictionary', source) };
}

function unionOf(lists: Dawg[]): Dawg {
  // Merging from the front and appending at the back copies each word only a logarithmic number of times.
  for (let next = 1; next < lists.length; next += 2) lists.push(lists[next - 1].union(lists[next]));
  return lists[lists.length - 1];
}

/** Applies --weights and --no-reverse-index. */
async function finishWords(
  given: Dawg | InflectedWords,
  locale: string | undefined,
  args: ParsedArguments,
): Promise<Dawg | InflectedWords> {
  const words = await applyWeights(given, locale, args);
  if (!(words instanceof Dawg)) return words;
  if (args.has('no-reverse-index'))
    return words.hasReverseIndex ? reweighted(words, (word) => words.weightOf(word)) : words;
  args.terminal.progress('building the reverse index');
  return words.withReverseIndex();
}

/** Names the rules of an input, which decide what passes or is suggested and which a plain list would lose. */
function rulesOf({ words, neverSuggest, grammar, context }: BuildInput): string[] {
  const inflected = words instanceof Dawg ? undefined : words;
  const hasTrait = (trait: Trait): boolean =>
    inflected?.forms instanceof FlatForms &&
    inflected.forms.classes.some((analyses) => analyses.some((analysis) => analysis && analysis.traits & trait));
  return Object.entries({
    compounds: inflected?.checker.compounds,
    'affix rules': inflected?.isLayered,
    'rules of case': hasTrait(Trait.KeepsCase),
    grammar,
    'never-suggest list': neverSuggest.size > 0 || hasTrait(Trait.Unsuggested),
    'word pairs': context,
  }).flatMap(([name, isPresent]) => (isPresent ? name : []));
}

/** Merges the inputs into a plain list. It drops their rules only if the output's name asks for a plain list. */
async function mergeAsList(
  parts: readonly BuildInput[],
  isAskedFor: boolean,
  args: ParsedArguments,
): Promise<WordSource> {
  const lists: Dawg[] = [];
  for (const part of parts) {
    lists.push(await plainWordsOf(part.words, part.name));
    const rules = rulesOf(part);
    const lost = [...rules, ...(part.costs ? ['edit costs'] : []), ...(part.locale ? ['locale'] : [])];
    const loss = `${part.name}: a plain list cannot hold its ${lost.join(', ')}. Use build --speller to keep everything`;
    if (rules.length > 0 && !isAskedFor) throw new UsageError(`${loss}, or name the output .dawg for the words alone.`);
    if (lost.length > 0) args.terminal.note(`${loss}.`);
  }
  return (await finishWords(unionOf(lists), args.text('locale'), args)) as Dawg;
}

async function mergeAsSpeller(parts: readonly BuildInput[], args: ParsedArguments): Promise<WordSource> {
  const inflected = parts.find(({ words }) => !(words instanceof Dawg));
  if (inflected !== undefined && parts.length > 1) {
    throw new UsageError(
      `${inflected.name}: a Hunspell dictionary keeps its rules only when it is built alone. Give other lists to check or suggest, with --words.`,
    );
  }
  /** Returns a setting's value, and throws if two inputs disagree about it. */
  const agreed = <Key extends keyof BuildInput>(
    key: Key,
    advice = 'Give each to check or suggest, with -d.',
  ): BuildInput[Key] | undefined => {
    const [first, ...others] = parts.filter((part) => part[key] !== undefined);
    const rival = others.find((part) => part[key] !== first[key]);
    if (rival !== undefined)
      throw new UsageError(`${first.name} and ${rival.name} each have their own ${key}. ${advice}`);
    return first?.[key];
  };
  const locale = args.text('locale') ?? agreed('locale', 'Choose one with --locale.');
  const words = inflected?.words ?? unionOf(parts.map((part) => part.words as Dawg));
  return spellingDictionaryOf({
    locale,
    costs: agreed('costs'),
    grammar: agreed('grammar'),
    context: agreed('context'),
    neverSuggest: new Set(parts.flatMap((part) => [...part.neverSuggest])),
    words: await finishWords(words, locale, args),
  });
}

/**
 * Reads and merges the inputs of `build`. `namedKind` is the kind of file that the output's extension stands for, if
 * any.
 */
export async function mergeInputs(
  paths: readonly string[],
  namedKind: CompiledKind | undefined,
  args: ParsedArguments,
): Promise<WordSource> {
  checkLocale(args.text('locale'));
  const parts: BuildInput[] = [];
  for (const path of distinctSources(paths, args)) parts.push(await readInput(path, args));
  const isMadeReady =
    args.has('ready') && parts.length === 1 && !parts[0].isList && !hunspellFiles(paths[0], loadOptionsFrom(args));
  return args.has('speller') || namedKind === SPELLING_DICTIONARY || isMadeReady
    ? mergeAsSpeller(parts, args)
    : mergeAsList(parts, namedKind === PLAIN_LIST, args);
}

/** The two files of a Hunspell dictionary are one source, even if both are named. */
function distinctSources(paths: readonly string[], args: ParsedArguments): string[] {
  const dics = paths.map((path) => hunspellFiles(path, loadOptionsFrom(args))?.dic);
  return paths.filter((_, place) => dics[place] === undefined || dics.indexOf(dics[place]) === place);
}
