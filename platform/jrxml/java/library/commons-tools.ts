import { defineClass } from '../classes/class-table.js';
import { statics } from '../classes/signature.js';
import { itemsOf } from '../collections.js';
import { defaultLocale, defaultZone } from '../environment.js';
import { SimpleDateFormat } from '../format/simple-date-format.js';
import type { JavaDate } from '../time/java-date.js';
import { ByteStream, type Value } from '../values.js';
import { charsetNamed, decode, encode } from './charsets.js';

const COMMONS = 'org.apache.commons';

const isEmpty = (items: Value): boolean => items === null || itemsOf(items).length === 0;

for (const version of ['collections', 'collections4']) {
  defineClass(`${COMMONS}.${version}.CollectionUtils`, {
    members: () => [
      statics({
        'boolean isEmpty(Collection?)': isEmpty,
        'boolean isNotEmpty(Collection?)': (items) => !isEmpty(items),
      }),
    ],
  });
}

const formatDate = (date: JavaDate, pattern: string, locale = defaultLocale()): string =>
  new SimpleDateFormat(pattern, locale, defaultZone()).format(date);

for (const version of ['lang', 'lang3']) {
  defineClass(`${COMMONS}.${version}.BooleanUtils`, {
    members: () => [
      statics({
        'boolean isTrue(Boolean?)': (value) => value === true,
        'boolean isNotTrue(Boolean?)': (value) => value !== true,
        'boolean isFalse(Boolean?)': (value) => value === false,
        'boolean isNotFalse(Boolean?)': (value) => value !== false,
      }),
    ],
  });

  defineClass(`${COMMONS}.${version}.time.DateFormatUtils`, {
    members: () => [
      statics({
        'String format(Date, String)': (date, pattern) => formatDate(date, pattern),
        'String format(Date, String, Locale)': formatDate,
      }),
    ],
  });
}

defineClass(`${COMMONS}.io.IOUtils`, {
  members: () => [
    statics({
      'byte[] toByteArray(InputStream)': ({ bytes }) => bytes,
      'String toString(InputStream, String)': ({ bytes }, charset) => decode(bytes, charsetNamed(charset)),
      'InputStream toInputStream(String)': (text) => new ByteStream(encode(text)),
      'InputStream toInputStream(String, String)': (text, charset) =>
        new ByteStream(encode(text, charsetNamed(charset))),
    }),
  ],
});
