import { isInstanceOf, type JavaClass } from '../../java/classes/class-table.js';
import { groovyCast } from '../groovy/cast.js';
import type { NodeOf } from '../syntax/tree.js';
import type { Compiler } from './compiler.js';
import { asPrimitive, boxed, classCheck, converted } from './conversions.js';
import { BOOLEAN, boxOf, isNumeric, isPrimitive, OBJECT, STRING, unboxed, type Code } from './types.js';

/** A value of these classes may be just the name of its resource. */
const RESOURCE_CLASS = /^(JasperReport|Image|BufferedImage|InputStream)$/;

export function castTo(code: Code, type: JavaClass): Code {
  if (code.type === type) return code;
  if (isPrimitive(type)) return { type, run: asPrimitive(code, type) };
  const { run } = boxed(code);
  const isUnchecked = type.isOpen || RESOURCE_CLASS.test(type.simpleName);
  return { type, run: isUnchecked ? run : converted(run, classCheck(type)), origin: code.origin };
}

export function compileCast(compiler: Compiler, node: NodeOf<'cast'>): Code {
  const type = compiler.names.type(node.type);
  const operand = compiler.compile(node.operand);
  if (compiler.isGroovy) return { type: boxOf(type), run: converted(boxed(operand).run, groovyCast(type)) };
  const isImpossible =
    isNumeric(type) && isPrimitive(type) && (operand.type === STRING || unboxed(operand.type) === BOOLEAN);
  if (isImpossible) throw compiler.fault(`cannot cast ${operand.type.simpleName} to ${type.name}`, node);
  return castTo(operand, type);
}

export function compileInstanceTest(compiler: Compiler, node: NodeOf<'instanceTest'>): Code {
  const type = compiler.names.type(node.type);
  if (type.isOpen && type !== OBJECT)
    compiler.warn(`${type.name} is an unknown class, so nothing is an instance of it`);
  const { run } = boxed(compiler.compile(node.operand));
  return { type: BOOLEAN, run: (context) => isInstanceOf(run(context), type) };
}
