/** A line as it is typed. What it leaves out, the server takes from the catalog. */
export interface DraftLine {
  readonly itemCode?: string;
  readonly description?: string;
  readonly quantity?: string;
  readonly uomCode?: string;
  readonly unitPrice?: string;
  readonly discountPercent?: string;
  readonly taxPercent?: string;
}

export type LineField = keyof DraftLine;

/** What no longer holds when a field changes, and so goes back to the catalog's. */
const DEPENDANTS: Partial<Record<LineField, readonly LineField[]>> = {
  itemCode: ['description', 'uomCode', 'unitPrice', 'taxPercent'],
  uomCode: ['unitPrice'],
};

/** A change of the line after the last adds one. Lines at the end that are emptied go away. */
export function changeLine(lines: readonly DraftLine[], index: number, field: LineField, value?: string): DraftLine[] {
  const line = lines[index] ?? {};
  if (line[field] === value) return [...lines];
  const isFirstItem = field === 'itemCode' && line.itemCode === undefined;
  const outdated = isFirstItem ? [] : (DEPENDANTS[field] ?? []);
  const changed = {
    ...line,
    ...Object.fromEntries(outdated.map((name) => [name, undefined])),
    ...(isFirstItem && { quantity: line.quantity ?? '1' }),
    [field]: value,
  };
  const all = lines.toSpliced(index, 1, changed);
  return all.slice(0, all.findLastIndex((other) => Object.values(other).some(Boolean)) + 1);
}
