// What micromark and parse5 make of a document. The readers use neither.
import { micromark, parse, postprocess, preprocess } from 'micromark';
import { frontmatter, frontmatterHtml } from 'micromark-extension-frontmatter';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { mdxjs } from 'micromark-extension-mdxjs';
import * as parse5 from 'parse5';

const CODE = new Set(['code', 'pre', 'kbd', 'samp', 'var', 'tt', 'script', 'style', 'math', 'xmp']);
const INLINE = new Set(['a', 'b', 'i', 'u', 's', 'em', 'strong', 'span', 'del']);

const extensionsFor = (ending) => [frontmatter(), gfm(), ...(ending === 'mdx' ? [mdxjs()] : [])];

/** MkDocs reads the body of an admonition or a tab as if it were not indented. */
function outdented(source) {
  let isInBody = false;
  const lines = source.split('\n').map((line) => {
    if (/^(!!!|\?\?\?\+?|===) \S/.test(line)) isInBody = true;
    else if (isInBody && /^( {4}|\t|\s*$)/.test(line)) return line.replace(/^( {4}|\t)/, '');
    else isInBody = false;
    return isInBody ? '' : line;
  });
  return lines.join('\n');
}

function treeOf(source, ending) {
  if (ending === 'html') return parse5.parse(source);
  const options = { extensions: extensionsFor(ending), htmlExtensions: [frontmatterHtml(), gfmHtml()] };
  return parse5.parse(micromark(outdented(source), { ...options, allowDangerousHtml: true }));
}

/** The text that a reader sees outside code. Throws if the parser refuses the document. */
export function shownText(source, ending) {
  const textOf = (node) => {
    if (CODE.has(node.nodeName)) return ' ';
    const inside = node.value ?? (node.childNodes ?? []).map(textOf).join('');
    return node.value !== undefined || INLINE.has(node.nodeName) ? inside : ` ${inside} `;
  };
  return textOf(treeOf(source, ending));
}

/** All but that text: elements, attributes, code, comments, front matter and JavaScript. */
export function skeletonOf(source, ending) {
  const shapeOf = (node, isCode) =>
    node.nodeName === '#text' && !isCode
      ? 'text'
      : [
          node.nodeName,
          node.value ?? node.data ?? node.attrs,
          ...(node.childNodes ?? []).map((child) => shapeOf(child, isCode || CODE.has(node.nodeName))),
        ];
  const tokenizer = parse({ extensions: extensionsFor(ending) }).document();
  const events = ending === 'html' ? [] : postprocess(tokenizer.write(preprocess()(source, undefined, true)));
  const unrendered = events
    .filter(([kind, { type }]) => kind === 'enter' && /^(yaml|mdxjsEsm|mdx\w+(Tag|Expression))$/.test(type))
    .map(([, { start, end }]) => source.slice(start.offset, end.offset));
  return JSON.stringify([shapeOf(treeOf(source, ending), false), unrendered]);
}
