import { checkCallback, checkList, checkLocale, checkObject, textOrBytesOf } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { InflectedWords } from '../affixes/inflected-words.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../dictionary/spelling-dictionary.js';
import { completeCosts, type EditCosts } from '../error-model/edit-costs.js';
import { type Budget, compileForms, DEFAULT_BUDGET } from './compile/compile-forms.js';
import { prepareInput } from './compile/input.js';
import { PropertyTable } from './compile/properties.js';
import { costsOf } from './costs.js';
import type { HunspellError } from './errors.js';
import { readAffixFile } from './read/aff.js';
import { readWordFile } from './read/dic.js';
import { decodeTexts } from './read/encoding.js';
import { FlagReader } from './read/flags.js';
import { refuseWrongFiles } from './read/wrong-file.js';
import { isHungarian, localeOf, normaliseAffixes, rulesOf } from './rules.js';
import { WarningCollector } from './warnings.js';
import { withWeights } from './weights.js';

export interface HunspellOptions {
  /** Counts of words, on any scale, by which suggestions are ranked. Those of words that are wrong are dropped. */
  weights?: Iterable<readonly [string, number]>;
  /** The default is the affix file's LANG. */
  locale?: string;
  /** Laid over the costs that come from REP, MAP and KEY. */
  costs?: EditCosts;
  /** Gets shares that rise to 1. */
  onProgress?: (share: number) => void;
  /** Is called for each bad line, as it is found. Compiling goes on. */
  onWarning?: (problem: HunspellError) => void;
}

const OPTION_KEYS: OptionKeys<HunspellOptions> = {
  weights: true,
  locale: true,
  costs: true,
  onProgress: true,
  onWarning: true,
};

/** The contents of the two files. Other keys are ignored, so that a `dictionary-*` package can be passed as it is. */
interface HunspellSource {
  aff: Uint8Array | ArrayBufferLike | string;
  dic: Uint8Array | ArrayBufferLike | string;
}

interface CompiledDictionary extends SpellingDictionary {
  /** The bad lines of the two files: the first 1,000, and then one that counts the rest. They are not saved. */
  readonly warnings: readonly HunspellError[];
}

/** Of the whole time, roughly, before and after the stems are compiled. */
const SHARE = { reading: 0.2, freezing: 0.1 };

/**
 * Compiles the two files of a Hunspell dictionary. Bytes are decoded by the SET line, and strings are taken as they are.
 * Throws a `HunspellError` if either is another kind of file, or if the dictionary is past a limit.
 */
export function compileHunspell(source: HunspellSource, options: HunspellOptions = {}): CompiledDictionary {
  return compileWithin(source, options, DEFAULT_BUDGET);
}

/** @internal With no room for a flat graph, any dictionary comes out layered. */
export function compileWithin(source: HunspellSource, options: HunspellOptions, budget: Budget): CompiledDictionary {
  checkObject('source', source);
  const [aff, dic] = [textOrBytesOf('source.aff', source.aff), textOrBytesOf('source.dic', source.dic)];
  checkHunspellOptions(options);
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
  const rules = rulesOf(file, words, table, texts.isUnicode, options.locale);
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
    costs: layered(costsOf(file), options.costs ?? {}),
    neverSuggest: new Set(),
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

function layered(under: EditCosts, over: EditCosts): EditCosts {
  const rules = new Map(Object.entries(under.rules ?? {}));
  for (const [meant, slips] of Object.entries(over.rules ?? {})) rules.set(meant, { ...rules.get(meant), ...slips });
  return { ...under, ...over, rules: Object.fromEntries(rules) };
}
