import path from 'node:path';
import ts from 'typescript';

/** The declarations that a module exports, by name, with the checker that knows their types. */
export function readExports(entry) {
  const program = ts.createProgram([entry], {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
  });
  const checker = program.getTypeChecker();
  const declarationsOf = (symbol) =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const declarations = new Map(exported.flatMap((symbol) => declarationsOf(symbol).map((node) => [node, symbol.name])));

  /** The API's own interfaces, classes and aliases that a type's name stands for. */
  const resolve = (name) =>
    declarationsOf(checker.getSymbolAtLocation(name)).filter(
      (node) => !ts.isTypeParameterDeclaration(node) && !program.isSourceFileDefaultLibrary(node.getSourceFile()),
    );

  // A type that is not exported is still part of the API if one that is exported names it.
  const addNamedTypes = (node) => {
    if (ts.isBlock(node)) return;
    const name = typeNameOf(node);
    for (const named of name ? resolve(name) : []) {
      if (!declarations.has(named)) declarations.set(named, named.name.getText());
    }
    ts.forEachChild(node, addNamedTypes);
  };
  for (const node of declarations.keys()) addNamedTypes(node);
  return { checker, declarations, resolve };
}

export function typeNameOf(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

/** What a user of an interface or class sees of it, with the properties that its constructor declares. */
export function publicMembersOf(declaration) {
  const members = (declaration.members ?? []).flatMap((member) =>
    ts.isConstructorDeclaration(member)
      ? [member, ...member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member))]
      : member,
  );
  return members.filter((member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private));
}

export function placeOf(node) {
  const file = node.getSourceFile();
  return `${path.relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
