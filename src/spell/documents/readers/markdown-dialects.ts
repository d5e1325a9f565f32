// Extends Lezer's Markdown parser with the syntax of GitHub, MkDocs and MyST. Without these, the indented body of an
// admonition or a footnote would be taken for a code block, and would go unchecked.
import type { BlockContext, Element, Line, MarkdownConfig } from '@lezer/markdown';
import { LIMIT, limitError } from '../limits.js';
import { BLOCK } from './html-elements.js';

const BODY_INDENT = 4;
/** The mark and the kind of a MkDocs admonition, such as `!!! note`, or of a tab. The rest of the line is its title. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) ?[\w-]+(?:(?: [\w-]+)*(?= +["']))?|===[!+]* +(?=["']))/;
const FOOTNOTE = /^\[\^[^\s\]]{1,99}\]/;
const DEFINITION = /^:(?= {3}|\t)/;
/** The opening fence of a MyST directive, with its name in braces. */
const DIRECTIVE = /^(`{3,}|~{3,}) ?\{([a-z][\w:-]*)\}/;
/** An option of a directive. It takes in the value, unless that is shown on the page. */
const OPTION = /^:(?:(?:alt|caption|title):|[\w-]+:(?: .*|$))/;
/** MyST's directives that hold code, and the languages of R Markdown's chunks. */
const CODE_DIRECTIVE =
  /^(code|code-block|code-cell|sourcecode|literalinclude|include|math|raw|eval-rst|toctree|mermaid|graphviz|doctest|test\w+|auto\w+|r|python|julia|bash|sh|js|ojs|sql|css|dot)$/;
const PROSE_DIRECTIVE =
  /^(note|tip|hint|important|warning|caution|attention|danger|error|seealso|admonition|todo|epigraph|sidebar|margin|topic|dropdown|card|tab-set|tab-item|figure|version\w+|deprecated)$/;

const restOfLine = (line: Line): string => line.text.slice(line.pos);

function addMark(context: BlockContext, name: string, from: number, to: number): void {
  context.addElement(context.elt(name, context.lineStart + from, context.lineStart + to));
}

/** Marks the rest of the line as a title, which is checked but never changed. */
function endWithTitle(context: BlockContext, line: Line, from: number): true {
  const [start, end] = [context.lineStart + from, context.lineStart + line.text.length];
  context.addElement(context.elt('Title', start, end, context.parser.parseInline(line.text.slice(from), start)));
  context.nextLine();
  return true;
}

function continuesIndented(_: BlockContext, line: Line, indent: number): boolean {
  if (line.indent < line.baseIndent + indent && line.next >= 0) return false;
  line.moveBaseColumn(line.baseIndent + indent);
  return true;
}

/**
 * A directive continues until its closing fence. `fence` is the length of the opening one, negated if it is made of
 * tildes.
 */
function continuesToFence(_: BlockContext, line: Line, fence: number): boolean {
  const closing = (fence > 0 ? /^`+(?=\s*$)/ : /^~+(?=\s*$)/).exec(restOfLine(line))?.[0] ?? '';
  if (closing.length < Math.abs(fence)) return true;
  line.moveBase(line.text.length);
  return false;
}

function startIndentedBody(context: BlockContext, line: Line, name: string, mark: string, markLength: number): void {
  context.startComposite(name, line.basePos, BODY_INDENT + line.indent - line.baseIndent);
  addMark(context, mark, line.pos, line.pos + markLength);
}

const isFootnoteDefinition = (line: Line): boolean =>
  restOfLine(line)[FOOTNOTE.exec(restOfLine(line))?.[0].length ?? -1] === ':';

