import { seeded } from './random.js';

/** Stands wherever a word can be put in a made-up document. */
export const SLOT = '§';

const HTML_INLINE = [
  '<b>%</b>',
  '<code>%</code>',
  '<a href="/§" title="a § tip">%</a>',
  '<kbd>§</kbd>',
  '<br>',
  '&amp;',
];
const MARKDOWN_INLINE = [
  '*%*',
  '**%**',
  '~~%~~',
  '`§ <b> {`',
  '[%](§)',
  '[%](/a "§")',
  '![§](§)',
  '[%][known]',
  '[the][§]',
  '[§]',
  'the[^1]',
  '\\*',
  'a < b',
];
const MARKDOWN_BLOCKS = [
  '%',
  '%\n%',
  '## %',
  '%\n===',
  '> @',
  '- @',
  '1. @',
  '- [ ] %',
  '```§\n§ {\n```',
  '~~~\n§\n~~~',
  '| % | a |\n| - | - |\n| a | % |',
  '---',
  '[^1]: @',
];

const GRAMMARS = {
  html: {
    inline: [...HTML_INLINE, '<span\n>%</span\n>', '<!-- § -->', '<img alt="§" src=§>', '<i>', '</i>', 'a < b', '<tt>'],
    blocks: [
      '<p>%',
      '<p>%</p>',
      '<div>@</div>',
      '<ul><li>@<li>@</ul>',
      '<pre>%</pre>',
      '<div><pre>%</div>',
      '<table><tr><td>@<td>%</table>',
      '<script>a<b; "§"</script>',
      '<style>§ {}</style>',
      '<h2>%</h2>',
      '<textarea>§ <b></textarea>',
    ],
  },
  md: {
    inline: [
      ...HTML_INLINE,
      ...MARKDOWN_INLINE,
      '<https://example.com/§>',
      '<!-- § -->',
      '<script>',
      '<title>',
      'Note:§: the',
    ],
    blocks: [
      ...MARKDOWN_BLOCKS,
      '    §',
      '<div>\n\n@\n\n</div>',
      '<p class="§">§ the</p>',
      '<pre>\n§\n\n§\n</pre>',
      '<!--\n§\n\n-->',
    ],
  },
  mdx: {
    inline: [...MARKDOWN_INLINE, '{§}', '{/* § */}', "{'}' + §}", '<Badge kind="§">%</Badge>', '<Icon name={§} />'],
    blocks: [
      ...MARKDOWN_BLOCKS,
      '    %',
      '<Tabs items={[\n  "§",\n\n  `§`]}>\n    %\n</Tabs>',
      '<Note>\n\n@\n\n</Note>',
      '{/*\n§\n\n*/}',
    ],
  },
};
const STARTS = {
  html: ['', '<!doctype html><title>The § page</title>'],
  md: ['Start.\n\n', '---\nslug: §\n---\n', '---\n---\n'],
  mdx: ['Start.\n\n', '---\nslug: §\n---\n', "import { a } from '§';\n\nexport const b = {\n\n  c: '§' };\n\n"],
};

/** A document that ends so, with slots in its text, its code and its markup. In a template `%` is a text and `@` a block. */
export function randomDocument(seed, ending) {
  const random = seeded(seed);
  const pick = (choices) => choices[random(choices.length)];
  const { inline, blocks } = GRAMMARS[ending];
  const text = (depth) =>
    depth > 1 || random(3) === 0 ? 'the § time' : `we ${pick(inline).replace('%', () => text(depth + 1))} had a § one`;
  const block = (depth) => {
    const template = depth > 2 ? '%' : pick(blocks);
    const mark = /^(> |- |1\. |\[\^1\]: )@/.exec(template)?.[1] ?? '';
    const indent = mark === '> ' ? mark : ' '.repeat(Math.min(4, mark.length));
    return template.replace(/[%@]/g, (hole) =>
      hole === '%'
        ? text(0)
        : `${block(depth + 1)}${random(3) ? '' : `\n\n${block(depth + 1)}`}`.replaceAll('\n', `\n${indent}`),
    );
  };
  const body = Array.from({ length: 1 + random(4) }, () => block(0)).join('\n\n');
  return `${pick(STARTS[ending])}${body}\n${ending === 'html' ? '' : '\n[known]: /a\n'}`;
}
