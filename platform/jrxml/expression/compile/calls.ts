import { definedClasses, type JavaClass, type Member } from '../../java/classes/class-table.js';
import { nonNull } from '../../java/exception.js';
import { builtInFunctions } from '../functions/index.js';
import { groovyAccess } from '../groovy/access.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import type { Compiler } from './compiler.js';
import { boxed, classCheck, converted, valuesOf } from './conversions.js';
import { checkedResult, dynamicFunction, dynamicMethod, GETTER } from './dynamic-call.js';
import type { SuppliedFunction } from './names.js';
import {
  argumentConversion,
  chooseOverload,
  describeTypes,
  strictCost,
  takesCount,
  type Overload,
} from './overloads.js';
import { boxOf, isPrimitive, NULL, OBJECT, STRING, VOID, type Code, type Run } from './types.js';

/** The static methods or constructors that one name stands for. */
interface Callee {
  readonly name: string;
  readonly members: readonly Member[];
  readonly owner: JavaClass;
}

/** A string that these methods leave unchanged is still the same object. */
const RETURNING_RECEIVER = new Set(['toString', 'trim']);

export function compileCall(compiler: Compiler, node: NodeOf<'call'>): Code {
  const { target } = node;
  const owner = target && compiler.classNamedBy(target);
  if (target && !owner) return methodCall(compiler, node, compiler.compile(target));
  const values = compiler.compileAll(node.values);
  if (!target || !owner) return unqualifiedCall(compiler, node, values);
  const name = `${owner.name}.${node.name}`;
  const supplied = compiler.names.supplied(name);
  if (supplied) return suppliedCall(supplied, values);
  if (owner.isOpen) throw compiler.unknownClass(owner, target, name);
  return functionCall(compiler, node, { name, members: owner.members('static', node.name), owner }, values);
}

export function compileConstruction(compiler: Compiler, node: NodeOf<'construction'>): Code {
  const owner = compiler.names.type(node.type);
  const name = `new ${owner.name}`;
  const values = compiler.compileAll(node.values);
  const supplied = compiler.names.supplied(name);
  if (supplied) return suppliedCall(supplied, values);
  if (owner.isOpen) throw compiler.unknownClass(owner, node, name);
  const { run } = functionCall(compiler, node, { name, members: owner.members('constructor'), owner }, values);
  return { type: owner, run, origin: 'new' };
}

function unqualifiedCall(compiler: Compiler, node: NodeOf<'call'>, values: Code[]): Code {
  const { name } = node;
  const owners = compiler.names.staticOwners(name);
  const supplied = [name, ...owners.map((owner) => `${owner.name}.${name}`)]
    .map((each) => compiler.names.supplied(each))
    .find(Boolean);
  if (supplied) return suppliedCall(supplied, values);
  const members = [...owners, builtInFunctions].flatMap((owner) => owner.members('static', name));
  if (members.length > 0) return functionCall(compiler, node, { name, members, owner: OBJECT }, values);
  throw compiler.fault(`unknown function ${name}(); supply it as the function "${name}"`, node);
}

function suppliedCall(supplied: SuppliedFunction, values: Code[]): Code {
  const evaluate = valuesOf(values);
  return { type: OBJECT, run: (context) => supplied(evaluate(context)) };
}

function functionCall(compiler: Compiler, node: Node, callee: Callee, values: Code[]): Code {
  const types = values.map((value) => value.type);
  const overload = compiler.isGroovy ? undefined : chooseOverload(callee.members, types, strictCost);
  if (overload) return staticallyBound(overload, [], values, callee.owner);
  const type = lateResult(compiler, node, callee, types);
  const call = dynamicFunction(callee.name, callee.members);
  const evaluate = valuesOf(values);
  return { type, run: (context) => call(evaluate(context)) };
}

