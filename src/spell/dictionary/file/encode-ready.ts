import { asDawg, Dawg } from '../../../dawg/dawg.js';
import type { Section } from '../../../io/format/frame.js';
import { imageOfDawg } from '../../../io/ready/encode.js';
import { packRows, writeReadyFrame } from '../../../io/ready/write-image.js';
import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { censusOf } from '../../affixes/form-lexicon.js';
import { FlatForms, labelsOfForms } from '../../affixes/forms.js';
import type { Inflected } from '../../affixes/inflected.js';
import type { Reading } from '../../affixes/readings.js';
import { contentsOf, type SpellingDictionary } from '../spelling-dictionary.js';
import { packedRules, sectionsOfDictionary } from './encode.js';
import type { DictionaryImage, FlatImage, InflectedImage, LayeredImage } from './open.js';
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

function imageOfInflected({ forms, rules, weights, coverage }: Inflected): InflectedImage {
  const isFlat = forms instanceof FlatForms;
  return {
    forms: isFlat ? imageOfFlat(forms) : imageOfLayered(forms),
    tables: { labels: labelsOfForms(forms), steps: isFlat ? forms.steps : null, census: censusOf(forms), coverage },
    rules: packedRules(rules),
    weights: weights && imageOfDawg(weights),
  };
}

function imageOfFlat({ classed, classes }: FlatForms): FlatImage {
  const all = classes.slice(1).flat();
  const readings = [...new Set(all)].filter((reading) => reading !== undefined);
  const numbers = new Map<Reading | undefined, number>(readings.map((reading, place) => [reading, place + 1]));
  return { classed, readings, classes: Int32Array.from(all, (reading) => numbers.get(reading) ?? 0) };
}

function imageOfLayered({ linked, outline, layers }: LayeredForms): LayeredImage {
  const [stems, suffixes, endings] = [layers.stems, layers.suffixes, layers.endings].map(packRows);
  return { linked, outline, layers: { ...layers, stems, suffixes, endings } };
}
