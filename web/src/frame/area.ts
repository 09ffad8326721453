import { lazy, type ComponentType } from 'react';
import type { Row } from '../api/client.js';

/** What `areas/<name>/area.ts` exports as `area`. That file is part of the first screen, so it loads the rest lazily. */
export interface Area {
  /** A route replaces the generic screen of its path. */
  readonly routes?: readonly AreaRoute[];
  /** For screens that the server's metadata has no menu for. Each is named by the message `menu.<path with dots>`. */
  readonly menus?: readonly AreaMenu[];
  readonly recordParts?: readonly RecordPart[];
  readonly frameParts?: readonly FramePart[];
}

export interface AreaRoute {
  /** As React Router spells it: `/orders/sales-orders/:id`. */
  readonly path: string;
  readonly permission?: string;
  readonly screen: ComponentType;
}

export interface AreaMenu {
  readonly path: string;
  /** As metadata spells it, such as `Administration`. Without one, the entry stands at the top. */
  readonly section?: string;
  readonly order?: number;
  readonly permission?: string;
}

export interface RecordPartProps {
  readonly entity: string;
  readonly record: Row;
}

export interface RecordPart {
  /** `actions` and `print` are in the header, `main` is below the record, and `side` beside it. */
  readonly slot: 'actions' | 'print' | 'main' | 'side';
  /** Every entity, if left out. */
  readonly entities?: readonly string[];
  readonly permission?: string;
  readonly order?: number;
  readonly component: ComponentType<RecordPartProps>;
}

export interface FramePart {
  /** Below the sign-in button, above every screen, or among the items of the user's menu. */
  readonly slot: 'sign-in' | 'banner' | 'account-menu';
  readonly component: ComponentType;
}

/** A module's component, fetched when it is first shown. */
export function lazyPart<Module extends Record<Name, ComponentType<never>>, Name extends string>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  return lazy(async () => ({ default: (await load())[name] as ComponentType })) as unknown as Module[Name];
}