/** The result type of an overload chosen at run time; a fault if what is known now rules all of them out. */
function lateResult(compiler: Compiler, node: Node, { name, members, owner }: Callee, types: JavaClass[]): JavaClass {
  const [first, ...others] = members
    .filter((member) => takesCount(member, types.length))
    .map((member) => boxOf(member.result ?? owner));
  if (first && (compiler.isGroovy || types.some((type) => type.isOpen))) {
    return first !== VOID && others.every((type) => type === first) ? first : OBJECT;
  }
  const known = [...new Set(members.map((member) => member.signature.replace(/^\S+ (?=\w+\()|\?/g, '')))];
  const advice = known.length === 0 ? '' : `; there is ${known.slice(0, 8).join(', ')}`;
  throw compiler.fault(`${name}${describeTypes(types)} is not supported${advice}`, node);
}

function methodCall(compiler: Compiler, node: NodeOf<'call'>, target: Code): Code {
  if (isPrimitive(target.type) && !compiler.isGroovy) {
    throw compiler.fault(`cannot call ${node.name}() on the primitive type ${target.type.name}`, node);
  }
  const receiver = boxed(target);
  const owner = receiver.type;
  const values = compiler.compileAll(node.values);
  const name = `${owner.name}.${node.name}`;
  const standIn = owner.isOpen ? compiler.names.supplied(node.name) : undefined;
  const supplied =
    compiler.names.supplied(name) ?? (standIn && !isAnyMethod(compiler, node.name) ? standIn : undefined);
  if (supplied) return suppliedCall(supplied, [receiver, ...values]);
  const types = values.map((value) => value.type);
  const members = compiler.findMethods(owner, node.name);
  const overload = compiler.isGroovy || owner.isOpen ? undefined : chooseOverload(members, types, strictCost);
  if (overload) {
    const code = staticallyBound(overload, [checkedReceiver(receiver)], values, owner);
    return owner === STRING && RETURNING_RECEIVER.has(node.name) ? { ...code, origin: receiver.origin } : code;
  }
  const statics = owner.members('static', node.name);
  if (statics.length > 0 && !members.some((member) => takesCount(member, types.length))) {
    return functionCall(compiler, node, { name, members: statics, owner }, values);
  }
  const callee = { name, members, owner };
  const type = isKnownOnlyByValue(compiler, node, callee)
    ? openResult(compiler, node, owner)
    : lateResult(compiler, node, callee, types);
  const call = dynamicMethod(node.name, compiler.findMethods);
  const evaluate = valuesOf(values);
  const { run } = receiver;
  if (!compiler.isGroovy) return { type, run: (context) => call(run(context), evaluate(context)) };
  return { type, run: groovyAccess(node, run, (value, context) => call(value, evaluate(context))) };
}

function isAnyMethod(compiler: Compiler, name: string): boolean {
  return Array.from(definedClasses()).some((type) => compiler.findMethods(type, name).length > 0);
}

const FINAL_CLASS = /^java\.(lang|math|time)\.(?!Number|Comparable|CharSequence|Iterable)/;

function isKnownOnlyByValue(compiler: Compiler, node: NodeOf<'call'>, { owner, members }: Callee): boolean {
  if (owner.isOpen || owner === NULL || node.access === '*.') return true;
  const isBeanGetter = owner.simpleName.endsWith('Map') && GETTER.test(node.name);
  return members.length === 0 && (isBeanGetter || (compiler.isGroovy && !FINAL_CLASS.test(owner.name)));
}

function openResult(compiler: Compiler, node: NodeOf<'call'>, owner: JavaClass): JavaClass {
  const { name } = node;
  if (name === 'toString' && node.access !== '*.') return STRING;
  if (node.values.length === 0 || isAnyMethod(compiler, name)) return OBJECT;
  throw compiler.fault(
    `unknown method ${name}(); supply it as the function "${owner === OBJECT ? '' : `${owner.name}.`}${name}"`,
    node,
  );
}

function checkedReceiver({ type, run }: Code): Run {
  const check = classCheck(type);
  return (context) => nonNull(check(run(context)));
}

function staticallyBound(overload: Overload, receiver: Run[], values: Code[], owner: JavaClass): Code {
  const { run: implementation, result = owner, parameters } = overload.member;
  const runs = values.map((value, index) => converted(value.run, argumentConversion(overload, index, value.type)));
  if (overload.gathers) {
    const rest = runs.splice(parameters.length - 1);
    runs.push((context) => rest.map((run) => run(context)));
  }
  const run = applied(implementation, [...receiver, ...runs]);
  if (result === VOID) return { type: OBJECT, run: converted(run, () => null) };
  return {
    type: result,
    run,
    origin: result === STRING && !overload.member.signature.includes('intern') ? 'data' : undefined,
  };
}

/** The short argument lists get closures of their own, which need no array. */
function applied(implementation: Member['run'], runs: Run[]): Run {
  const [first, second, third] = runs;
  if (first === undefined) return () => checkedResult(implementation());
  if (second === undefined) return (context) => checkedResult(implementation(first(context)));
  if (third === undefined) return (context) => checkedResult(implementation(first(context), second(context)));
  return (context) => checkedResult(implementation(...runs.map((run) => run(context))));
}
