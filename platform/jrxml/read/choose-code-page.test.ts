import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeUnmarked } from './choose-code-page.js';

const read = (text, encoding, hints = {}) =>
  decodeUnmarked(iconv.encode(`name\n${text}`, encoding), hints).text.slice(5);

const TEXTS = {
  'windows-1252':
    'Müller|Größe M|GRÖSSE ÄÖÜ|äöüß|Café|CAFÉ|Crème brûlée|Hélène|à la carte|São Paulo|Informações|Peña|¿Qué?|Søren|Bjørn Håkan|Æble|Niccolò|Loïc|cœur|12 €|£5|20 °C|3 m²|5 cm³|½ kg|John’s “best” – new|Nº 5|Þórður|Acme®|ZoëMüller',
  'windows-1250':
    'Kovač|Petrović|Černý|Dvořák|Jiří|Město|Plzeň|Łódź|Michał|Łukasz|śruba|Gdańsk|Wąsik|Zażółć gęślą jaźń|Đorđe|Miloš Žižka|Erdős tűzoltó|Bucureşti|Bălan',
  'windows-1251': 'Гайка|Иванов Пётр|ООО «Ромашка»',
  'windows-1253': 'Αθήνα Ελλάδα',
  'windows-1254': 'Yılmaz Çağrı',
  gbk: '北京有限公司|张三 李四 轴承|iPhone手机 专用',
  shift_jis: 'ねじ|東京株式会社|ボルト M8',
};

describe('text that is not Unicode', () => {
  it.each(Object.entries(TEXTS))('is known by its words to be in %s', (encoding, texts) => {
    const attempt = (text) => {
      try {
        return read(text, encoding);
      } catch (error) {
        return error.message;
      }
    };
    expect(texts.split('|').map(attempt)).toEqual(texts.split('|'));
  });

  it.each([
    ['Pręt', 'windows-1250', 'pl-PL'],
    ['Prêt', 'windows-1252', 'fr'],
    ['Győr', 'windows-1250', 'hu'],
    ['螺母', 'gbk', 'zh-CN'],
    ['나사', 'euc-kr', 'ko'],
  ])('is refused if %s in %s could be another word, unless the locale is %s', (text, encoding, locale) => {
    expect(() => read(text, encoding)).toThrow(`${encoding} (${text})`);
    expect(read(text, encoding, { locale })).toBe(text);
  });

  it('goes by its words before the locale', () => {
    expect(read('Dvořák', 'windows-1250', { locale: 'en-US' })).toBe('Dvořák');
  });

  it('is told from a rival by statistics if it is long', () => {
    const text =
      '이 회사는 서울에 있는 가장 오래된 기계 부품 상점이고 나사와 전기 자재를 사고 파는 일을 하고 있다 그리고 지난 해에는 새로운 시장에도 나아가 많은 수의 고객을 얻었다';
    expect(read(text, 'euc-kr')).toBe(text);
  });

  it('is refused if it is UTF-8 in part', () => {
    const joined = Buffer.concat([Buffer.from('Müller\n'), Buffer.from('Größe', 'latin1')]);
    expect(() => decodeUnmarked(joined)).toThrow(expect.objectContaining({ line: 2 }));
  });
});

it.each(['utf16le', 'utf16be'])('knows %s with no mark that starts in another script', (encoding) => {
  expect(decodeUnmarked(iconv.encode('名称,价格\n螺母,1\n', encoding)).text).toBe('名称,价格\n螺母,1\n');
});
