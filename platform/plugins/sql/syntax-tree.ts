/** An object in the parser's tree. A node is wrapped in an object whose one key is its type, such as `FuncCall`. */
export type Fields = Readonly<Record<string, unknown>>;

/** Every object of the tree with the key that it stands under. Not recursive: a long `a + b + ...` is deep. */
export function* walk(root: unknown): Generator<[key: string, fields: Fields]> {
  const stack: [string, unknown][] = [['', root]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [key, value] = next;
    if (typeof value !== 'object' || value === null) continue;
    if (!Array.isArray(value)) yield [key, value as Fields];
    for (const entry of Object.entries(value).reverse()) stack.push(entry);
  }
}

export function fieldAt(root: unknown, ...path: readonly (string | number)[]): unknown {
  return path.reduce((value, key) => (value as Fields | undefined)?.[key], root);
}

/** The parts of a dotted name. What is not a word, such as `*`, is an empty string. */
export function namesIn(list: unknown): string[] {
  return Array.isArray(list) ? list.map((item) => String(fieldAt(item, 'String', 'sval') ?? '')) : [];
}

/** `CreateFunctionStmt` as `CREATE FUNCTION`. */
export function inWords(nodeType: string): string {
  return nodeType
    .replace(/^(AT_|OBJECT_|Variable)|Stmt$/g, '')
    .replace(/Trig$/, 'Trigger')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toUpperCase();
}
