import { accents } from '../symbols';

/** Text reduced to plain characters, each with the offset that it came from. */
export interface PlainText {
  text: string;
  /** One longer than `text`, so that an end has an offset too. */
  offsets: number[];
}

const lookalikes: [string, string][] = [
  ['−–—‐‑‒', '-'],
  ['×·⋅∗•∙∙⨯', '*'],
  ['÷⁄∕', '/'],
  ['≡≔', '='],
  ['\u0305', '\u0304'],
  ['′’‘´`', "'"],
  ['\r\v\u2028\u2029', '\n'],
  ['\t\f', ' '],
  ['\ufeff\u200b\u200c\u200d\u00ad\u2060\u2061\u200e\u200f', ''],
  // Word's equation editor writes an invisible multiplication sign.
  ['\u2062', ' '],
  ['√', ' sqrt'],
  ['∆', 'Δ'],
  ['ɛ', 'ε'],
  ['ɑ', 'α'],
  ['ɣ', 'γ'],
  ['ς', 'σ'],
  ['ο', 'o'],
  ['∂', 'd'],
  // Signs that stand in for a Greek letter because they come first in Word's list of symbols.
  ['∧Ʌᴧ⋀', 'Λ'],
  ['∝⍺', 'α'],
  ['ßꞵ', 'β'],
  ['〖', '('],
  ['〗', ')'],
];
const replacements = new Map<string, string>([
  ...lookalikes.flatMap(([marks, plain]) => [...marks].map((mark) => [mark, plain] as const)),
  ...[...'ΑΒΕΖΗΙΚΜΝΟΡΤΧ'].map((capital, i) => [capital, 'ABEZHIKMNOPTX'[i]] as const),
]);

/** A PDF that Word made keeps the Symbol font's letters as private characters: U+F000 plus the key that typed them. */
const SYMBOL_FONT = new Map(
  [...'abgdezhqiklmnxprstufjcywGDQLXPSFYW\u00b4\u00d7\u00a2'].map((key, i) => [
    key,
    "αβγδεζηθικλμνξπρστυφφχψωΓΔΘΛΞΠΣΦΨΩ**'"[i],
  ]),
);

function fromSymbolFont(character: string): string {
  const key = String.fromCharCode(character.charCodeAt(0) - 0xf000);
  return SYMBOL_FONT.get(key) ?? (/[ (-9=[\]]/.test(key) ? key : character);
}

const LETTER_COMMAND = String.raw`\\[A-Za-z]{2,10}|\p{L}`;
const LATEX_ACCENT = new RegExp(
  String.raw`\\(?:wide)?(tilde|hat|bar|overline)(?:\{(${LETTER_COMMAND})(_\w{1,8})?\}|(?: |(?=\\))(${LETTER_COMMAND}))`,
  'gu',
);

/**
 * Brings the parts of a name together where an editor wrapped them: Word's 〖dS〗_h, and LaTeX's \mathrm{d}S,
 * \tilde{\beta}_v and T_{\max}. The length is kept, and so are the offsets.
 */
function withWholeNames(source: string): string {
  const inPlaceOf = (whole: string, name: string): string => name.padStart(whole.length, '\u200b');
  return source
    .replace(/〖([\p{L}\p{N}_]{1,64})〗/gu, '\u200b$1\u200b')
    .replace(/\\(?:math(?:rm|it)|text(?:rm)?|operatorname)\{([A-Za-z\d]{1,64})\}/g, inPlaceOf)
    .replace(LATEX_ACCENT, (whole, accent, braced, subscript = '', bare) =>
      inPlaceOf(whole, (braced ?? bare) + (accents.get(accent) ?? accents.get('bar')) + subscript),
    )
    .replace(/(?<=_\{?)\\(?:rm |var)?(?=[A-Za-z])/g, (whole) => inPlaceOf(whole, ''));
}

const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻]/;
const SUBSCRIPT = /[₀-₉ₐ-ₜᵢ-ᵪⱼ]/;

function plainCharacter(character: string): string {
  const direct = replacements.get(character);
  if (direct !== undefined) return direct;
  if (/[\uf020-\uf0ff]/.test(character)) return fromSymbolFont(character);
  // Newton's dot is a prime.
  if (/\u0307$/.test(character.normalize('NFD'))) return character.normalize('NFKD').replace('\u0307', "'");
  if (/^[A-Za-z][\u0302-\u0304]$/.test(character.normalize('NFD'))) return character.normalize('NFD');
  // ½ must stay one number, and … the continuation mark.
  if (/[¼-¾⅐-⅞]/.test(character)) return character;
  return [...character.normalize('NFKC')].map((part) => replacements.get(part) ?? part).join('');
}

/** Undoes typography: mathematical italics, true minus signs, superscripts, subscripts and odd spaces. */
export function toPlainText(source: string): PlainText {
  const pieces: string[] = [];
  const offsets: number[] = [];
  let offset = 0;
  let previous = '';
  const write = (piece: string): void => {
    pieces.push(piece);
    for (let i = 0; i < piece.length; i++) offsets.push(offset);
  };
  for (const character of withWholeNames(source)) {
    const raised = SUPERSCRIPT.test(character);
    if (raised !== SUPERSCRIPT.test(previous)) write(raised ? '^(' : ')');
    if (SUBSCRIPT.test(character) && !SUBSCRIPT.test(previous) && previous !== '_') write('_');
    write(plainCharacter(character));
    offset += character.length;
    previous = character;
  }
  if (SUPERSCRIPT.test(previous)) write(')');
  offsets.push(offset);
  return { text: pieces.join(''), offsets };
}
