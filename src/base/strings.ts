/**
 * A copy of `text` that keeps no other string alive. Engines make a slice by pointing into the string that it was cut
 * from, so storing one word of a large document would otherwise store the whole document.
 */
export const detached = (text: string): string => ` ${text}`.slice(1);
