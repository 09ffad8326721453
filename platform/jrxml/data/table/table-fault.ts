/** What can be wrong with a whole file. Each user of the reader words these for its own audience. */
export type TableProblem =
  | { readonly kind: 'other-format'; readonly format: string }
  | { readonly kind: 'unknown-encoding'; readonly encoding: string }
  | { readonly kind: 'which-encoding'; readonly line: number; readonly readings: readonly string[] }
  | { readonly kind: 'not-text'; readonly line: number; readonly encoding: string }
  | { readonly kind: 'open-quote' | 'long-row'; readonly row: number; readonly line: number }
  | { readonly kind: 'which-sheet'; readonly sheets: readonly string[] }
  | { readonly kind: 'damaged'; readonly cause: string }
  | { readonly kind: 'too-many-lines' | 'unpacks-too-large' };

export class TableFault extends Error {
  constructor(readonly problem: TableProblem) {
    super(problem.kind);
  }
}
