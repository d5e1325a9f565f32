// What GitHub, MkDocs and MyST add to Markdown, as extensions of the parser.
import type { BlockContext, Element, Line, MarkdownConfig } from '@lezer/markdown';
import { LIMIT, limitError } from '../limits.js';
import { BLOCK } from './html-elements.js';

const BODY_INDENT = 4;
/** Its mark, with the kind of an admonition. What is left of the line is a title. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) ?[\w-]+(?:(?: [\w-]+)*(?= +["']))?|===[!+]* +(?=["']))/;
const FOOTNOTE = /^\[\^[^\s\]]{1,99}\]/;
const DEFINITION = /^:(?= {3}|\t)/;
const DIRECTIVE = /^(`{3,}|~{3,}) ?\{([a-z][\w:-]*)\}/;
const OPTION = /^:(?:(?:alt|caption|title):|[\w-]+:(?: .*|$))/;
/** MyST's directives that hold code, and the languages of R Markdown's chunks. */
const OF_CODE =
  /^(code|code-block|code-cell|sourcecode|literalinclude|include|math|raw|eval-rst|toctree|mermaid|graphviz|doctest|test\w+|auto\w+|r|python|julia|bash|sh|js|ojs|sql|css|dot)$/;
const OF_PROSE =
  /^(note|tip|hint|important|warning|caution|attention|danger|error|seealso|admonition|todo|epigraph|sidebar|margin|topic|dropdown|card|tab-set|tab-item|figure|version\w+|deprecated)$/;

const restOf = (line: Line): string => line.text.slice(line.pos);

function addTo(context: BlockContext, name: string, from: number, to: number): void {
  context.addElement(context.elt(name, context.lineStart + from, context.lineStart + to));
}

/** The rest of the line is checked, and not changed. */
function endWithTitle(context: BlockContext, line: Line, from: number): true {
  const [start, end] = [context.lineStart + from, context.lineStart + line.text.length];
  context.addElement(context.elt('Title', start, end, context.parser.parseInline(line.text.slice(from), start)));
  context.nextLine();
  return true;
}

function goesOnIndented(_: BlockContext, line: Line, indent: number): boolean {
  if (line.indent < line.baseIndent + indent && line.next >= 0) return false;
  line.moveBaseColumn(line.baseIndent + indent);
  return true;
}

/** `fence` is the length of the one that opened it, and is negative for tildes. */
function goesOnToFence(_: BlockContext, line: Line, fence: number): boolean {
  const closing = (fence > 0 ? /^`+(?=\s*$)/ : /^~+(?=\s*$)/).exec(restOf(line))?.[0] ?? '';
  if (closing.length < Math.abs(fence)) return true;
  line.moveBase(line.text.length);
  return false;
}

function startsBody(context: BlockContext, line: Line, name: string, mark: string, markLength: number): void {
  context.startComposite(name, line.basePos, BODY_INDENT + line.indent - line.baseIndent);
  addTo(context, mark, line.pos, line.pos + markLength);
}

const isFootnoteDefinition = (line: Line): boolean =>
  restOf(line)[FOOTNOTE.exec(restOf(line))?.[0].length ?? -1] === ':';

export const DIALECTS: MarkdownConfig = {
  defineNodes: [
    { name: 'Indented', block: true, composite: goesOnIndented },
    { name: 'Directive', block: true, composite: goesOnToFence },
    { name: 'UnknownDirective', block: true, composite: goesOnToFence },
    ...['DialectMark', 'Title', 'FootnoteLabel', 'FootnoteReference'],
  ],
  parseBlock: [
    {
      name: 'Admonition',
      before: 'FencedCode',
      endLeaf: (_, line) => ADMONITION.test(restOf(line)),
      parse(context, line) {
        const mark = ADMONITION.exec(restOf(line))?.[0];
        if (mark === undefined) return false;
        startsBody(context, line, 'Indented', 'DialectMark', mark.length);
        return endWithTitle(context, line, line.pos + mark.length);
      },
    },
    {
      name: 'Definition',
      before: 'FencedCode',
      endLeaf: (_, line) => isFootnoteDefinition(line) || DEFINITION.test(restOf(line)),
      parse(context, line) {
        const label = isFootnoteDefinition(line) ? FOOTNOTE.exec(restOf(line))?.[0] : undefined;
        if (label === undefined && !DEFINITION.test(restOf(line))) return false;
        const length = (label?.length ?? 0) + 1;
        startsBody(context, line, 'Indented', label ? 'FootnoteLabel' : 'DialectMark', length);
        line.moveBase(line.skipSpace(line.pos + length));
        return null;
      },
    },
    {
      name: 'Directive',
      before: 'FencedCode',
      parse(context, line) {
        const [mark, fence, name] = DIRECTIVE.exec(restOf(line)) ?? [];
        if (mark === undefined || OF_CODE.test(name)) return false;
        const length = fence[0] === '`' ? fence.length : -fence.length;
        context.startComposite(OF_PROSE.test(name) ? 'Directive' : 'UnknownDirective', line.basePos, length);
        addTo(context, 'DialectMark', line.pos, line.pos + mark.length);
        return endWithTitle(context, line, line.pos + mark.length);
      },
    },
    {
      name: 'DirectiveOption',
      before: 'FencedCode',
      parse(context, line) {
        const mark = context.parentType().name.endsWith('Directive') ? OPTION.exec(restOf(line))?.[0] : undefined;
        if (mark === undefined) return false;
        addTo(context, 'DialectMark', line.pos, line.pos + mark.length);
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

/** The parser misses the blank line that ends a block of HTML in a quotation, and would take what follows for HTML. */
export const QUOTED_HTML: MarkdownConfig = {
  parseBlock: [
    {
      name: 'QuotedHtml',
      before: 'HTMLBlock',
      parse(context, line) {
        const isQuoted = line.next === 0x3c && line.text.lastIndexOf('>', line.pos) >= 0;
        const [, name, rest] = (isQuoted && /^<\/?([a-z][\w-]*)(?![^\s/>])(.*)/i.exec(restOf(line))) || [];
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

export const tooDeep = (): RangeError => limitError('marks are nested over', LIMIT.markdownDepth, 'deep');

/** Refuses what would take the parser long, before it starts on it. */
export const GUARDS: MarkdownConfig = {
  parseBlock: [
    {
      name: 'DepthGuard',
      before: 'LinkReference',
      parse(context) {
        if (context.depth > LIMIT.markdownDepth) throw tooDeep();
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
