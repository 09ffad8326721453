import { createRequire } from 'node:module';
import type { Attributes } from './attributes.js';

export type HtmlToken =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'open'; readonly tag: string; readonly attributes: Attributes }
  | { readonly kind: 'close'; readonly tag: string }
  | { readonly kind: 'comment' };

/** Every alternative may end with the text, so that a tag left open is passed once and not from each `<`. */
const TOKEN =
  /([^<]+)|(<!--[^]*?(?:-->|$))|<(script|title|style(?=>|\s+type))\b[^]*?(?:<\/\3\s*>|$)|<[!?][^>]*>?|<(\/?)([a-z][\w:.-]*)((?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>])*)>?|<>?/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;

/** As forgiving as a browser, except that a `<` which opens no tag is dropped, as JasperReports drops it. */
export function* htmlTokens(source: string): Generator<HtmlToken> {
  for (const [, text, comment, , closing, name, attributes] of source.matchAll(TOKEN)) {
    const tag = name?.toLowerCase();
    if (text) yield { kind: 'text', text };
    else if (comment) yield { kind: 'comment' };
    else if (tag)
      yield closing ? { kind: 'close', tag } : { kind: 'open', tag, attributes: readAttributes(attributes!) };
  }
}

function readAttributes(source: string): Attributes {
  const entries = [...source.matchAll(ATTRIBUTE)].map(
    ([, name, double, single, bare]) => [name!.toLowerCase(), decodeEntities(double ?? single ?? bare ?? '')] as const,
  );
  return new Map(entries);
}

let entities: typeof import('entities/decode') | undefined;

export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  entities ??= createRequire(import.meta.url)('entities/decode') as typeof import('entities/decode');
  return entities.decodeHTML(text);
}
