// The text box, its underlines, and the bar of suggestions under it.
import { DocumentChecker } from 'lexomaton/documents';
import type { Misspelling } from 'lexomaton/spell';
import { buildElement, buildHighlighted, byId, type Span } from './dom.js';
import { timed } from './figures.js';
import { type Advice, adviseAtCaret, type Language } from './suggestions.js';

const editor = byId<HTMLTextAreaElement>('text');
const underlines = byId('underlines');

let language: Language | undefined;
/** The text that the underlines and the suggestions were made for. */
let checkedText = '';
let misspellings: readonly Misspelling[] = [];
/** Why the text could not be checked, if it is past one of the checker's limits. */
let refusal: string | undefined;
/** The caret position that the bar was filled for. */
let advisedCaret = -1;
/** Whether typing put the caret where it is. */
let isTyping = false;

/** Checks the text in this language from now on. */
export function checkWith(chosen: Language): void {
  language = chosen;
  refresh();
}

function refresh(): void {
  underline();
  advise();
}

function underline(): void {
  if (language === undefined) return;
  const checker = new DocumentChecker(language.speller, { technical: false });
  checkedText = editor.value;
  try {
    misspellings = timed('check-time', () => checker.check(checkedText, { syntax: 'markdown', limit: 0 }));
    refusal = undefined;
  } catch (error) {
    misspellings = [];
    refusal = `This text is not checked: ${(error as Error).message}`;
  }
  const spans = misspellings.map(({ start, end }): Span => [start, end]);
  // A text box shows an empty last line, and other elements do so only if it is ended.
  underlines.replaceChildren(buildHighlighted(`${checkedText}\n`, spans, 'mark'));
  alignUnderlines();
}

function alignUnderlines(): void {
  underlines.scrollTop = editor.scrollTop;
}

function advise(): void {
  const current = language;
  if (current === undefined) return;
  const state = { text: checkedText, misspellings, caret: editor.selectionStart, isTyping };
  show(refusal ? { prompt: refusal } : timed('lookup-time', () => adviseAtCaret(current, state)));
}

function show({ prompt, offer }: Advice): void {
  const buttons = offer?.words.map((word) => {
    const button = buildElement('button', word);
    button.addEventListener('click', () => replace(offer.span, word));
    return button;
  });
  advisedCaret = editor.selectionStart;
  byId('prompt').textContent = prompt;
  byId('offers').replaceChildren(...(buttons ?? []));
  byId('offers').scrollLeft = 0;
}

function replace([start, end]: Span, word: string): void {
  // A browser or an extension can change the text without an event, and the span is then out of date.
  if (editor.value !== checkedText) {
    followCaret();
    return;
  }
  const old = checkedText.slice(start, end);
  const caret = start + word.length + Math.max(0, editor.selectionStart - end);
  editor.focus();
  editor.setSelectionRange(start, end);
  // `execCommand` is deprecated, but nothing else makes a change that Ctrl+Z can undo.
  if (!document.execCommand('insertText', false, word)) editor.setRangeText(word, start, end);
  editor.setSelectionRange(caret, caret);
  underline();
  isTyping = false;
  // With no new buttons in the bar, the second click of a double click has nothing to hit.
  show({ prompt: `Changed “${old}” to “${word}”.` });
}

function followCaret(): void {
  const hasChanged = editor.value !== checkedText;
  if (!hasChanged && editor.selectionStart === advisedCaret) return;
  isTyping = false;
  if (hasChanged) underline();
  advise();
}

editor.addEventListener('input', () => {
  isTyping = true;
  refresh();
  // The editor grows with its text, which can push its last line and the bar out of the window.
  byId('sheet').scrollIntoView({ block: 'nearest' });
});
editor.addEventListener('scroll', alignUnderlines);
for (const type of ['click', 'keyup', 'selectionchange']) editor.addEventListener(type, followCaret);
// After Back or a reload, the browser restores the text once this script has run, and sends no input event.
addEventListener('pageshow', followCaret);
// The focus stays in the editor, so that a phone's keyboard stays open.
byId('bar').addEventListener('mousedown', (event) => event.preventDefault());

editor.setSelectionRange(editor.value.length, editor.value.length);
