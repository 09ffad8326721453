import ts from 'typescript';
import { typeNameOf } from './read-exports.js';

/** Plug-ins publish these topics, so their payloads are the plug-in's to make. */
const REQUEST_TOPIC = /_REQUESTED$/;

/**
 * The declarations of the values that a plug-in makes and hands to the host: a new required member there breaks it.
 * `Plugin` is one; every parameter then turns the direction round.
 */
export function findSupplied({ checker, declarations, resolve }) {
  const reached = { supplied: new Set(), received: new Set() };
  const opposite = { supplied: 'received', received: 'supplied' };

  /** `Order['lines']` takes in that member alone. */
  const membersNamedBy = ({ objectType, indexType }) =>
    checker.getTypeAtLocation(objectType).getProperty(indexType.literal?.text ?? '')?.declarations ?? [objectType];

  function visit(node, direction) {
    if (ts.isBlock(node) || reached[direction].has(node)) return;
    reached[direction].add(node);
    if (ts.isIndexedAccessTypeNode(node)) return membersNamedBy(node).forEach((member) => visit(member, direction));
    const name = typeNameOf(node);
    for (const named of name ? resolve(name) : []) visit(named, direction);
    ts.forEachChild(node, (child) => visit(child, ts.isParameter(child) ? opposite[direction] : direction));
  }

  for (const [declaration, name] of declarations) {
    const isValue = !ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration);
    if (name === 'Plugin' || REQUEST_TOPIC.test(name)) visit(declaration, 'supplied');
    if (isValue) visit(declaration, 'received');
  }
  return reached.supplied;
}
