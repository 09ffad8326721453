/** The shortest chain of components that leads from an item back to it, such as `A, B, A`. Null if there is none. */
export function findCycle(itemCode: string, componentsOf: ReadonlyMap<string, readonly string[]>): string[] | null {
  const usedBy = new Map<string, string>();
  const queue = [itemCode];
  for (const assembly of queue) {
    for (const component of componentsOf.get(assembly) ?? []) {
      if (usedBy.has(component)) continue;
      usedBy.set(component, assembly);
      queue.push(component);
    }
  }
  if (!usedBy.has(itemCode)) return null;
  const chain = [itemCode];
  do chain.push(usedBy.get(chain.at(-1)!)!);
  while (chain.at(-1) !== itemCode);
  return chain.reverse();
}
