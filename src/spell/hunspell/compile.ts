// Compiles a Hunspell dictionary in three steps: read/ parses the two files, compile/ turns their stems and affixes
// into a graph, and rules.ts and costs.ts collect the options that apply when a word is checked or corrected.

import { checkCallback, checkList, checkLocale, checkObject, textOrBytesOf } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import type { WordSet } from '../../graph/word-set.js';
import { InflectedWords } from '../affixes/inflected-words.js';
import { checkSpellerOptions } from '../dictionary/settings.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../dictionary/spelling-dictionary.js';
import { completeCosts, type EditCosts } from '../error-model/edit-costs.js';
import { type Budget, compileForms, DEFAULT_BUDGET } from './compile/compile-forms.js';
import { prepareInput } from './compile/input.js';
import { PropertyTable } from './compile/properties.js';
import { buildEditCosts } from './costs.js';
import type { HunspellError } from './errors.js';
import { readAffixFile } from './read/aff.js';
import { readWordFile } from './read/dic.js';
import { decodeTexts } from './read/encoding.js';
import { FlagReader } from './read/flags.js';
import { refuseWrongFiles } from './read/wrong-file.js';
import { buildWordRules, isHungarian, localeOf, normaliseAffixes } from './rules.js';
import { WarningCollector } from './warnings.js';
import { withWeights } from './weights.js';

/** The options of `compileHunspell`. */
export interface HunspellOptions {
  /** Word counts, on any scale, by which suggestions are ranked. Words that the dictionary lacks are ignored. */
  weights?: Iterable<readonly [string, number]>;
  /** The language tag. The default is the affix file's LANG. */
  locale?: string;
  /** Edit costs that override those derived from the affix file's REP, MAP and KEY. */
  costs?: EditCosts;
  /** Pairs of words with their counts, from `countPairs`. They help to rank suggestions and to correct texts. */
  context?: WordSet;
  /** Words that are accepted but never suggested, besides those that the affix file's NOSUGGEST marks. */
  neverSuggest?: Iterable<string>;
  /** Is called during compiling with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Is called for each bad line, as it is found. Compiling goes on. */
  onWarning?: (problem: HunspellError) => void;
}

const OPTION_KEYS: OptionKeys<HunspellOptions> = {
  weights: true,
  locale: true,
  costs: true,
  context: true,
  neverSuggest: true,
  onProgress: true,
  onWarning: true,
};

/** The contents of the two files. Other keys are ignored, so that a `dictionary-*` package can be passed as it is. */
export interface HunspellSource {
  aff: Uint8Array | ArrayBufferLike | string;
  dic: Uint8Array | ArrayBufferLike | string;
}

/** A spelling dictionary that has just been compiled. */
export interface CompiledDictionary extends SpellingDictionary {
  /** The bad lines of the two files: the first 1,000, and then one that counts the rest. They are not saved. */
  readonly warnings: readonly HunspellError[];
}

/** The rough shares of the total time that come before and after compiling the stems, for `onProgress`. */
const SHARE = { reading: 0.2, freezing: 0.1 };

/**
 * Compiles the two files of a Hunspell dictionary. Bytes are decoded by the SET line, and strings are taken as they
 * are. Throws a `HunspellError` if either is another kind of file, or if the dictionary is past a limit.
 */
export function compileHunspell(source: HunspellSource, options: HunspellOptions = {}): CompiledDictionary {
  return compileWithin(source, options, DEFAULT_BUDGET);
}

/** @internal Like `compileHunspell`, within a given budget. Tests pass a flat budget of 0 to force the layered form. */
export function compileWithin(source: HunspellSource, options: HunspellOptions, budget: Budget): CompiledDictionary {
  checkObject('source', source);
  const [aff, dic] = [textOrBytesOf('source.aff', source.aff), textOrBytesOf('source.dic', source.dic)];
  checkHunspellOptions(options);
  const { context, neverSuggest } = checkSpellerOptions({
    context: options.context,
    neverSuggest: options.neverSuggest,
  });
  const { weights, onProgress = () => {} } = options;
  const warnings = new WarningCollector(options.onWarning);
  const { warn } = warnings;
  onProgress(0);
  const texts = decodeTexts(aff, dic, warn);
  refuseWrongFiles(texts);
  const flags = new FlagReader(texts);
  const file = readAffixFile(texts.aff, flags, warn);
  const words = readWordFile(texts.dic, flags, file.noteAliases, warn);
  normaliseAffixes(file);

  const table = new PropertyTable(file, isHungarian(file));
  const rules = buildWordRules(file, words, table, texts.isUnicode, options.locale);
  const prepared = prepareInput(file, words.entries, rules, table);
  onProgress(SHARE.reading);
  const forms = compileForms(
    prepared,
    (share) => onProgress(SHARE.reading + share * (1 - SHARE.reading - SHARE.freezing)),
    budget,
  );
  const inflected = new InflectedWords(forms, rules, undefined);
  const dictionary = spellingDictionaryOf({
    words: weights === undefined ? inflected : withWeights(inflected, weights),
    locale: options.locale ?? localeOf(file),
    costs: overrideCosts(buildEditCosts(file), options.costs ?? {}),
    context,
    neverSuggest,
  });
  onProgress(1);
  return Object.assign(dictionary, { warnings: warnings.finish() });
}

function checkHunspellOptions(options: HunspellOptions): void {
  checkOptions(options, OPTION_KEYS);
  if (options.weights !== undefined) checkList('weights', options.weights);
  if (options.costs !== undefined) completeCosts(options.costs);
  checkLocale(options.locale);
  checkCallback('onProgress', options.onProgress);
  checkCallback('onWarning', options.onWarning);
}

function overrideCosts(under: EditCosts, over: EditCosts): EditCosts {
  const rules = new Map(Object.entries(under.rules ?? {}));
  for (const [meant, costsByTyped] of Object.entries(over.rules ?? {}))
    rules.set(meant, { ...rules.get(meant), ...costsByTyped });
  return { ...under, ...over, rules: Object.fromEntries(rules) };
}
