import type { Element } from '../design/index.js';
import type { Component } from './component.js';

export type ComponentKind = 'chart' | 'barcode' | 'iconLabel' | 'table' | 'list' | 'crosstab';

type Loaders = { readonly [Kind in ComponentKind]: () => Promise<Component<Element & { kind: Kind }>> };

export const COMPONENTS: Loaders = {
  barcode: () => import('./barcode/index.js'),
  chart: () => import('./chart/index.js'),
  crosstab: () => import('./crosstab/index.js'),
  iconLabel: () => import('./icon-label/index.js'),
  list: () => import('./list/index.js'),
  table: () => import('./table/index.js'),
};
