import type { Bytes } from '../../../base/bytes.js';
import { asDawg, Dawg } from '../../../dawg/dawg.js';
import type { Section } from '../../../io/format/frame.js';
import { buildDawgSnapshot } from '../../../io/ready/encode.js';
import { packRows, writeReadyFrame } from '../../../io/ready/write-snapshot.js';
import type { Analysis } from '../../affixes/analysis.js';
import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { FlatForms, labelsOfForms } from '../../affixes/forms.js';
import type { InflectedWords } from '../../affixes/inflected-words.js';
import { countForms } from '../../affixes/searchable-forms.js';
import { contentsOf, type SpellingDictionary } from '../spelling-dictionary.js';
import { encodeDictionarySections } from './encode.js';
import type { DictionarySnapshot, FlatSnapshot, InflectedSnapshot, LayeredSnapshot } from './open.js';
import { SAVED_RULES } from './saved-rules.js';
import { SPELLING_FILE } from './sections.js';

/**
 * Encodes a spelling dictionary as a ready file, which `openDictionary` opens without decoding. It is several times the
 * size of the ordinary file, and `decodeDictionary` reads it too.
 */
export function encodeReadyDictionary(dictionary: SpellingDictionary): Bytes {
  return encodeReadyDictionaryWith(dictionary, []);
}

/** @internal Like `encodeReadyDictionary`, with extra sections. Their tags must be in lower case. */
export function encodeReadyDictionaryWith(dictionary: SpellingDictionary, extras: readonly Section[]): Bytes {
  const { words, locale, costs, neverSuggest, context, grammar } = contentsOf('dictionary', dictionary);
  const snapshot: DictionarySnapshot = {
    words: words instanceof Dawg ? buildDawgSnapshot(words) : buildInflectedSnapshot(words),
    locale,
    costs,
    neverSuggest: [...neverSuggest],
    context: context?.length ? context.map((set) => buildDawgSnapshot(asDawg(set))) : undefined,
    grammar: grammar && { rules: grammar.rules, variants: buildDawgSnapshot(grammar.variants()) },
  };
  return writeReadyFrame(SPELLING_FILE, [...encodeDictionarySections(dictionary), ...extras], snapshot);
}

function buildInflectedSnapshot({ forms, rules, weights, coverage }: InflectedWords): InflectedSnapshot {
  const isFlat = forms instanceof FlatForms;
  return {
    forms: isFlat ? buildFlatSnapshot(forms) : buildLayeredSnapshot(forms),
    tables: {
      labels: labelsOfForms(forms),
      doubleArray: isFlat ? forms.doubleArray : null,
      counts: countForms(forms),
      coverage,
    },
    rules: SAVED_RULES.write(rules),
    weights: weights && buildDawgSnapshot(weights),
  };
}

function buildFlatSnapshot({ classed, classes }: FlatForms): FlatSnapshot {
  const all = classes.slice(1).flat();
  const analyses = [...new Set(all)].filter((analysis) => analysis !== undefined);
  const numbers = new Map<Analysis | undefined, number>(analyses.map((analysis, place) => [analysis, place + 1]));
  return { classed, analyses, classes: Int32Array.from(all, (analysis) => numbers.get(analysis) ?? 0) };
}

function buildLayeredSnapshot({ stemGraph, superset, layers }: LayeredForms): LayeredSnapshot {
  const [stems, suffixes, endings] = [layers.stems, layers.suffixes, layers.endings].map(packRows);
  return { stemGraph, superset, layers: { ...layers, stems, suffixes, endings } };
}