export const DIALECTS: MarkdownConfig = {
  defineNodes: [
    { name: 'Indented', block: true, composite: continuesIndented },
    { name: 'Directive', block: true, composite: continuesToFence },
    { name: 'UnknownDirective', block: true, composite: continuesToFence },
    ...['DialectMark', 'Title', 'FootnoteLabel', 'FootnoteReference'],
  ],
  parseBlock: [
    {
      name: 'Admonition',
      before: 'FencedCode',
      endLeaf: (_, line) => ADMONITION.test(restOfLine(line)),
      parse(context, line) {
        const mark = ADMONITION.exec(restOfLine(line))?.[0];
        if (mark === undefined) return false;
        startIndentedBody(context, line, 'Indented', 'DialectMark', mark.length);
        return endWithTitle(context, line, line.pos + mark.length);
      },
    },
    {
      name: 'Definition',
      before: 'FencedCode',
      endLeaf: (_, line) => isFootnoteDefinition(line) || DEFINITION.test(restOfLine(line)),
      parse(context, line) {
        const label = isFootnoteDefinition(line) ? FOOTNOTE.exec(restOfLine(line))?.[0] : undefined;
        if (label === undefined && !DEFINITION.test(restOfLine(line))) return false;
        const length = (label?.length ?? 0) + 1;
        startIndentedBody(context, line, 'Indented', label ? 'FootnoteLabel' : 'DialectMark', length);
        line.moveBase(line.skipSpace(line.pos + length));
        return null;
      },
    },
    {
      name: 'Directive',
      before: 'FencedCode',
      parse(context, line) {
        const [mark, fence, name] = DIRECTIVE.exec(restOfLine(line)) ?? [];
        if (mark === undefined || CODE_DIRECTIVE.test(name)) return false;
        const length = fence[0] === '`' ? fence.length : -fence.length;
        context.startComposite(PROSE_DIRECTIVE.test(name) ? 'Directive' : 'UnknownDirective', line.basePos, length);
        addMark(context, 'DialectMark', line.pos, line.pos + mark.length);
        return endWithTitle(context, line, line.pos + mark.length);
      },
    },
    {
      name: 'DirectiveOption',
      before: 'FencedCode',
      parse(context, line) {
        const mark = context.parentType().name.endsWith('Directive') ? OPTION.exec(restOfLine(line))?.[0] : undefined;
        if (mark === undefined) return false;
        addMark(context, 'DialectMark', line.pos, line.pos + mark.length);
        return endWithTitle(context, line, line.pos + mark.length);
      },
    },
  ],
  parseInline: [
    {
      name: 'FootnoteReference',
      before: 'Link',
      parse(context, next, start) {
        const label = next === 0x5b ? FOOTNOTE.exec(context.slice(start, start + 102))?.[0] : undefined;
        if (label === undefined || context.char(start + label.length) === 0x28) return -1;
        return context.addElement(context.elt('FootnoteReference', start, start + label.length));
      },
    },
  ],
};

/**
 * Inside a block quote, the parser misses the blank line that ends an HTML block, and would take what follows for HTML
 * too.
 */
export const QUOTED_HTML: MarkdownConfig = {
  parseBlock: [
    {
      name: 'QuotedHtml',
      before: 'HTMLBlock',
      parse(context, line) {
        const isQuoted = line.next === 0x3c && line.text.lastIndexOf('>', line.pos) >= 0;
        const [, name, rest] = (isQuoted && /^<\/?([a-z][\w-]*)(?![^\s/>])(.*)/i.exec(restOfLine(line))) || [];
        if (name === undefined || /^(script|pre|style|textarea)$/i.test(name)) return false;
        if (!BLOCK.has(name.toLowerCase()) && !/^[^<>]*>\s*$/.test(rest)) return false;
        const from = context.lineStart + line.pos;
        const marks: Element[] = [];
        const isInside = (): boolean => (line as Line & { depth: number }).depth >= context.depth;
        while (context.nextLine() && isInside() && line.next >= 0) marks.push(...line.markers);
        context.addElement(context.elt('HTMLBlock', from, context.prevLineEnd(), marks));
        return true;
      },
    },
  ],
};

export const depthError = (): RangeError => limitError('marks are nested over', LIMIT.markdownDepth, 'deep');

/** Throws at input that is past a limit, before the parser spends time on it. */
export const GUARDS: MarkdownConfig = {
  parseBlock: [
    {
      name: 'DepthGuard',
      before: 'LinkReference',
      parse(context) {
        if (context.depth > LIMIT.markdownDepth) throw depthError();
        return false;
      },
    },
  ],
  parseInline: [
    {
      name: 'MarkGuard',
      before: 'Escape',
      parse({ text, offset }, _, start) {
        const limit = LIMIT.marksInParagraph;
        if (start === offset && text.length > limit && text.replace(/[^*_~`[\]<]+/g, '').length > limit)
          throw limitError('a paragraph has over', limit, 'marks');
        return -1;
      },
    },
  ],
};
