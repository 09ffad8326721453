import type { TextFormat } from '../../print/text-block.js';
import { sliceText, type StyledText, StyledTextBuilder } from '../styled-text.js';
import { applyChange, type Attributes, MAX_MARKUP_DEPTH } from './attributes.js';
import { inlineChange, isInlineTag } from './html-format.js';
import { decodeEntities, htmlTokens } from './html-tokens.js';

const tags = (names: string) => new Set(names.split(' '));
/** These hold only a line's content, so the next block closes them. */
const PARAGRAPHS = tags('p h1 h2 h3 h4 h5 h6 pre dt');
const LISTS = tags('ul ol');
const BLOCKS = new Set([
  ...PARAGRAPHS,
  ...LISTS,
  ...tags('li div blockquote center address dl dd table tr td th caption'),
]);
/** A `style` that gets here is styled text's tag, used by mistake. */
const IGNORED = tags('style html head body meta link base tbody thead tfoot colgroup col');
const VOID = tags('br hr img input');

const MAX_LIST_INDENTS = 10;

interface OpenElement {
  readonly tag: string;
  readonly format: TextFormat;
  /** How many paragraphs had ended when it opened. */
  readonly paragraphsBefore: number;
  readonly numbering: string;
  nextItem: number;
}

/** HTML as JasperReports reads it: blocks become lines, list items get an indented marker, and nothing has margins. */
export function readHtml(source: string, base: TextFormat): StyledText {
  const flow = new HtmlFlow(base);
  for (const token of htmlTokens(source)) {
    if (token.kind === 'text') flow.addText(token.text);
    else if (token.kind === 'open') flow.open(token.tag, token.attributes);
    else if (token.kind === 'close') flow.close(token.tag);
    else flow.addPlaceholder();
  }
  return flow.finish();
}

class HtmlFlow {
  private readonly builder = new StyledTextBuilder();
  private readonly stack: OpenElement[] = [];
  private readonly base: TextFormat;
  private paragraphs = 0;
  private isInParagraph = false;
  private isAtLineStart = true;
  /** White space shows as one space, and only if more of the line follows. */
  private pendingSpace: TextFormat | undefined;

  constructor(base: TextFormat) {
    this.base = base;
  }

  private get format(): TextFormat {
    return this.stack.at(-1)?.format ?? this.base;
  }

  addText(source: string): void {
    if (this.stack.some(({ tag }) => tag === 'pre')) return this.add(decodeEntities(source));
    const text = source.replace(/[ \t\n]+/g, ' ');
    if (text.startsWith(' ') && !this.isAtLineStart) this.pendingSpace ??= this.format;
    if (text === ' ') return;
    this.add(decodeEntities(text.replace(/^ | $/g, '')));
    if (text.endsWith(' ')) this.pendingSpace = this.format;
  }

  /** Comments and unknown tags each leave a space, once the text has begun. */
  addPlaceholder(): void {
    if (this.builder.lastCharacter !== '') this.add(' ');
  }

  open(tag: string, attributes: Attributes): void {
    if (IGNORED.has(tag)) return;
    if (tag === 'br') return this.breakLine();
    if (VOID.has(tag)) return this.add(' ');
    if (BLOCKS.has(tag)) return this.openBlock(tag, attributes);
    const change = inlineChange(tag, attributes);
    if (change) this.push(tag, applyChange(this.format, change), attributes);
    else this.addPlaceholder();
  }

  close(tag: string): void {
    const index = this.stack.findLastIndex((element) => element.tag === tag);
    if (index >= 0) this.closeFrom(index);
    else if (!BLOCKS.has(tag) && !IGNORED.has(tag) && !VOID.has(tag) && !isInlineTag(tag)) this.addPlaceholder();
  }

  finish(): StyledText {
    this.closeFrom(0);
    if (this.isInParagraph) this.endParagraph();
    return sliceText(this.builder, 0, this.builder.text.length - 1);
  }

  private openBlock(tag: string, attributes: Attributes): void {
    const closeParentIf = (isClosed: (parent: string) => boolean) => {
      const index = this.stack.findLastIndex((element) => BLOCKS.has(element.tag));
      if (index >= 0 && isClosed(this.stack[index]!.tag)) this.closeFrom(index);
    };
    closeParentIf((parent) => PARAGRAPHS.has(parent));
    closeParentIf((parent) => parent === tag && ['li', 'td', 'th', 'dd'].includes(tag));
    if (tag === 'li' && !this.stack.some((element) => LISTS.has(element.tag))) this.openBlock('ul', new Map());

    const parent = this.stack.findLast((element) => BLOCKS.has(element.tag));
    if (this.isInParagraph) this.endParagraph();
    if (LISTS.has(tag) && parent?.tag !== 'li') this.endParagraph();
    this.push(tag, this.format, attributes);
    if (tag === 'li') this.addMarker();
  }

  private addMarker(): void {
    const lists = this.stack.filter(({ tag }) => LISTS.has(tag));
    const list = lists.at(-1);
    const marker = list?.tag === 'ol' ? `${itemNumber(list.nextItem++, list.numbering)}.` : '\u2022';
    this.builder.add(`${'    '.repeat(Math.min(lists.length, MAX_LIST_INDENTS))}${marker}  `, this.base);
  }

  private push(tag: string, format: TextFormat, attributes: Attributes): void {
    if (this.stack.length >= MAX_MARKUP_DEPTH) return;
    const start = attributes.get('start') ?? '';
    const nextItem = /^\d{1,9}$/.test(start) ? Number(start) : 1;
    this.stack.push({
      tag,
      format,
      paragraphsBefore: this.paragraphs,
      numbering: attributes.get('type') ?? '',
      nextItem,
    });
  }

  private closeFrom(index: number): void {
    while (this.stack.length > index) {
      const { tag, paragraphsBefore } = this.stack.pop()!;
      const isEmpty = paragraphsBefore === this.paragraphs;
      if (BLOCKS.has(tag) && (this.isInParagraph || isEmpty)) this.endParagraph();
    }
  }

  private add(text: string): void {
    if (this.pendingSpace) this.builder.add(' ', this.pendingSpace);
    this.builder.add(text, this.format);
    this.pendingSpace = undefined;
    this.isInParagraph = true;
    this.isAtLineStart = false;
  }

  private breakLine(): void {
    this.pendingSpace = undefined;
    this.add('\n');
    this.isAtLineStart = true;
  }

  private endParagraph(): void {
    this.breakLine();
    this.isInParagraph = false;
    this.paragraphs++;
  }
}

const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function itemNumber(item: number, numbering: string): string {
  if (item < 1 || item > 3999 || !/^[aAiI]$/.test(numbering)) return String(item);
  const upper = numbering.toUpperCase() === 'A' ? inLetters(item) : inRoman(item);
  return numbering === numbering.toUpperCase() ? upper : upper.toLowerCase();
}

function inLetters(item: number): string {
  return item === 0 ? '' : inLetters(Math.floor((item - 1) / 26)) + String.fromCharCode(65 + ((item - 1) % 26));
}

function inRoman(item: number): string {
  const numeral = ROMAN.find(([, value]) => value <= item);
  return numeral ? numeral[0] + inRoman(item - numeral[1]) : '';
}
