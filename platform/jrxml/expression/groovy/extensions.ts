import { JavaClass } from '../../java/classes/class-table.js';
import type { MemberTable } from '../../java/classes/signature.js';
import type { MethodFinder } from '../compile/dynamic-call.js';
import { collectionMethods, iterationMethods } from './collection-methods.js';
import { dateMethods, numberMethods, objectMethods, textMethods } from './value-methods.js';

const TABLES: [string, () => MemberTable[]][] = [
  ['java.lang.Object', () => [objectMethods()]],
  ['java.lang.String', () => [textMethods()]],
  ['java.lang.Number', () => [numberMethods()]],
  ['java.util.Date', () => [dateMethods()]],
  ['java.util.Collection', () => [iterationMethods(), collectionMethods()]],
  ['java.util.Map', () => [iterationMethods()]],
];

const EXTENSIONS = new Map(TABLES.map(([name, members]) => [name, new JavaClass(name, { members })]));

/** The methods that Groovy adds to a class, and then Java's own. */
export const groovyMethods: MethodFinder = (type, name) => {
  const ancestors = [
    ...(type.element ? ['java.util.Collection'] : []),
    ...Array.from(type.ancestry.keys(), (each) => each.name),
  ];
  const own = type.members('method', name);
  const added = ancestors.flatMap((ancestor) => EXTENSIONS.get(ancestor)?.members('method', name) ?? []);
  return [...added.filter((member) => !own.some(({ run }) => run === member.run)), ...own];
};
