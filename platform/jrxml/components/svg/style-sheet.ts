import type { Element } from '@xmldom/xmldom';
import type { CssNode, List, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import type { SvgDocument } from './document.js';

export type Declarations = ReadonlyMap<string, string>;

type Declaration = readonly [property: string, value: string];

/** A part of a selector such as `g.logo`, and how the element of the part before it is related. */
interface Compound {
  readonly keys: string[];
  readonly combinator: string;
}

interface Rule {
  readonly compounds: readonly Compound[];
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const SIMPLE_SELECTORS = {
  TypeSelector: { prefix: '', specificity: 1 },
  ClassSelector: { prefix: '.', specificity: 1e3 },
  IdSelector: { prefix: '#', specificity: 1e6 },
};

/** The cascade: attributes, then the rules of `style` elements by specificity, then the `style` attribute. */
export class StyleSheet {
  /** By a name, class or id that the element must have, so that each element tries few rules. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly known = new Map<Element, Declarations>();
  private ruleCount = 0;

  constructor(private readonly document: SvgDocument) {}

  add(css: string): void {
    const sheet = parse(css, { parseValue: false });
    if (sheet.type !== 'StyleSheet') return;
    for (const node of sheet.children) {
      if (node.type === 'Atrule' && node.name !== 'charset') this.document.warnOf(`the CSS rule @${node.name}`);
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') continue;
      const declarations = declarationsIn(node.block.children);
      for (const selector of node.prelude.children) {
        if (selector.type === 'Selector') this.addRule(selector, declarations);
      }
    }
  }

  /** What is set on the element itself, without what it inherits. */
  of(element: Element): Declarations {
    let declarations = this.known.get(element);
    if (!declarations) this.known.set(element, (declarations = this.cascade(element)));
    return declarations;
  }

  private addRule(selector: Selector, declarations: readonly Declaration[]): void {
    const compounds: Compound[] = [{ keys: [], combinator: ' ' }];
    let specificity = 0;
    for (const part of selector.children) {
      if (part.type === 'Combinator' && (part.name === ' ' || part.name === '>')) {
        compounds.push({ keys: [], combinator: part.name });
      } else if (part.type === 'TypeSelector' || part.type === 'ClassSelector' || part.type === 'IdSelector') {
        compounds.at(-1)?.keys.push(SIMPLE_SELECTORS[part.type].prefix + part.name);
        if (part.name !== '*') specificity += SIMPLE_SELECTORS[part.type].specificity;
      } else {
        return this.document.warnOf('a CSS selector other than by name, class, id or ancestor');
      }
    }
    const key = compounds.at(-1)?.keys.at(-1) ?? '*';
    const rules = this.rules.get(key) ?? [];
    rules.push({ compounds, specificity, order: this.ruleCount++, declarations });
    this.rules.set(key, rules);
  }

  private cascade(element: Element): Declarations {
    const matching = keysOf(element)
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ compounds }) => this.matches(element, compounds, compounds.length - 1))
      .sort((first, second) => first.specificity - second.specificity || first.order - second.order);
    const declarations = [
      ...[...element.attributes].map(({ name, value }): Declaration => [name, value.trim()]),
      ...matching.flatMap((rule) => rule.declarations),
      ...inlineDeclarations(element.getAttribute('style')),
    ];
    this.document.spend(declarations.length / 10);
    return new Map(declarations.filter(([, value]) => value !== 'inherit'));
  }

  private matches(element: Element, compounds: readonly Compound[], index: number): boolean {
    const keys = keysOf(element);
    this.document.spend(keys.length / 3);
    const compound = compounds[index];
    if (!compound?.keys.every((key) => keys.includes(key))) return false;
    if (index === 0) return true;
    for (let ancestor = element.parentElement; ancestor; ancestor = ancestor.parentElement) {
      if (this.matches(ancestor, compounds, index - 1)) return true;
      if (compound.combinator === '>') break;
    }
    return false;
  }
}

function keysOf(element: Element): string[] {
  const classes = element.getAttribute('class')?.match(/\S+/g) ?? [];
  return ['*', element.localName ?? '', `#${element.getAttribute('id') ?? ''}`, ...classes.map((name) => `.${name}`)];
}

function inlineDeclarations(style: string | null): Declaration[] {
  const list = style ? parse(style, { context: 'declarationList', parseValue: false }) : undefined;
  return list?.type === 'DeclarationList' ? declarationsIn(list.children) : [];
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes
    .toArray()
    .flatMap((node): Declaration[] =>
      node.type === 'Declaration' && node.value.type === 'Raw'
        ? [[node.property.toLowerCase(), node.value.value.trim()]]
        : [],
    );
}
