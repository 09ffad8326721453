import i18next from 'i18next';
import { messageAmong } from '../../i18n/labels.js';

interface Worded {
  readonly type: string;
  readonly i18n?: string;
  readonly options?: { readonly labels?: Readonly<Record<string, unknown>> };
  readonly elements?: readonly Worded[];
}

/** What an element is called in the user's language: by its `options.labels`, or by the message that `i18n` names. */
export function translationOf({ i18n, options }: Worded): string | undefined {
  const own = options?.labels?.[i18next.language];
  return typeof own === 'string' ? own : i18n && messageAmong(i18n);
}

export function translateLayout<Element extends Worded>(element: Element): Element {
  const translation = translationOf(element);
  return {
    ...element,
    ...(translation && { [element.type === 'Label' ? 'text' : 'label']: translation }),
    ...(element.elements && { elements: element.elements.map(translateLayout) }),
  };
}
