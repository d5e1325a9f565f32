// The "combined" format of Android's keyboard (AOSP LatinIME). Lines that start with `#` are comments.
//
//   dictionary=main:en,locale=en
//    word=sample,f=200
//     bigram=list,f=243
import { badLine } from '../errors.js';
import type { Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

/** `f` is a logarithm: each step stands for this ratio of frequencies. */
const FREQUENCY_STEP = 1.15;
const MAX_FREQUENCY = 255;
/** A word may contain a comma, so only a comma that is followed by a key starts an attribute. */
const ATTRIBUTE_START = /,\s*(?=\w+=)/;

export function isAndroid(sample: readonly Line[]): boolean {
  const [first = '', second = ''] = sample.map(({ text }) => text).filter((text) => !text.startsWith('#'));
  if (first.startsWith('dictionary=')) return /^\S*[:,]/.test(first) || /^word=\D/.test(second);
  return first.startsWith('word=') && ATTRIBUTE_START.test(first);
}

function parseAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const attribute of text.split(ATTRIBUTE_START)) {
    const equals = attribute.indexOf('=');
    attributes.set(attribute.slice(0, equals), attribute.slice(equals + 1).trim());
  }
  return attributes;
}

export function androidReader(sample: readonly Line[], sink: WordSink): LineReader {
  // Some lists put plain counts in `f`. A value above the logarithmic scale shows that.
  const hasCounts = sample.some(
    ({ text }) => text.startsWith('word=') && Number(parseAttributes(text).get('f')) > MAX_FREQUENCY,
  );
  return {
    read(line) {
      if (line.text.startsWith('#')) return;
      if (!/^\w+=/.test(line.text))
        throw badLine(line, 'is not a line of an Android dictionary, such as word=cat,f=100.');
      const attributes = parseAttributes(line.text);
      const [word, f] = [attributes.get('word'), attributes.get('f')];
      if (word === undefined || attributes.get('not_a_word') === 'true') return;
      if (f !== undefined && !(/^\d{1,15}$/.test(f) && (hasCounts || Number(f) <= MAX_FREQUENCY)))
        throw badLine(line, `has an f that is not a whole number from 0 to ${MAX_FREQUENCY}.`);
      const weight = f === undefined ? 0 : hasCounts ? Number(f) : FREQUENCY_STEP ** Number(f);
      // A frequency of 0 is the older way to mark profanity.
      if (attributes.get('possibly_offensive') === 'true' || Number(f) === 0)
        sink.addNeverSuggested(word, weight, line.number);
      else sink.add(word, weight, line.number);
    },
  };
}
