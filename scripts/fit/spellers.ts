import { getOrCreate } from '../../src/base/maps.js';
import { Dawg } from '../../src/index.js';
import { englishPairs } from '../../src/spell/en/context.js';
import { ENGLISH_COSTS } from '../../src/spell/en/costs.js';
import { englishDawg, englishDictionary } from '../../src/spell/en/index.js';
import { MODEL, type Model } from '../../src/spell/error-model/fitted.js';
import { buildEditCosts } from '../../src/spell/hunspell/costs.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { readAffixFile } from '../../src/spell/hunspell/read/aff.js';
import { decodeTexts } from '../../src/spell/hunspell/read/encoding.js';
import { FlagReader } from '../../src/spell/hunspell/read/flags.js';
import { type EditCosts, Speller } from '../../src/spell/index.js';
import { filesAt, stemOf } from '../data/hunspell.js';
import { readPairs } from '../data/misspellings.js';
import { englishRulesFrom } from '../english/learn-rules.js';
import { countsOf, foldOf, type SpellerSetup, typistsPath } from './samples.js';

/** The numbers that are compiled into a dictionary's costs, so that a speller has to be made again when one moves. */
const COMPILED: (keyof Model)[] = [
  'extra',
  'missing',
  'wrong',
  'doubled',
  'relatedLetter',
  'listedRule',
  'vowel',
  'consonant',
];

/**
 * The spellers of the fit. English is cross-validated: a misspelling is scored by rules that were learned without its
 * fold.
 */
export class Spellers {
  readonly #costsByFold = new Map<number, EditCosts>();
  readonly #getters = new Map<string, () => Speller>();

  constructor(readonly learnersPath: string) {}

  for({ language, with: extra }: SpellerSetup, fold: number): Speller {
    const key = `${language} ${extra} ${language === 'en' && extra !== 'words' && fold}`;
    return getOrCreate(this.#getters, key, () => {
      if (language !== 'en') return compiled(language, extra === 'counts');
      const context = extra === 'pairs' ? englishPairs() : undefined;
      const speller =
        extra === 'words'
          ? new Speller(Dawg.from([...englishDawg()]))
          : new Speller(englishDictionary({ context }), { costs: this.#costsWithout(fold) });
      return () => speller;
    })();
  }

  #costsWithout(fold: number): EditCosts {
    return getOrCreate(this.#costsByFold, fold, () => {
      const [learners, typists] = [this.learnersPath, typistsPath()].map((path) =>
        readPairs(path).filter(([, right]) => foldOf(right) !== fold),
      );
      return { ...ENGLISH_COSTS, rules: englishRulesFrom(learners, typists) };
    });
  }
}

function compiled(language: string, hasCounts: boolean): () => Speller {
  const files = filesAt(stemOf(language));
  const dictionary = compileHunspell(files, { weights: hasCounts ? countsOf(language) : undefined });
  const texts = decodeTexts(files.aff, files.dic, () => {});
  const affixes = readAffixFile(texts.aff, new FlagReader(texts), () => {});
  let last: { key: string; speller: Speller } | undefined;
  return () => {
    const key = COMPILED.map((name) => MODEL[name]).join();
    if (last?.key !== key) last = { key, speller: new Speller(dictionary, { costs: buildEditCosts(affixes) }) };
    return last.speller;
  };
}
