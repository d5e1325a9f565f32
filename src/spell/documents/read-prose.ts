import type { DocumentContext } from './document-context.js';
import { Mask, type Prose, plainProse, regionsOf } from './mask.js';
import { proseOf as code } from './readers/code.js';
import { proseOf as html } from './readers/html.js';
import { proseOf as markdown } from './readers/markdown.js';
import { proseOf as mdx } from './readers/mdx.js';
import { proseOf as notebook } from './readers/notebook.js';

const READERS = { text: plainProse, markdown, mdx, html, notebook, code };

/** The one reading of a document: checking reports on this, and correcting changes nothing else. */
export function readProse(source: string, context: DocumentContext): Prose {
  const prose = context.directives.follow(source, READERS[context.syntax](source, context));
  const ignored = context.ignorePatterns.flatMap((pattern) => regionsOf(source, pattern));
  if (ignored.length === 0) return prose;
  const mask = new Mask(prose.text);
  for (const region of ignored) mask.hide(...region);
  return { ...prose, text: mask.toString() };
}
