import type { JavaClass } from '../../java/classes/class-table.js';
import { checkIndex } from '../../java/collections.js';
import { allowItems } from '../../java/environment.js';
import { cannotCast, nonNull } from '../../java/exception.js';
import { ClassName } from '../../java/library/object.js';
import { classNameOf, type Value } from '../../java/values.js';
import { groovyAccess, propertyReader, subscript } from '../groovy/access.js';
import type { NodeOf } from '../syntax/tree.js';
import { castTo } from './casts.js';
import type { Compiler } from './compiler.js';
import { boxed, valuesOf } from './conversions.js';
import { BOOLEAN, constant, INT, isPrimitive, NULL, OBJECT, type Code } from './types.js';

export function compileName(compiler: Compiler, node: NodeOf<'name'>): Code {
  const { name } = node;
  const local = compiler.local(name);
  if (local) return { type: local.type, run: () => local.value };
  if (name === 'this') return constant(OBJECT, new ClassName(OBJECT));
  const imported = compiler.names
    .staticOwners(name)
    .map((owner) => constantOf(compiler, owner, name))
    .find(Boolean);
  if (imported) return imported;
  throw compiler.fault(`unknown name ${name}; a field is written $F{${name}}, and text in double quotes`, node);
}

function constantOf(compiler: Compiler, owner: JavaClass, name: string): Code | undefined {
  const supplied = compiler.names.supplied(`${owner.name}.${name}`);
  if (supplied) return { type: OBJECT, run: () => supplied([]) };
  const [member] = owner.members('constant', name);
  return member && { type: member.result ?? owner, run: () => member.run() ?? null };
}

export function compileMember(compiler: Compiler, node: NodeOf<'member'>): Code {
  const { name } = node;
  const owner = compiler.classNamedBy(node.target);
  if (owner) return staticMember(compiler, node, owner);
  const { type, run } = boxed(compiler.compile(node.target));
  if (name === 'length' && type.element) return { type: INT, run: (context) => arrayOf(run(context)).length };
  const inherited = constantOf(compiler, type, name);
  if (inherited) return inherited;
  if (!compiler.isGroovy && !type.isOpen) throw compiler.fault(`${type.name} has no field ${name}`, node);
  return { type: OBJECT, run: groovyAccess(node, run, propertyReader(name, compiler.findMethods)) };
}

function staticMember(compiler: Compiler, node: NodeOf<'member'>, owner: JavaClass): Code {
  const { name } = node;
  if (name === 'class') return constant(compiler.names.type('java.lang.Class'), new ClassName(owner));
  const found = constantOf(compiler, owner, name);
  if (found) return found;
  const getters = compiler.isGroovy
    ? owner.members('static', `get${name.charAt(0).toUpperCase()}${name.slice(1)}`)
    : [];
  const getter = getters.find((member) => member.parameters.length === 0);
  if (getter) return { type: getter.result ?? owner, run: () => getter.run() ?? null };
  if (owner.isOpen) throw compiler.unknownClass(owner, node.target, `${owner.name}.${name}`);
  throw compiler.fault(`${owner.name}.${name} is not supported`, node);
}

function arrayOf(value: Value): Value[] | Uint8Array {
  if (Array.isArray(value) || value instanceof Uint8Array) return value;
  throw cannotCast(classNameOf(nonNull(value)), 'an array');
}

export function compileIndex(compiler: Compiler, node: NodeOf<'index'>): Code {
  const { type, run } = boxed(compiler.compile(node.target));
  if (compiler.isGroovy) {
    const key = boxed(compiler.compile(node.index)).run;
    return { type: OBJECT, run: (context) => subscript(run(context), key(context)) };
  }
  if (!type.element && !type.isOpen) throw compiler.fault(`${type.name} is not an array`, node);
  const position = compiler.integer(node.index);
  const element = (context: unknown): Value => {
    const items = arrayOf(run(context));
    return items[checkIndex(position(context), items.length)] ?? null;
  };
  return castTo({ type: OBJECT, run: element }, type.element ?? OBJECT);
}

export function compileArray(compiler: Compiler, node: NodeOf<'array'>): Code {
  const type = compiler.names.type(node.type);
  const items = valuesOf(node.items.map((item) => castTo(compiler.compile(item), type.element ?? OBJECT)));
  return { type, run: type.name === 'byte[]' ? (context) => Uint8Array.from(items(context) as number[]) : items };
}

export function compileEmptyArray(compiler: Compiler, node: NodeOf<'emptyArray'>): Code {
  const type = compiler.names.type(node.type);
  const element = type.element ?? OBJECT;
  const zero = isPrimitive(element) ? castTo(constant(INT, 0), element) : constant(NULL, null);
  const filler = element === BOOLEAN ? () => false : boxed(zero).run;
  const length = compiler.integer(node.length);
  return {
    type,
    run: (context) => {
      const size = checkIndex(length(context), Infinity);
      allowItems(size);
      return type.name === 'byte[]' ? new Uint8Array(size) : new Array<Value>(size).fill(filler(context));
    },
  };
}
