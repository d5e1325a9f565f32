import { asDawg, Dawg } from '../../../dawg/dawg.js';
import type { Section } from '../../../io/format/frame.js';
import { imageOfDawg } from '../../../io/ready/encode.js';
import { packRows, writeReadyFrame } from '../../../io/ready/write-image.js';
import type { Analysis } from '../../affixes/analysis.js';
import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { FlatForms, labelsOfForms } from '../../affixes/forms.js';
import type { InflectedWords } from '../../affixes/inflected-words.js';
import { countForms } from '../../affixes/searchable-forms.js';
import { contentsOf, type SpellingDictionary } from '../spelling-dictionary.js';
import { sectionsOfDictionary } from './encode.js';
import type { DictionaryImage, FlatImage, InflectedImage, LayeredImage } from './open.js';
import { SAVED_RULES } from './saved-rules.js';
import { SPELLING_FILE } from './sections.js';

/** As `encodeReadyDawg`, for `openDictionary`. */
export function encodeReadyDictionary(dictionary: SpellingDictionary): Uint8Array {
  return readyDictionaryFile(dictionary, []);
}

/** @internal With further sections, whose tags are in lower case. */
export function readyDictionaryFile(dictionary: SpellingDictionary, extras: readonly Section[]): Uint8Array {
  const { words, locale, costs, neverSuggest, context, grammar } = contentsOf('dictionary', dictionary);
  const image: DictionaryImage = {
    words: words instanceof Dawg ? imageOfDawg(words) : imageOfInflected(words),
    locale,
    costs,
    neverSuggest: [...neverSuggest],
    context: context && imageOfDawg(asDawg(context)),
    grammar: grammar && { rules: grammar.rules, variants: imageOfDawg(grammar.variants()) },
  };
  return writeReadyFrame(SPELLING_FILE, [...sectionsOfDictionary(dictionary), ...extras], image);
}

function imageOfInflected({ forms, rules, weights, coverage }: InflectedWords): InflectedImage {
  const isFlat = forms instanceof FlatForms;
  return {
    forms: isFlat ? imageOfFlat(forms) : imageOfLayered(forms),
    tables: {
      labels: labelsOfForms(forms),
      doubleArray: isFlat ? forms.doubleArray : null,
      counts: countForms(forms),
      coverage,
    },
    rules: SAVED_RULES.write(rules),
    weights: weights && imageOfDawg(weights),
  };
}

function imageOfFlat({ classed, classes }: FlatForms): FlatImage {
  const all = classes.slice(1).flat();
  const analyses = [...new Set(all)].filter((analysis) => analysis !== undefined);
  const numbers = new Map<Analysis | undefined, number>(analyses.map((analysis, place) => [analysis, place + 1]));
  return { classed, analyses, classes: Int32Array.from(all, (analysis) => numbers.get(analysis) ?? 0) };
}

function imageOfLayered({ stemGraph, superset, layers }: LayeredForms): LayeredImage {
  const [stems, suffixes, endings] = [layers.stems, layers.suffixes, layers.endings].map(packRows);
  return { stemGraph, superset, layers: { ...layers, stems, suffixes, endings } };
}
