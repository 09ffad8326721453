export type LinkTarget =
  | { readonly type: 'Reference'; readonly reference: string }
  | { readonly type: 'LocalAnchor'; readonly anchor: string }
  | { readonly type: 'LocalPage'; readonly page: number }
  | { readonly type: 'RemoteAnchor'; readonly reference: string; readonly anchor: string }
  | { readonly type: 'RemotePage'; readonly reference: string; readonly page: number };

/** Pages count from 1. `window` is the template's `hyperlinkTarget`: Self, Blank, Parent, Top or a name. */
export type Hyperlink = LinkTarget & { readonly window?: string; readonly tooltip?: string };

/** A place that links can point at. With a `bookmarkLevel` above 0 it is also an entry of the document's outline. */
export interface Anchor {
  readonly name: string;
  readonly bookmarkLevel: number;
  /** The entry's title, if that is not the name. */
  readonly label?: string;
}
