/**
 * An array parameter of a named statement, with its length hidden from the planner. PostgreSQL keeps a plan only if it
 * looks no dearer than one made for the values at hand. It takes an unknown array to hold ten, so it would plan a
 * statement that is mostly given one or two again at every run.
 */
export function listParameter(position: number, elementType: 'text' | 'numeric'): string {
  return `(SELECT $${position}::${elementType}[])::${elementType}[]`;
}
