import { Mask } from '../mask.js';

/**
 * YAML or TOML front matter. `---` is also a horizontal rule, so a field, a comment or the closing mark must follow it.
 */
const FRONT_MATTER =
  /^(?:--- *\n(?=\s*(?:#|---|\.\.\.|[^\s:][^\n:]*:(?:\s|$)))(?:[^\n]*\n)*?(?:---|\.\.\.)|\+\+\+ *\n(?:[^\n]*\n)*?\+\+\+) *(?=\n|$)/;
/** A field whose value is shown on the page, with the lines that are indented under it. */
const SHOWN_FIELD =
  /^( *)((?:title|subtitle|description|summary|excerpt|sidebar_label|label) *[:=])(?: *"""[^"]*"""|.*(?:\n(?: *\n)*\1 +\S.*)*)/gm;

/**
 * Returns the front matter with all but its shown values masked, or '' if there is none. Lines must end in line feeds.
 */
export function maskFrontMatter(source: string): string {
  const front = FRONT_MATTER.exec(source)?.[0] ?? '';
  const mask = new Mask(front);
  mask.hide(0, front.length);
  for (const { 0: field, 1: indent, 2: key, index } of front.matchAll(SHOWN_FIELD))
    mask.show(index + indent.length + key.length, index + field.length);
  return mask.toString();
}
