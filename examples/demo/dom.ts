// Helpers for the page. Words only ever become text nodes, and never markup.

export type Span = readonly [start: number, end: number];

export const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

export function buildElement(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** Builds the nodes of a text, with each span wrapped in a `tag` element. The spans must be in ascending order. */
export function buildHighlighted(text: string, spans: readonly Span[], tag: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  let done = 0;
  for (const [start, end] of spans) {
    fragment.append(text.slice(done, start), buildElement(tag, text.slice(start, end)));
    done = end;
  }
  fragment.append(text.slice(done));
  return fragment;
}
