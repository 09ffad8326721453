/** Which children a step takes. */
export type Selector =
  | { readonly kind: 'all' }
  | { readonly kind: 'key'; readonly key: string }
  | { readonly kind: 'keys'; readonly keys: readonly string[] }
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'indexes'; readonly indexes: readonly number[] }
  | { readonly kind: 'slice'; readonly start: number | undefined; readonly end: number | undefined };

export type Move =
  | { readonly axis: 'child' | 'descendant'; readonly selector: Selector }
  | { readonly axis: 'ancestor'; readonly levels: number };

export type Step = Move & { readonly filter: Filter | undefined };

export interface Path {
  readonly isAbsolute: boolean;
  readonly steps: readonly Step[];
}

export const COMPARISONS = ['==', '!=', '<=', '>=', '<', '>', '*='] as const;
export const TYPE_TESTS = ['@isNull', '@isNotNull', '@isArray', '@isObject', '@isValue'] as const;

export type Comparison = (typeof COMPARISONS)[number];
export type TypeTest = (typeof TYPE_TESTS)[number];

export type Filter =
  | { readonly kind: 'any' | 'every'; readonly filters: readonly Filter[] }
  | { readonly kind: 'not'; readonly filter: Filter }
  | { readonly kind: 'type'; readonly path: Path; readonly test: TypeTest }
  | {
      readonly kind: 'value' | 'size';
      readonly path: Path;
      readonly comparison: Comparison;
      readonly literal: unknown;
    };
