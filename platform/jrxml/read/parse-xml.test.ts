import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { AT, inTitle, read, report } from './fixtures/designs.js';

const saying = (text) => report(inTitle(`<staticText><reportElement ${AT}/><text>${text}</text></staticText>`));
const declared = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${saying(text)}`;
const textOf = (source) => read(source).design.title.children[0].text;

describe('encodings', () => {
  it.each([
    ['UTF-8', 'Müller €', 'utf8', true],
    ['UTF-16', 'Müller €', 'utf16le', true],
    ['UTF-16', 'Müller €', 'utf16be', false],
    ['UTF-8', 'Müller €', 'utf16le', true],
    ['UTF-16', 'Müller €', 'utf8', false],
    ['ISO-8859-1', 'Müller €', 'cp1252', false],
    ['Cp1251', 'Счёт', 'cp1251', false],
    ['GBK', '发票', 'gbk', false],
  ])('reads a file that declares %s and holds %s in %s', (encoding, text, actual, addBOM) => {
    expect(textOf(iconv.encode(declared(encoding, text), actual, { addBOM }))).toBe(text);
  });

  it('reads UTF-8 under an old declaration, and says so', () => {
    const source = Buffer.from(declared('ISO-8859-1', 'Müller'));
    expect(textOf(source)).toBe('Müller');
    expect(read(source).warnings[0]).toContain('declares ISO-8859-1 but is UTF-8');
  });

  it('reads a code page under a declaration of UTF-8 if its words show which, and says so', () => {
    expect(read(Buffer.from(declared('UTF-8', 'Müller'), 'latin1')).warnings[0]).toContain('is read as windows-1252');
  });

  it('names the line of bytes that are not in the declared encoding', () => {
    expect(() => read(Buffer.from(declared('UTF-8', 'fête'), 'latin1'))).toThrow('line 2: the text is not valid UTF-8');
    expect(() => read(Buffer.from(declared('Klingon', 'a')))).toThrow("the encoding 'Klingon' is unknown");
  });
});

describe('XML', () => {
  it('resolves references once, and never inside CDATA', () => {
    expect(textOf(saying('&amp;lt; &#228;&#x1F600;<!-- no --><![CDATA[ &amp;\r\n]]>'))).toBe('&lt; ä😀 &amp;\n');
  });

  it.each([
    ['not a template', 'line 1, column 1: malformed XML'],
    ['', 'line 1, column 1: the file holds no XML'],
    ['<jasperReport>\r\n  <title></band>', "line 2, column 10: malformed XML: Expected closing tag 'title'"],
    ['<jasperReport>\n<title>\n<band>', 'line 3, column 7: malformed XML: the file ends inside <band>'],
  ])('gives the line and column of the fault in %j', (source, message) => expect(() => read(source)).toThrow(message));

  it.each(['"inner"', 'SYSTEM "secret.txt"'])('does not expand an entity declared as %s', (value) => {
    const source = `<!DOCTYPE jasperReport [\n<!ENTITY e ${value}>\n]>\n${saying('&e;')}`;
    expect(() => read(source)).toThrow('line 4: the entity &e; is not expanded');
  });

  it('refuses a template that is too deep or too large', () => {
    expect(() => read(report('<frame>'.repeat(5000) + '</frame>'.repeat(5000)))).toThrow('limit nestingDepth = 200');
    expect(() => read(saying('long'), { templateBytes: 50 })).toThrow('limit templateBytes = 50');
  });
});
