import ts from 'typescript';
import { placeOf, publicMembersOf } from './read-exports.js';

/** A line for each symbol and member that has no comment of its own, and inherits none. */
export function findUndocumented({ checker, declarations }) {
  const isDocumented = (node) =>
    ts.getJSDocCommentsAndTags(node).some(({ comment, tags }) => comment || tags?.length) ||
    checker.getSymbolAtLocation(node.name)?.getDocumentationComment(checker).length > 0;

  return [...declarations]
    .flatMap(([declaration, name]) => [
      [declaration, name],
      ...publicMembersOf(declaration)
        .filter((member) => member.name && !isErrorName(member))
        .map((member) => [member, `${name}.${member.name.getText()}`]),
    ])
    .filter(([node]) => !isDocumented(node))
    .map(([node, name]) => `${placeOf(node)}: ${name}`);
}

/** JavaScript's own `Error.name`, which repeats the name of the class. */
function isErrorName(member) {
  return member.name.getText() === 'name' && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Override;
}
