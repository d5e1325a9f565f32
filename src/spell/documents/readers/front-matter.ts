import { Mask } from '../mask.js';

/** A rule with prose after it is no front matter, so the first line must be a field, a comment or the end. */
const FRONT_MATTER =
  /^(?:--- *\n(?=\s*(?:#|---|\.\.\.|[^\s:][^\n:]*:(?:\s|$)))(?:[^\n]*\n)*?(?:---|\.\.\.)|\+\+\+ *\n(?:[^\n]*\n)*?\+\+\+) *(?=\n|$)/;
/** The value of a field that a reader sees, with the lines that are indented under it. */
const SEEN_FIELD =
  /^( *)((?:title|subtitle|description|summary|excerpt|sidebar_label|label) *[:=])(?: *"""[^"]*"""|.*(?:\n(?: *\n)*\1 +\S.*)*)/gm;

/** The front matter of a document whose lines end in line feeds, masked. It is empty if there is none. */
export function frontMatterOf(source: string): string {
  const front = FRONT_MATTER.exec(source)?.[0] ?? '';
  const mask = new Mask(front);
  mask.hide(0, front.length);
  for (const { 0: field, 1: indent, 2: key, index } of front.matchAll(SEEN_FIELD))
    mask.show(index + indent.length + key.length, index + field.length);
  return mask.toString();
}
