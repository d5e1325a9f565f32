import type { DocumentContext } from './document-context.js';
import { findRegions, Mask, type Prose, plainProse } from './mask.js';
import { readCode } from './readers/code.js';
import { readHtml } from './readers/html.js';
import { readMarkdown } from './readers/markdown.js';
import { readMdx } from './readers/mdx.js';
import { readNotebook } from './readers/notebook.js';

const READERS = {
  text: plainProse,
  markdown: readMarkdown,
  mdx: readMdx,
  html: readHtml,
  notebook: readNotebook,
  code: readCode,
};

/**
 * Masks a document's markup, and the text that directives or patterns exclude. Checking and correcting both start here.
 */
export function readProse(source: string, context: DocumentContext): Prose {
  const prose = context.directives.follow(source, READERS[context.syntax](source, context));
  const ignored = context.ignorePatterns.flatMap((pattern) => findRegions(source, pattern));
  if (ignored.length === 0) return prose;
  const mask = new Mask(prose.text);
  for (const region of ignored) mask.hide(...region);
  return { ...prose, text: mask.toString() };
}
