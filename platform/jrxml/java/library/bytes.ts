import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import { allowText } from '../environment.js';
import { illegalArgument } from '../exception.js';
import { toText } from '../text.js';
import { ByteStream, JavaObject, type JavaEnum, type Value } from '../values.js';
import { charsetNamed, decode, encode } from './charsets.js';

type Alphabet = 'basic' | 'url' | 'mime';

/** Both Base64.Encoder and Base64.Decoder. */
class Base64Coder extends JavaObject {
  readonly javaClass = 'java.util.Base64.Coder';

  constructor(
    readonly alphabet: Alphabet,
    readonly padding = '=',
  ) {
    super();
  }

  encode(bytes: Uint8Array): string {
    allowText((bytes.length * 4) / 3);
    const text = Buffer.from(bytes).toString('base64').replaceAll('=', this.padding);
    if (this.alphabet === 'mime') return text.replace(/.{76}(?=.)/g, '$&\r\n');
    return this.alphabet === 'url' ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
  }

  decode(source: Value): Uint8Array {
    const text = source instanceof Uint8Array ? decode(source) : toText(source);
    const illegal =
      this.alphabet === 'mime' ? null : (this.alphabet === 'url' ? /[^\w=-]/ : /[^A-Za-z\d+/=]/).exec(text);
    if (illegal) throw illegalArgument(`Illegal base64 character ${illegal[0].charCodeAt(0).toString(16)}`);
    allowText(text.length);
    return Buffer.from(text, 'base64');
  }
}

const BASIC = new Base64Coder('basic');
const MIME = new Base64Coder('mime');
const URL_SAFE = new Base64Coder('url');

defineClass('java.nio.charset.Charset', {
  members: () => [
    statics({ 'Charset forName(String)': charsetNamed, 'Charset defaultCharset()': () => charsetNamed('UTF-8') }),
    methods<JavaEnum>()({ 'String name()': (self) => self.name }),
  ],
});

defineClass('java.nio.charset.StandardCharsets', {
  members: () => [
    statics({
      'Charset UTF_8': () => charsetNamed('UTF-8'),
      'Charset ISO_8859_1': () => charsetNamed('ISO-8859-1'),
      'Charset US_ASCII': () => charsetNamed('US-ASCII'),
      'Charset UTF_16BE': () => charsetNamed('UTF-16BE'),
      'Charset UTF_16LE': () => charsetNamed('UTF-16LE'),
    }),
  ],
});

defineClass('java.util.Base64', {
  members: () => [
    statics({
      'Coder getEncoder()': () => BASIC,
      'Coder getDecoder()': () => BASIC,
      'Coder getMimeEncoder()': () => MIME,
      'Coder getMimeDecoder()': () => MIME,
      'Coder getUrlEncoder()': () => URL_SAFE,
      'Coder getUrlDecoder()': () => URL_SAFE,
    }),
  ],
});

defineClass('java.util.Base64.Coder', {
  members: () => [
    methods<Base64Coder>()({
      'String encodeToString(byte[])': (self, bytes) => self.encode(bytes),
      'byte[] encode(byte[])': (self, bytes) => encode(self.encode(bytes)),
      'byte[] decode(String)': (self, text) => self.decode(text),
      'byte[] decode(byte[])': (self, bytes) => self.decode(bytes),
      'Coder withoutPadding()': (self) => new Base64Coder(self.alphabet, ''),
    }),
  ],
});

defineClass('org.apache.commons.codec.binary.Base64', {
  members: () => [
    constructors({ '()': () => new Base64Coder('mime') }),
    statics({
      'byte[] decodeBase64(String)': (text) => MIME.decode(text),
      'byte[] decodeBase64(byte[])': (bytes) => MIME.decode(bytes),
      'String encodeBase64String(byte[])': (bytes) => BASIC.encode(bytes),
      'byte[] decode(String)': (text) => MIME.decode(text),
      'byte[] decode(byte[])': (bytes) => MIME.decode(bytes),
    }),
  ],
});

defineClass('javax.xml.bind.DatatypeConverter', {
  members: () => [
    statics({
      'byte[] parseBase64Binary(String)': (text) => MIME.decode(text),
      'String printBase64Binary(byte[])': (bytes) => BASIC.encode(bytes),
    }),
  ],
});

defineClass('java.io.InputStream', {
  members: () => [
    methods<ByteStream>()({
      'byte[] readAllBytes()': (self) => self.bytes,
      'int available()': (self) => self.bytes.length,
    }),
  ],
});

defineClass('java.io.ByteArrayInputStream', {
  extends: ['InputStream'],
  members: () => [constructors({ '(byte[])': (bytes) => new ByteStream(bytes) })],
});

function encodeForm(text: string, using?: JavaEnum): string {
  const escape = (run: string): string =>
    Buffer.from(encode(run, using)).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(/[^\w.* -]+/g, escape).replaceAll(' ', '+');
}

function decodeForm(text: string, using?: JavaEnum): string {
  return text
    .replaceAll('+', ' ')
    .replace(/(?:%[\da-f]{2})+/gi, (run) => decode(Buffer.from(run.replaceAll('%', ''), 'hex'), using));
}

defineClass('java.net.URLEncoder', {
  members: () => [
    statics({
      'String encode(String)': encodeForm,
      'String encode(String, Charset)': encodeForm,
      'String encode(String, String)': (text, name) => encodeForm(text, charsetNamed(name)),
    }),
  ],
});

defineClass('java.net.URLDecoder', {
  members: () => [
    statics({
      'String decode(String, Charset)': decodeForm,
      'String decode(String, String)': (text, name) => decodeForm(text, charsetNamed(name)),
    }),
  ],
});
