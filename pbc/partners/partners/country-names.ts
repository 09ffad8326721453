import { countryCode } from '../../../platform/records/index.js';

const LANGUAGES = ['en', 'de', 'zh-CN'];
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const SHORT_NAMES: Readonly<Record<string, string[]>> = {
  US: ['USA', 'United States of America'],
  GB: ['UK', 'Great Britain'],
};

/** What people write for each country, by its code. */
export function countryNames(): Record<string, string[]> {
  const { accepts } = countryCode();
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter((code) => accepts(code));
  const dictionaries = LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' }));
  const namesOf = (code: string) => [
    ...dictionaries.map((names) => names.of(code) ?? code),
    ...(SHORT_NAMES[code] ?? []),
  ];
  return Object.fromEntries(codes.map((code) => [code, namesOf(code)]));
}
