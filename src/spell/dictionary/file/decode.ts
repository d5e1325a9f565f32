import type { Dawg } from '../../../dawg/dawg.js';
import type { FrozenGraph } from '../../../dawg/graph-writer.js';
import { arcCountOf } from '../../../graph/layout.js';
import { decodeDawg } from '../../../io/decode.js';
import { BitReader } from '../../../io/format/bit-reader.js';
import { decodeGraph } from '../../../io/format/decode-graph.js';
import { corrupt } from '../../../io/format/errors.js';
import { readFrame, readFrameHeader } from '../../../io/format/frame.js';
import { DAWG_FILE } from '../../../io/format/symbols.js';
import { type ByteSource, readFramed } from '../../../io/read-stream.js';
import { decodeUtf8 } from '../../../text/utf8.js';
import { type Analysis, type FormClass, NO_CLASS, Role } from '../../affixes/analysis.js';
import { attachClasses, type ClassedGraph } from '../../affixes/classed-graph.js';
import { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { toLayerRows } from '../../affixes/derive/layers.js';
import { FlatForms } from '../../affixes/forms.js';
import { InflectedWords } from '../../affixes/inflected-words.js';
import { MAX_STEM_LENGTH } from '../../affixes/word-rules.js';
import { ListGrammar, SAVED_GRAMMAR } from '../list-grammar.js';
import { type CheckedOptions, checkSpellerOptions, type SpellerOptions } from '../settings.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../spelling-dictionary.js';
import { SAVED_ANALYSES, SAVED_LAYERS, SAVED_RULES } from './saved-rules.js';
import { SECTIONS, SPELLING_FILE } from './sections.js';

/**
 * Decodes a spelling dictionary from the bytes of its file, which the caller may reuse afterwards. It is safe on
 * untrusted input: any bytes give either a `DawgFormatError`, or a dictionary whose lookups all end and whose memory is
 * in proportion to the size of the file.
 */
export function decodeDictionary(bytes: Uint8Array | ArrayBufferLike): SpellingDictionary {
  const sections = readFrame(bytes, SPELLING_FILE);
  const payloadOf = (tag: string): Uint8Array => {
    if (!sections.has(tag)) throw corrupt('section list');
    return sections.get(tag) as Uint8Array;
  };
  const context = sections.has(SECTIONS.Pairs)
    ? [decodeDawg(payloadOf(SECTIONS.Pairs)), ...decodeDawgs(sections.get(SECTIONS.MorePairs))]
    : undefined;
  const settings = { ...decodeSettings(payloadOf(SECTIONS.Settings)), context };
  const listed = (): Dawg => decodeDawg(payloadOf(SECTIONS.Words));
  const grammar = (): ListGrammar => {
    const variants = decodeDawg(payloadOf(SECTIONS.Variants));
    return new ListGrammar(SAVED_GRAMMAR.read(decodeJson(payloadOf(SECTIONS.Grammar))), () => variants);
  };
  if (!sections.has(SECTIONS.Forms))
    return spellingDictionaryOf({
      words: listed(),
      ...settings,
      grammar: sections.has(SECTIONS.Grammar) ? grammar() : undefined,
    });

  const json = decodeJson(payloadOf(SECTIONS.Rules));
  const rules = SAVED_RULES.read(json);
  const { analyses } = SAVED_ANALYSES.read(json);
  const graph = decodeGraph(payloadOf(SECTIONS.Forms));
  const classes = new BitReader(payloadOf(SECTIONS.Classes));
  const layered = (): LayeredForms => {
    const layers = SAVED_LAYERS.read(decodeJson(payloadOf(SECTIONS.Layers)));
    if (arcCountOf(graph.graph, graph.graph.root) > MAX_STEM_LENGTH + 2) throw corrupt('outline');
    if (layers.endings.flat(2).some((place) => place >= layers.suffixes.length)) throw corrupt('ending');
    const stemGraph = readClassNumbers(decodeGraph(payloadOf(SECTIONS.Stems)), layers.endings.length, classes);
    return new LayeredForms(stemGraph, toLayerRows(layers), graph, rules);
  };
  const forms = sections.has(SECTIONS.Layers) ? layered() : readFlatForms(graph, analyses, classes);
  const weights = sections.has(SECTIONS.Words) ? listed() : undefined;
  return spellingDictionaryOf({ words: new InflectedWords(forms, rules, weights), ...settings });
}

/**
 * Reads a spelling dictionary from a stream, a `Response` or a `Blob`. If the first bytes are wrong, it cancels the
 * rest.
 */
export async function readDictionary(source: ByteSource): Promise<SpellingDictionary> {
  return decodeDictionary(await readFramed(source, SPELLING_FILE));
}

/** Decodes `Dawg` files that stand one after another. Each has its length in its header. */
function* decodeDawgs(payload: Uint8Array = new Uint8Array()): Generator<Dawg> {
  for (let rest = payload; rest.length > 0; ) {
    const length = readFrameHeader(rest, DAWG_FILE);
    yield decodeDawg(rest.subarray(0, length));
    rest = rest.subarray(length);
  }
}

function decodeJson(payload: Uint8Array): unknown {
  try {
    return JSON.parse(decodeUtf8(payload));
  } catch {
    throw corrupt('JSON');
  }
}

function decodeSettings(payload: Uint8Array): CheckedOptions {
  try {
    const { locale, costs, neverSuggest } = decodeJson(payload) as SpellerOptions;
    return checkSpellerOptions({ locale, costs, neverSuggest });
  } catch {
    throw corrupt('settings');
  }
}

function readFlatForms(graph: FrozenGraph, analyses: readonly Analysis[], reader: BitReader): FlatForms {
  const classes: FormClass[] = [NO_CLASS];
  for (let rest = reader.number(reader.length / Role.Count, 'class count'); rest > 0; rest--) {
    classes.push(NO_CLASS.map(() => analyses[reader.number(analyses.length, 'analysis') - 1]));
  }
  return new FlatForms(readClassNumbers(graph, classes.length, reader), classes);
}

function readClassNumbers(graph: FrozenGraph, classCount: number, reader: BitReader): ClassedGraph {
  const classed = attachClasses(graph, classCount, () => 1 + reader.number(classCount - 2, 'class'));
  reader.finish();
  return classed;
}
