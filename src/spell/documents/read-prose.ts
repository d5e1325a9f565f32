import { Mask, type Prose, plainProse, regionsOf } from './mask.js';
import { proseOf as code } from './readers/code.js';
import { proseOf as html } from './readers/html.js';
import { proseOf as markdown } from './readers/markdown.js';
import { proseOf as mdx } from './readers/mdx.js';
import { proseOf as notebook } from './readers/notebook.js';
import type { Setting } from './setting.js';

const READERS = { text: plainProse, markdown, mdx, html, notebook, code };

/** The one reading of a document: checking reports on this, and correcting changes nothing else. */
export function readProse(source: string, setting: Setting): Prose {
  const prose = setting.directives.follow(source, READERS[setting.syntax](source, setting));
  const ignored = setting.ignored.flatMap((pattern) => regionsOf(source, pattern));
  if (ignored.length === 0) return prose;
  const mask = new Mask(prose.text);
  for (const region of ignored) mask.hide(...region);
  return { ...prose, text: mask.toString() };
}
