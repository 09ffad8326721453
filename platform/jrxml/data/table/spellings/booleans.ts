const TRUE_WORDS =
  'true t yes y 1 x wahr ja j vrai oui verdadero verdadeiro vero sí sì si sim waar prawda tak ano да истина 是 はい';
const FALSE_WORDS = 'false f no n 0 falsch nein faux non falso não onwaar nee nej fałsz nie ne нет ложь 否 いいえ';
const TRUTHS = new Map([
  ...TRUE_WORDS.split(' ').map((word) => [word, true] as const),
  ...FALSE_WORDS.split(' ').map((word) => [word, false] as const),
]);

/** Yes or no, as people and the spreadsheets of their languages write them. */
export function truthOf(text: string): boolean | undefined {
  return TRUTHS.get(text.toLowerCase());
}
