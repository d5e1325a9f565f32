import type { Bytes } from '../../../base/bytes.js';
import { everyRowOf } from '../../../base/rows.js';
import { asDawg, Dawg } from '../../../dawg/dawg.js';
import { encodeDawg } from '../../../io/encode.js';
import { BitWriter } from '../../../io/format/bit-writer.js';
import { encodeGraph } from '../../../io/format/encode-graph.js';
import { type Section, writeFrame } from '../../../io/format/frame.js';
import { encodeUtf8 } from '../../../text/utf8.js';
import type { Analysis } from '../../affixes/analysis.js';
import { type ClassedGraph, forEachClassCell } from '../../affixes/classed-graph.js';
import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { FlatForms } from '../../affixes/forms.js';
import type { InflectedWords } from '../../affixes/inflected-words.js';
import { contentsOf, type SpellingDictionary } from '../spelling-dictionary.js';
import { SAVED_ANALYSES, SAVED_LAYERS, SAVED_RULES } from './saved-rules.js';
import { SECTIONS, SPELLING_FILE } from './sections.js';

/**
 * Encodes a spelling dictionary as a compact file, for `decodeDictionary`. The same source and options give the same
 * bytes.
 */
export function encodeDictionary(dictionary: SpellingDictionary): Bytes {
  return writeFrame(SPELLING_FILE, encodeDictionarySections(dictionary));
}

/** @internal */
export function encodeDictionarySections(dictionary: SpellingDictionary): Section[] {
  const { words, locale, costs, neverSuggest, context, grammar } = contentsOf('dictionary', dictionary);
  const sections: Section[] =
    words instanceof Dawg ? [[SECTIONS.Words, encodeDawg(words)]] : encodeInflectedSections(words);
  const [pairs, ...morePairs] = (context ?? []).map((set) => encodeDawg(asDawg(set)));
  if (pairs !== undefined) sections.push([SECTIONS.Pairs, pairs]);
  if (morePairs.length > 0) sections.push([SECTIONS.MorePairs, concatenate(morePairs)]);
  if (grammar !== undefined)
    sections.push([SECTIONS.Grammar, encodeJson(grammar.rules)], [SECTIONS.Variants, encodeDawg(grammar.variants())]);
  return [[SECTIONS.Settings, encodeJson({ locale, costs, neverSuggest: [...neverSuggest] })], ...sections];
}

function concatenate(files: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(files.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const file of files) {
    bytes.set(file, offset);
    offset += file.length;
  }
  return bytes;
}

const encodeJson = (value: unknown): Uint8Array => Uint8Array.from(encodeUtf8(JSON.stringify(value)));

function encodeInflectedSections({ forms, rules, weights }: InflectedWords): Section[] {
  const isFlat = forms instanceof FlatForms;
  const analyses = isFlat ? [...new Set(forms.classes.flat())].filter((analysis) => analysis !== undefined) : [];
  const sections: Section[] = [
    [SECTIONS.Rules, encodeJson(Object.assign({}, SAVED_RULES.write(rules), SAVED_ANALYSES.write({ analyses })))],
    ...(isFlat ? encodeFlatSections(forms, analyses) : encodeLayeredSections(forms)),
  ];
  return weights ? [...sections, [SECTIONS.Words, encodeDawg(weights)]] : sections;
}

function encodeFlatSections({ classed, classes }: FlatForms, analyses: readonly Analysis[]): Section[] {
  const numbers = new Map<Analysis | undefined, number>(analyses.map((analysis, index) => [analysis, index + 1]));
  const writer = new BitWriter();
  const order = classesByUse(classed);
  writer.number(order.length);
  for (const number of order) for (const analysis of classes[number]) writer.number(numbers.get(analysis) ?? 0);
  return [
    [SECTIONS.Forms, encodeGraph(classed)],
    [SECTIONS.Classes, encodeClassNumbers(classed, order, writer)],
  ];
}

function encodeLayeredSections({ stemGraph, layers, superset }: LayeredForms): Section[] {
  const order = classesByUse(stemGraph);
  const [stems, suffixes] = [everyRowOf(layers.stems), everyRowOf(layers.suffixes)];
  const endings = [[], ...order.map((number) => layers.endings.at(number))];
  return [
    [SECTIONS.Forms, encodeGraph(superset)],
    [SECTIONS.Layers, encodeJson(SAVED_LAYERS.write({ ...layers, stems, suffixes, endings }))],
    [SECTIONS.Stems, encodeGraph(stemGraph)],
    [SECTIONS.Classes, encodeClassNumbers(stemGraph, order, new BitWriter())],
  ];
}

/** The commonest classes get the lowest numbers, which are the shortest. Ties go to the class that comes first. */
function classesByUse({ graph, classNumbers }: ClassedGraph): number[] {
  const uses = new Map<number, number>();
  forEachClassCell(graph, (cell) => uses.set(classNumbers[cell], (uses.get(classNumbers[cell]) ?? 0) + 1));
  return [...uses].sort((a, b) => b[1] - a[1]).map(([number]) => number);
}

function encodeClassNumbers(classed: ClassedGraph, order: readonly number[], writer: BitWriter): Uint8Array {
  const places = new Map(order.map((number, place) => [number, place]));
  forEachClassCell(classed.graph, (cell) => writer.number(places.get(classed.classNumbers[cell]) as number));
  return writer.finish();
}
