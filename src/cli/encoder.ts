import iconv from 'iconv-lite';

/** Turns text into bytes, or returns `undefined` if the encoding lacks one of its characters. */
export type Encode = (text: string) => Buffer | undefined;

export const canEncodeIn = (encoding: string): boolean => iconv.encodingExists(encoding);

export function encoderFor(encoding: string): Encode {
  return (text) => {
    if (!canEncodeIn(encoding)) return undefined;
    const bytes = iconv.encode(text, encoding);
    // iconv-lite writes a question mark for a missing character, which only decoding again reveals.
    return iconv.decode(bytes, encoding, { stripBOM: false }) === text ? bytes : undefined;
  };
}
