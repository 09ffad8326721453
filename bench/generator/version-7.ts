import { xml, type Attributes, type Xml } from './xml.js';

const ELEMENT_KINDS = new Set([
  'textField',
  'staticText',
  'line',
  'rectangle',
  'image',
  'frame',
  'subreport',
  'elementGroup',
  'componentElement',
]);
/** Their attributes and children move up into their parent. */
const DISSOLVED = new Set(['reportElement', 'textElement', 'font', 'graphicElement']);
const ONE_BAND_SECTIONS = new Set([
  'background',
  'title',
  'pageHeader',
  'columnHeader',
  'columnFooter',
  'pageFooter',
  'lastPageFooter',
  'summary',
]);
const MAIN_EXPRESSION = /^(textField|image|subreport|variable|group)Expression$/;

const NEW_ATTRIBUTES: Record<string, string> = {
  size: 'fontSize',
  textAlignment: 'hTextAlign',
  verticalAlignment: 'vTextAlign',
  hAlign: 'hImageAlign',
  vAlign: 'vImageAlign',
};

/** Rewrites a template of the XSD syntax in that of JasperReports 7. */
export function toVersion7(node: Xml): Xml {
  const { tag } = node;
  const attributes = renamed(node.attributes);
  const children = node.children.map(toVersion7);
  if (ONE_BAND_SECTIONS.has(tag)) return { ...children[0]!, tag };
  if (tag === 'conditionalStyle') return dissolve({ tag, attributes, children }, new Set(['style']));
  if (tag === 'jr:table') return { tag: 'component', attributes: { kind: 'table', ...attributes }, children };
  if (tag === 'jr:column') return { tag: 'column', attributes: { kind: 'single', ...attributes }, children };
  if (tag === 'queryString') return { ...node, tag: 'query', attributes: { language: 'sql' } };
  const flat = dissolve({ ...node, attributes, children }, DISSOLVED);
  if (ELEMENT_KINDS.has(tag))
    return xml(
      'element',
      { kind: tag.replace(/^componentElement$/, 'component'), ...flat.attributes },
      ...flat.children,
    );
  return {
    ...flat,
    tag: MAIN_EXPRESSION.test(tag) ? 'expression' : tag.replace(/^subDataset$/, 'dataset').replace('jr:', ''),
  };
}

function dissolve(node: Xml, tags: ReadonlySet<string>): Xml {
  const inner = node.children.filter(({ tag }) => tags.has(tag));
  return {
    ...node,
    attributes: inner.reduce((all, { attributes }) => ({ ...all, ...attributes }), node.attributes),
    children: node.children.flatMap((child) => (inner.includes(child) ? child.children : [child])),
  };
}

function renamed({ isStretchWithOverflow, ...attributes }: Attributes): Attributes {
  const entries = Object.entries(attributes)
    .filter(([name]) => !/^(xmlns|xsi)/.test(name))
    .map(([name, value]) => [
      NEW_ATTRIBUTES[name] ?? name.replace(/^is([A-Z])/, (_, first: string) => first.toLowerCase()),
      value,
    ]);
  return { ...Object.fromEntries(entries), ...(isStretchWithOverflow ? { textAdjust: 'StretchHeight' } : {}) };
}
