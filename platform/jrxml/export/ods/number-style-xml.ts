import type { CellFormat } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';

const TOKEN =
  /"[^"]*"|[\\_*].|\[[^\]]*\]|General|AM\/PM|A\/P|y+|m+|d+|h+|s+(?:\.0+)?|\.?[#0?][#0?,]*(?:\.[#0?]*)?(?:E[+-]0+)?|[^]/gi;
const DATE_TOKEN = /^(?:[ymdh]+|s+(?:\.0+)?|AM\/PM|A\/P)$/i;
const COLORS: Readonly<Record<string, string>> = { '[red]': '#ff0000', '[blue]': '#0000ff', '[green]': '#00ff00' };
/** When each section but the last applies, in a code of two sections and of three. */
const CONDITIONS = [[], ['value()&gt;=0'], ['value()&gt;0', 'value()&lt;0']];

/** An Excel format code as OpenDocument's data styles, of which the one called `name` is for the cell. */
export function numberStyleXml(name: string, { code, locale }: CellFormat): string {
  // A date's last section is often `@`, which shows text as it is. That needs no style.
  const sections = sectionsOf(code)
    .filter((tokens, index) => index === 0 || tokens.join('') !== '@')
    .slice(0, CONDITIONS.length);
  const [language, country] = locale?.split('-') ?? [];
  const region =
    (language ? ` number:language="${language}"` : '') +
    (/^[A-Z]{2}$/.test(country ?? '') ? ` number:country="${country}"` : '');
  const maps = CONDITIONS[sections.length - 1]!.map((usual, index) => {
    const condition = conditionOf(sections[index]!) ?? usual;
    return `<style:map style:condition="${condition}" style:apply-style-name="${name}P${index}"/>`;
  });
  return sections
    .map((tokens, index) => {
      const kind = kindOf(tokens);
      const content = colorXml(tokens) + contentXml(tokens, kind === 'date' ? dateFieldXml : numberFieldXml);
      const isLast = index === sections.length - 1;
      return isLast
        ? styleXml(kind, name, region, content + maps.join(''))
        : styleXml(kind, `${name}P${index}`, region, content);
    })
    .join('');
}

function sectionsOf(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

function kindOf(tokens: readonly string[]): string {
  if (tokens.some((token) => DATE_TOKEN.test(token))) return 'date';
  return tokens.includes('%') ? 'percentage' : tokens.includes('@') ? 'text' : 'number';
}

/** A section's own condition, such as `[<100]`. */
function conditionOf(tokens: readonly string[]): string | undefined {
  const token = tokens.find((each) => /^\[(?:[<>]=?|=|<>)-?[\d.]+\]$/.test(each));
  return token && `value()${escapeXml(token.slice(1, -1).replace('<>', '!='))}`;
}

function styleXml(kind: string, name: string, region: string, content: string): string {
  return `<number:${kind}-style style:name="${name}"${region}>${content}</number:${kind}-style>`;
}

function colorXml(tokens: readonly string[]): string {
  const color = tokens.map((token) => COLORS[token.toLowerCase()]).find((each) => typeof each === 'string');
  return color ? `<style:text-properties fo:color="${color}"/>` : '';
}

type FieldWriter = (token: string, index: number, tokens: readonly string[]) => string | undefined;

function contentXml(tokens: readonly string[], fieldXml: FieldWriter): string {
  const parts = tokens.map(
    (token, index) => fieldXml(token, index, tokens) ?? `<number:text>${escapeXml(literalOf(token))}</number:text>`,
  );
  return parts.join('').replaceAll('</number:text><number:text>', '').replaceAll('<number:text></number:text>', '');
}

function literalOf(token: string): string {
  if (token.length === 1) return token;
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return { '\\': token.slice(1), _: ' ', '*': '' }[token.charAt(0)] ?? token;
}

function numberFieldXml(token: string): string | undefined {
  if (token === '@') return '<number:text-content/>';
  if (/^General$/i.test(token)) return '<number:number number:min-integer-digits="1"/>';
  if (!/^\.?[#0?]/.test(token)) return undefined;
  const [digits = '', exponent] = token.toUpperCase().split('E');
  const [whole = '', fraction = ''] = digits.split('.');
  const zerosIn = (text: string) => text.replace(/[^0]/g, '').length;
  const attributes =
    `number:decimal-places="${fraction.length}" number:min-decimal-places="${zerosIn(fraction)}"` +
    ` number:min-integer-digits="${zerosIn(whole)}"${whole.includes(',') ? ' number:grouping="true"' : ''}`;
  if (exponent === undefined) return `<number:number ${attributes}/>`;
  return (
    `<number:scientific-number ${attributes} number:min-exponent-digits="${zerosIn(exponent)}"` +
    ` number:exponent-interval="${Math.max(1, whole.length)}" number:forced-exponent-sign="${exponent.startsWith('+')}"/>`
  );
}

function dateFieldXml(token: string, index: number, tokens: readonly string[]): string | undefined {
  if (!DATE_TOKEN.test(token)) return undefined;
  const [letters = '', fraction = ''] = token.toLowerCase().split('.');
  const { length } = letters;
  const field = (tag: string, longFrom: number, more = '') =>
    `<number:${tag} number:style="${length >= longFrom ? 'long' : 'short'}"${more}/>`;
  switch (letters[0]) {
    case 'y':
      return field('year', 3);
    case 'd':
      return length > 2 ? field('day-of-week', 4) : field('day', 2);
    case 'h':
      return field('hours', 2);
    case 's':
      return field('seconds', 2, ` number:decimal-places="${fraction.length}"`);
    case 'm':
      if (length > 2) return field('month', 4, ' number:textual="true"');
      return field(isMinutes(index, tokens) ? 'minutes' : 'month', 2);
    default:
      return '<number:am-pm/>';
  }
}

/** An m means minutes after hours or before seconds. */
function isMinutes(index: number, tokens: readonly string[]): boolean {
  const isField = (token: string) => DATE_TOKEN.test(token);
  const [before = '', after = ''] = [tokens.slice(0, index).findLast(isField), tokens.slice(index + 1).find(isField)];
  return /^h/i.test(before) || /^s/i.test(after);
}
