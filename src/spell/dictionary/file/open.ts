import type { FrozenGraph } from '../../../dawg/graph-writer.js';
import { type DawgSnapshot, restoreDawg, restoreGraph } from '../../../io/ready/open.js';
import { type PackedRows, unpackRows } from '../../../io/ready/packed-rows.js';
import { type OpenOptions, openSnapshot } from '../../../io/ready/read-snapshot.js';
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
export interface FlatSnapshot {
  readonly classed: ClassedGraph;
  readonly analyses: readonly Analysis[];
  /** One number for each role of each class after the first: 1 plus an index in `analyses`, or 0 for no analysis. */
  readonly classes: Int32Array;
}

/** @internal */
export interface LayeredSnapshot {
  readonly stemGraph: ClassedGraph;
  readonly superset: FrozenGraph;
  readonly layers: Omit<Layers, 'stems' | 'suffixes' | 'endings'> &
    Record<'stems' | 'suffixes' | 'endings', PackedRows>;
}

/** @internal */
export interface InflectedSnapshot {
  readonly forms: FlatSnapshot | LayeredSnapshot;
  readonly tables: FormTables;
  readonly rules: unknown;
  readonly weights: DawgSnapshot | undefined;
}

/** @internal */
export interface DictionarySnapshot {
  readonly words: DawgSnapshot | InflectedSnapshot;
  readonly locale: string | undefined;
  readonly costs: EditCosts | undefined;
  readonly neverSuggest: readonly string[];
  readonly context: readonly DawgSnapshot[] | undefined;
  readonly grammar: { readonly rules: GrammarRules; readonly variants: DawgSnapshot } | undefined;
}

/**
 * Opens a file from `encodeReadyDictionary` without decoding it. The dictionary uses `bytes` in place, so the caller
 * must not change them. An ordinary file is decoded instead. Give untrusted files to `decodeDictionary`.
 */
export function openDictionary(bytes: Uint8Array | ArrayBufferLike, options?: OpenOptions): SpellingDictionary {
  return openSnapshot(bytes, options, SPELLING_FILE, restoreDictionary, decodeDictionary);
}

function restoreDictionary({
  words,
  locale,
  costs,
  neverSuggest,
  context,
  grammar,
}: DictionarySnapshot): SpellingDictionary {
  const variants = grammar && restoreDawg(grammar.variants);
  return spellingDictionaryOf({
    words: 'forms' in words ? restoreInflectedWords(words) : restoreDawg(words),
    locale,
    costs,
    neverSuggest: new Set(neverSuggest),
    context: context?.map((set) => restoreDawg(set)),
    grammar: variants && new ListGrammar(grammar.rules, () => variants),
  });
}

function restoreInflectedWords({ forms, tables, rules: savedRules, weights }: InflectedSnapshot): InflectedWords {
  const rules = SAVED_RULES.read(savedRules);
  const opened = 'classed' in forms ? restoreFlatForms(forms, tables) : restoreLayeredForms(forms, rules, tables);
  return new InflectedWords(opened, rules, weights && restoreDawg(weights));
}

function restoreFlatForms({ classed, analyses, classes: places }: FlatSnapshot, tables: FormTables): FlatForms {
  const classes: FormClass[] = [NO_CLASS];
  for (let start = 0; start < places.length; start += Role.Count)
    classes.push(
      NO_CLASS.map((_, role) => (places[start + role] === 0 ? undefined : analyses[places[start + role] - 1])),
    );
  return new FlatForms(restoreGraph(classed), classes, tables);
}

function restoreLayeredForms(
  { stemGraph, superset, layers }: LayeredSnapshot,
  rules: WordRules,
  tables: FormTables,
): LayeredForms {
  const { stems, suffixes, endings } = layers;
  const rows: LayerRows = {
    ...layers,
    stems: unpackRows(stems),
    suffixes: unpackRows(suffixes),
    endings: unpackRows(endings),
  };
  return new LayeredForms(restoreGraph(stemGraph), rows, restoreGraph(superset), rules, tables);
}
