/** Something that a request forbids. */
export interface Negation {
  /** In the request's words. */
  text: string;
  /** What must be left alone, or the action that must not be taken. */
  object: string;
  /** Whether files that the object names must stay unedited; "don't break X" still allows an edit of X. */
  forbidsEdits: boolean;
}

const DO_NOT = `(?:please |just )?(?:do not|don['’]?t|never|(?:you |we )?(?:must not|mustn['’]t|should not|shouldn['’]t)|no need to)`;
const TOUCH = 'touch|change|modify|edit|alter|update|rewrite|refactor|mess with|go near';
const TOUCHING = 'touching|changing|modifying|editing|altering|updating|rewriting|(?:any )?changes? to';
const OTHER_VERBS = 'remove|delete|add|create|rename|break|bump|upgrade|introduce|translate|write|drop|move|use';
/** Up to the end of the clause. A dot inside a file's name does not end it, nor "and" before another thing. */
const OBJECT = String.raw`((?:(?! (?:but|just|only|when|while|because|so|then|[-–—]|and (?!the |its |any ))\s?\b)(?:[^,;.!?()，；。]|\.(?=\w))){1,120})`;
/** An imperative opens its clause: "the charts don't change" forbids nothing. */
const OPENING = String.raw`(?<=^|[,;.!?:(—–] ?| - |\b(?:but|and) )`;

const pattern = (source: string): RegExp => new RegExp(source, 'giu');

const FORMS: [RegExp, forbidsEdits: boolean][] = [
  [pattern(`${OPENING}${DO_NOT} (?:${TOUCH}) ${OBJECT}`), true],
  [pattern(String.raw`\b(?:without|avoid|avoiding|while not) (?:${TOUCHING}) ${OBJECT}`), true],
  [
    pattern(
      String.raw`\b(?:leave|leaving|keep|keeping) ([^,;!?]{1,80}?) (?:alone|untouched|unchanged|intact|as[ -](?:it is|they are|is))\b`,
    ),
    true,
  ],
  [pattern(`(?:${OPENING}|\\bwith )no changes? (?:to|in) ${OBJECT}`), true],
  [pattern(String.raw`(?:${OPENING}no|\bwith no|\bwithout(?: any| a)?) ([\w./ -]{1,40}?) (?:changes?|edits?)\b`), true],
  [
    pattern(
      `${OPENING}([^,;.!?]{1,60}?) (?:must|should) (?:not (?:change|be (?:changed|touched|modified|edited))|(?:stay|remain) (?:unchanged|untouched|the same|as is))(?=[,;.!?]|$)`,
    ),
    true,
  ],
  [pattern('^out of scope: (.{1,200})'), true],
  [
    pattern(
      '(?:不要|不用|不能|不得|不许|请勿|无需|(?<![特区类级识性分个])别)去?(?:修改|改动|更改|改|动|碰)([^，。；,;！？]{1,40})',
    ),
    true,
  ],
  [pattern(`${OPENING}${DO_NOT} ((?:${OTHER_VERBS}) ${OBJECT})`), false],
  [pattern(String.raw`\bwithout ((?:breaking|adding|removing|deleting) ${OBJECT})`), false],
  [pattern('(?:不要|请勿)([^，。；,;！？]{2,40})'), false],
];

/** Every form has one of these. Most requests have none, and are spared compiling the forms. */
const MAY_FORBID = /n['’]?t\b|\bno\b|not\b|never|without|avoid|leav|keep|must|should|out of scope|[不勿无别]/i;

const LEFTOVER = /(?:[\s,;(，]|\b(?:but|and)\b|但是?){0,12}\0\)?/g;

/** Takes the prohibitions out of a passage, and returns them with what it still asks for. */
export function takeNegations(passage: string): { rest: string; negations: Negation[] } {
  const negations: Negation[] = [];
  if (!MAY_FORBID.test(passage)) return { rest: passage, negations };
  let rest = passage;
  for (const [form, forbidsEdits] of FORMS) {
    rest = rest.replace(form, (text: string, object: string) => {
      negations.push({ text: text.trim(), object: object.trim(), forbidsEdits });
      return '\0';
    });
  }
  return { rest: negations.length > 0 ? rest.replace(LEFTOVER, '').replace(/^[\s,;.，。]+/, '') : passage, negations };
}
