import type { Dawg } from '../../dawg/dawg.js';
import { cellCountOf, type FrozenGraph } from '../../dawg/graph-writer.js';
import { arcCountOf } from '../../graph/layout.js';
import { decodeDawg } from '../../io/decode.js';
import { BitReader } from '../../io/format/bit-reader.js';
import { GraphDecoder } from '../../io/format/decode-graph.js';
import { corrupt } from '../../io/format/errors.js';
import { readFrame } from '../../io/format/frame.js';
import { decodeUtf8 } from '../../text/utf8.js';
import { type ClassedGraph, withClasses } from '../classed-graph.js';
import { LayeredForms } from '../derive/layered-forms.js';
import { FlatForms } from '../forms.js';
import { Inflected } from '../inflected.js';
import { type FormClass, NO_CLASS, type Reading, Role } from '../readings.js';
import { type Settings, type SpellerOptions, settingsFrom } from '../settings.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../spelling-dictionary.js';
import { MAX_STEM_LENGTH } from '../word-rules.js';
import { layersFrom } from './decode-layers.js';
import { rulesFrom } from './decode-rules.js';
import { Section, SPELLING_FILE } from './sections.js';

/**
 * Loads a spelling dictionary, keeping no hold on `bytes`. Any bytes give either a `DawgFormatError` or a dictionary on
 * which every lookup ends, in memory that is in proportion to their number.
 */
export function decodeDictionary(bytes: Uint8Array | ArrayBuffer): SpellingDictionary {
  const sections = readFrame(bytes, SPELLING_FILE);
  const payloadOf = (tag: Section): Uint8Array => {
    if (!sections.has(tag)) throw corrupt('section list');
    return sections.get(tag) as Uint8Array;
  };
  const context = sections.has(Section.Pairs) ? decodeDawg(payloadOf(Section.Pairs)) : undefined;
  const settings = { ...decodeSettings(payloadOf(Section.Settings)), context };
  const listed = (): Dawg => decodeDawg(payloadOf(Section.Words));
  if (!sections.has(Section.Forms)) return spellingDictionaryOf({ words: listed(), ...settings });

  const { readings, ...rules } = rulesFrom(decodeJson(payloadOf(Section.Rules)));
  const graph = decodeGraph(payloadOf(Section.Forms));
  const classes = new BitReader(payloadOf(Section.Classes));
  const layered = (): LayeredForms => {
    const layers = layersFrom(decodeJson(payloadOf(Section.Layers)));
    if (arcCountOf(graph.graph, graph.graph.root) > MAX_STEM_LENGTH + 2) throw corrupt('outline');
    return new LayeredForms(
      readClassNumbers(decodeGraph(payloadOf(Section.Stems)), layers.endings.length, classes),
      layers,
      graph,
      rules,
    );
  };
  const forms = sections.has(Section.Layers) ? layered() : readFlatForms(graph, readings, classes);
  return spellingDictionaryOf({
    words: new Inflected(forms, rules, sections.has(Section.Words) ? listed() : undefined),
    ...settings,
  });
}

function decodeJson(payload: Uint8Array): unknown {
  try {
    return JSON.parse(decodeUtf8(payload));
  } catch {
    throw corrupt('JSON');
  }
}

function decodeSettings(payload: Uint8Array): Settings {
  try {
    const { locale, costs, neverSuggest } = decodeJson(payload) as SpellerOptions;
    return settingsFrom({ locale, costs, neverSuggest });
  } catch {
    throw corrupt('settings');
  }
}

function decodeGraph(payload: Uint8Array): FrozenGraph {
  const decoder = new GraphDecoder(payload);
  return decoder.decode(new Int32Array(cellCountOf(decoder.summary)));
}

function readFlatForms(graph: FrozenGraph, readings: readonly Reading[], reader: BitReader): FlatForms {
  const classes: FormClass[] = [NO_CLASS];
  for (let rest = reader.number(reader.length / Role.Count, 'class count'); rest > 0; rest--) {
    classes.push(NO_CLASS.map(() => readings[reader.number(readings.length, 'reading') - 1]));
  }
  return new FlatForms(readClassNumbers(graph, classes.length, reader), classes);
}

function readClassNumbers(graph: FrozenGraph, classCount: number, reader: BitReader): ClassedGraph {
  const classed = withClasses(graph, classCount, () => 1 + reader.number(classCount - 2, 'class'));
  reader.finish();
  return classed;
}
