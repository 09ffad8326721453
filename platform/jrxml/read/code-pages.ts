/** A legacy encoding, and what text that is really in it looks like. */
export interface CodePage {
  readonly encoding: string;
  /** The languages, or locales, for which Windows saves text in it. */
  readonly languages: readonly string[];
  readonly isLatin?: boolean;
  /** So much text of other pages fits it that only a locale can speak for it. */
  readonly needsLocale?: boolean;
  /** Whether a word could be real. `bytes` has a character for each of its bytes. */
  fits(word: string, bytes: string): boolean;
}

const SIGNS = '€£¥¢§©®™°±²³µ·¼½¾×÷«»‘’‚“”„–—…•ºª¡¿´№‰\xa0\xad';
const STRAY_SIGN = new RegExp(
  [
    `[^\\p{ASCII}\\p{L}\\p{M}${SIGNS}،؛؟]`,
    '\\p{L}[£¥¢§©±³¼½¾¡¿‚„™№÷؛]\\p{L}|\\p{Ll}–\\p{Ll}',
    '[£¥¢§³¼½¾º]\\p{L}{2}|\\p{L}{3}[£¥¢§³¼½¾¿º]',
  ].join('|'),
  'u',
);
const STRAY_CAPITAL = /\p{Ll}[^\P{Lu}A-ZØ]|\p{Lu}[^\P{Lu}A-Z](?!ß)\p{Ll}{2}|[^\P{Ll}a-zßµ]\p{Lu}(?!\p{Ll})/u;
const LETTERS = /(?:[^\P{L}µºª]|\p{M})+/gu;
/** Accented letters alone make no word, though German comes close. */
const ONLY_ACCENTS = /^(?![äöüß]+$|çà$)\P{ASCII}{2,}$/u;
const VOWEL = 'aeiouyáàâãäåăąæéèêëęěíìîïóòôõöőøúùûüůűý';

/** Each word keeps to the alphabet of one language, and has none of the spellings that no such language has. */
function spelled(alphabets: readonly string[], ...never: string[]): CodePage['fits'] {
  const alphabet = new RegExp(`^(?:${alphabets.map((letters) => `[${letters}]+`).join('|')})$`, 'u');
  const impossible = new RegExp(never.join('|').replaceAll('V', VOWEL) || '(?!)', 'u');
  const isSpelled = (letters: string) =>
    /^[a-z]+$/.test(letters) || (alphabet.test(letters) && !impossible.test(letters));
  return (word) =>
    !STRAY_SIGN.test(word) && !STRAY_CAPITAL.test(word) && (word.toLowerCase().match(LETTERS) ?? []).every(isSpelled);
}

function latin(accents: string, ...never: string[]): Pick<CodePage, 'isLatin' | 'fits'> {
  const alphabets = accents.split(' ').map((letters) => `a-z${letters}`);
  const fits = spelled(alphabets, ONLY_ACCENTS.source, ...never);
  return { isLatin: true, fits: (word, bytes) => !/^[\xa1-\xbf]{2}|[\xa1-\xbf]{3}/.test(bytes) && fits(word, bytes) };
}

const LONE_IDEOGRAPH =
  /[a-z]\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}[a-z]|[A-Z]\P{ASCII}[A-Z]{2}|[\ufffd\p{Co}]/u;

/** The East Asian standards put the characters of daily use in a block of their own. */
function mostlyIn(common: RegExp): CodePage['fits'] {
  return (word, bytes) => {
    const pairs = bytes.match(/[\x80-\xff][^]?/g) ?? [];
    return !LONE_IDEOGRAPH.test(word) && pairs.filter((pair) => common.test(pair)).length * 2 > pairs.length;
  };
}

export const WESTERN = 'windows-1252';

/** The first two give the same bytes different letters (è and č, ñ and ń), so their rules tell these apart. */
export const CODE_PAGES: readonly CodePage[] = [
  {
    encoding: WESTERN,
    languages: 'en de fr es it pt nl da sv nb no nn fi is ca eu gl af id ms'.split(' '),
    ...latin(
      'äöüßé àâæçéèêëîïôœùûü áéíóúñüç áàâãçéêíóôõú àèéìíòóùúçï åæøé åäöé áðéíóúýþæö õäöü áéíóúëïöüè',
      '[aeoy]è|^è.|è[Vkjwh]|iè$',
      '[V][æø]|ø[aiou]',
      'ñ(?![V])|ã[^oes]|[ìòù].|[aeou]ò|(?<![aeou])ï|ï$',
      'œ(?![ui])|^ð|.þ|^(?=.*[áéíóú]).*õ(?!e)',
    ),
  },
  {
    encoding: 'windows-1250',
    languages: 'pl cs sk hu sl hr bs ro sq'.split(' '),
    ...latin(
      'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ äöüßéçëâîô',
      '[^V]č(?![Vk])|.č[cdfgmpqrsz]|(?<![Vśźł])ć(?![Vwm])',
      '(?<![V])[łľňřđť](?![V])|[^Vrlpd][šžśźżşţ](?![Vćč])|^[šžśźżşţčć]$',
      '[ńś][V]|ă[oe]|őes|(?<![bdfmnptv])ě|[V]ů|ď[^Vkmt]|[aeouy][ąę]|ę(?:[mnrv]|s$)',
      'ĺ(?![bpzžňč])|ŕ(?![btzšč])',
    ),
  },
  { encoding: 'windows-1254', languages: ['tr', 'az'], ...latin('çğıöşüâî\u0307', '^ğ') },
  {
    encoding: 'windows-1257',
    languages: ['lt', 'lv', 'et'],
    needsLocale: true,
    ...latin('ąčęėįšųūž āčēģīķļņšūž õäöüšž'),
  },
  {
    encoding: 'windows-1251',
    languages: 'ru uk be bg sr mk kk'.split(' '),
    fits: spelled(
      ['а-яёіїєґў', 'а-шђјљњћџѓќѕ'],
      '^[ьы]|[аеиоуыэюя][ьъы]|[бвгджзклмпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{6}',
    ),
  },
  { encoding: 'windows-1253', languages: ['el'], fits: spelled(['ά-ώΐ'], 'ΰ|ς.|[βγδζθφχψ]$|[άέήίόύώ].*[άέήίόύώ]') },
  { encoding: 'windows-1255', languages: ['he'], fits: spelled(['א-ת'], '[ךםןףץ].') },
  { encoding: 'windows-1256', languages: ['ar', 'fa', 'ur'], fits: spelled(['ء-ْپچژگک'], '[ةى].|^[ةؤئء]') },
  { encoding: 'windows-874', languages: ['th'], needsLocale: true, fits: (word) => !word.includes('\ufffd') },
  { encoding: 'gb18030', languages: ['zh'], fits: mostlyIn(/[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/) },
  { encoding: 'big5', languages: ['zh-TW', 'zh-HK'], fits: mostlyIn(/[\xa1-\xc6][^]/) },
  { encoding: 'shift_jis', languages: ['ja'], fits: mostlyIn(/[\x81-\x83\x88-\x98][^]/) },
  { encoding: 'euc-kr', languages: ['ko'], fits: mostlyIn(/[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/) },
];

/** What a person is offered when the text does not tell. */
export const SUGGESTED_ENCODINGS = [
  WESTERN,
  'windows-1250',
  'windows-1251',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
  'macintosh',
  'cp850',
];
