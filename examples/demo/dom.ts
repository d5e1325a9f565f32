export const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

/** Words only ever become text nodes, never markup. */
export function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** The text, with each of the ascending ranges in an element of its own. */
export function withRanges(
  text: string,
  ranges: readonly (readonly [number, number])[],
  tag: string,
): DocumentFragment {
  const fragment = document.createDocumentFragment();
  let done = 0;
  for (const [start, end] of ranges) {
    fragment.append(text.slice(done, start), element(tag, text.slice(start, end)));
    done = end;
  }
  fragment.append(text.slice(done));
  return fragment;
}
