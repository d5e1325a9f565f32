import { Kind, kindOf } from './characters.js';
import { widthOf } from './code-points.js';

/** No language puts more combining marks on one letter. The figure is that of Unicode's Stream-Safe Text Format. */
const MAX_MARKS = 30;
/** A text up to this length is normalised in one call, since even quadratic time is short for it. */
const SHORT_TEXT = 256;
/** The half-width voicing marks of katakana count as letters, but decompose to combining marks. */
const isMark = (codePoint: number): boolean => kindOf(codePoint) === Kind.Mark || (codePoint | 1) === 0xff9f;

/**
 * As `text.normalize(form)`, in linear time. Engines sort a run of combining marks in quadratic time, so in a long text
 * a run is normalised `MAX_MARKS` at a time.
 */
export function normalize(text: string, form: 'NFC' | 'NFD' | 'NFKD'): string {
  if (text.length <= SHORT_TEXT) return text.normalize(form);
  let normal = '';
  let start = 0;
  for (let index = 0, marks = 0; index < text.length; ) {
    const codePoint = text.codePointAt(index) as number;
    marks = isMark(codePoint) ? marks + 1 : 0;
    if (marks > MAX_MARKS) {
      normal += text.slice(start, index).normalize(form);
      [start, marks] = [index, 1];
    }
    index += widthOf(codePoint);
  }
  return normal + text.slice(start).normalize(form);
}
