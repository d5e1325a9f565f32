import type { FrozenGraph } from '../../../dawg/graph-writer.js';
import { type DawgImage, dawgFrom, graphFrom } from '../../../io/ready/open.js';
import { type PackedRows, unpackedRows } from '../../../io/ready/packed-rows.js';
import { type OpenOptions, openImage } from '../../../io/ready/read-image.js';
import { type Analysis, type FormClass, NO_CLASS, Role } from '../../affixes/analysis.js';
import type { ClassedGraph } from '../../affixes/classed-graph.js';
import { LayeredForms } from '../../affixes/derive/layered-forms.js';
import type { LayerRows, Layers } from '../../affixes/derive/layers.js';
import type { FormTables } from '../../affixes/form-tables.js';
import { FlatForms } from '../../affixes/forms.js';
import { InflectedWords } from '../../affixes/inflected-words.js';
import type { WordRules } from '../../affixes/word-rules.js';
import type { EditCosts } from '../../error-model/edit-costs.js';
import { type GrammarRules, ListGrammar } from '../list-grammar.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../spelling-dictionary.js';
import { decodeDictionary } from './decode.js';
import { SAVED_RULES } from './saved-rules.js';
import { SPELLING_FILE } from './sections.js';

/** @internal */
export interface FlatImage {
  readonly classed: ClassedGraph;
  readonly analyses: readonly Analysis[];
  /** For each class after the first, one more than the place of the reading of each role, or 0 for none. */
  readonly classes: Int32Array;
}

/** @internal */
export interface LayeredImage {
  readonly stemGraph: ClassedGraph;
  readonly superset: FrozenGraph;
  readonly layers: Omit<Layers, 'stems' | 'suffixes' | 'endings'> &
    Record<'stems' | 'suffixes' | 'endings', PackedRows>;
}

/** @internal */
export interface InflectedImage {
  readonly forms: FlatImage | LayeredImage;
  readonly tables: FormTables;
  readonly rules: unknown;
  readonly weights: DawgImage | undefined;
}

/** @internal */
export interface DictionaryImage {
  readonly words: DawgImage | InflectedImage;
  readonly locale: string | undefined;
  readonly costs: EditCosts | undefined;
  readonly neverSuggest: readonly string[];
  readonly context: DawgImage | undefined;
  readonly grammar: { readonly rules: GrammarRules; readonly variants: DawgImage } | undefined;
}

/** As `openDawg`, for a file from `encodeReadyDictionary`. */
export function openDictionary(bytes: Uint8Array | ArrayBufferLike, options?: OpenOptions): SpellingDictionary {
  return openImage(bytes, options, SPELLING_FILE, dictionaryFrom, decodeDictionary);
}

function dictionaryFrom({ words, locale, costs, neverSuggest, context, grammar }: DictionaryImage): SpellingDictionary {
  const variants = grammar && dawgFrom(grammar.variants);
  return spellingDictionaryOf({
    words: 'forms' in words ? inflectedFrom(words) : dawgFrom(words),
    locale,
    costs,
    neverSuggest: new Set(neverSuggest),
    context: context && dawgFrom(context),
    grammar: variants && new ListGrammar(grammar.rules, () => variants),
  });
}

function inflectedFrom({ forms, tables, rules: savedRules, weights }: InflectedImage): InflectedWords {
  const rules = SAVED_RULES.read(savedRules);
  const opened = 'classed' in forms ? flatFormsFrom(forms, tables) : layeredFormsFrom(forms, rules, tables);
  return new InflectedWords(opened, rules, weights && dawgFrom(weights));
}

function flatFormsFrom({ classed, analyses, classes: places }: FlatImage, tables: FormTables): FlatForms {
  const classes: FormClass[] = [NO_CLASS];
  for (let start = 0; start < places.length; start += Role.Count)
    classes.push(
      NO_CLASS.map((_, role) => (places[start + role] === 0 ? undefined : analyses[places[start + role] - 1])),
    );
  return new FlatForms(graphFrom(classed), classes, tables);
}

function layeredFormsFrom(
  { stemGraph, superset, layers }: LayeredImage,
  rules: WordRules,
  tables: FormTables,
): LayeredForms {
  const { stems, suffixes, endings } = layers;
  const rows: LayerRows = {
    ...layers,
    stems: unpackedRows(stems),
    suffixes: unpackedRows(suffixes),
    endings: unpackedRows(endings),
  };
  return new LayeredForms(graphFrom(stemGraph), rows, graphFrom(superset), rules, tables);
}
