export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Xml {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Xml[];
  readonly text?: string;
}

/** Children that chance left out are dropped. */
export type Children = readonly (Xml | undefined | false)[];

export function xml(tag: string, attributes: Attributes = {}, ...children: Children): Xml {
  return { tag, attributes, children: children.filter((child) => typeof child === 'object') };
}

export function textOf(tag: string, text: string | undefined, attributes: Attributes = {}): Xml | undefined {
  return text === undefined ? undefined : { tag, attributes, children: [], text };
}

export function write({ tag, attributes, children, text }: Xml, indent = ''): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [` ${name}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`],
  );
  const start = `${indent}<${tag}${written.join('')}`;
  if (text !== undefined) return `${start}><![CDATA[${text}]]></${tag}>\n`;
  if (children.length === 0) return `${start}/>\n`;
  return `${start}>\n${children.map((child) => write(child, `${indent}\t`)).join('')}${indent}</${tag}>\n`;
}
