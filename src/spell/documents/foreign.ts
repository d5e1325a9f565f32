/** The commonest words of the languages that turn up most in documents. Those that the speller knows are no sign. */
const FUNCTION_WORDS = /* @__PURE__ */ new Set(
  `the and of is that with this for are not you be it
  le la les un une des du de et est sont dans pour que qui pas sur avec ce cette vous au aux ou il ne
  der die das und ist nicht ein eine mit für den dem zu auf von sie wird werden im sich oder
  el los las del en es por para con una se su como está são não uma os em do da ao
  di che è per della gli sono questo het een van niet voor zijn wordt och att är inte som på det og ikke til
  się nie jest że jak pro je na ve bir için bu yang dan untuk`.split(/\s+/),
);
const REACH = 200;
const BLANK_LINE = /\n[^\p{L}\n]*\n/u;
/** At least so many different words, which are at least this share of all. */
const SIGN = { functionWords: [2, 0.08], strangeWords: [3, 0.3] };

export interface WordTests {
  isRight(word: string): boolean;
  /** Neither a term nor a typo. */
  isStrange(word: string): boolean;
}

/** Whether the paragraph around a word is in another language than the speller's. */
export function isInForeignText(text: string, start: number, end: number, { isRight, isStrange }: WordTests): boolean {
  const before = text
    .slice(Math.max(0, start - REACH), start)
    .split(BLANK_LINE)
    .pop();
  const [after] = text.slice(end, end + REACH).split(BLANK_LINE);
  const around = `${before}${text.slice(start, end)}${after}`;
  const words = around.match(/(?<=^|[\s"'“«])\p{L}+(?=[.,;:!?]?(?:[\s"'”»]|$))/gu) ?? [];
  const unknown = [...new Set(words)].filter((word) => !isRight(word));
  const isEnough = ({ length }: readonly string[], [least, share]: number[]): boolean =>
    length >= least && length >= share * words.length;
  return (
    isEnough(
      unknown.filter((word) => FUNCTION_WORDS.has(word.toLowerCase())),
      SIGN.functionWords,
    ) ||
    isEnough(
      unknown.filter((word) => word === word.toLowerCase() && isStrange(word)),
      SIGN.strangeWords,
    )
  );
}
