import { typeNamed } from '../../java/classes/class-table.js';
import { countCall } from '../../java/environment.js';
import { Lambda, type Value } from '../../java/values.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { castTo } from './casts.js';
import type { Compiler, Local } from './compiler.js';
import { boxed } from './conversions.js';
import { dynamicFunction, dynamicMethod } from './dynamic-call.js';
import { takesCount } from './overloads.js';
import { boxOf, NULL, OBJECT, type Code, type Run } from './types.js';

const FUNCTION = typeNamed('Function');

class Returned {
  constructor(readonly value: Value) {}
}

type Statement = Run<Value | Returned>;

export function compileLambda(compiler: Compiler, node: NodeOf<'lambda'>): Code {
  const [parameters, body] = compiler.inBlock(() => {
    const declared = node.parameters.map(({ name, type }) =>
      compiler.declare(name, type ? boxOf(compiler.names.type(type)) : OBJECT),
    );
    return [declared, compileStatement(compiler, node.body)] as const;
  });
  const call = (context: unknown, values: Value[]): Value => {
    countCall();
    const outer = parameters.map((parameter) => parameter.value);
    assign(parameters, values);
    try {
      const result = body(context);
      return result instanceof Returned ? result.value : result;
    } finally {
      assign(parameters, outer);
    }
  };
  return { type: FUNCTION, run: (context) => new Lambda((...values) => call(context, values), parameters.length) };
}

function assign(locals: readonly Local[], values: readonly Value[]): void {
  locals.forEach((local, index) => (local.value = values[index] ?? null));
}

function compileStatement(compiler: Compiler, node: Node): Statement {
  switch (node.kind) {
    case 'block':
      return sequence(
        compiler.inBlock(() => node.statements.map((statement) => compileStatement(compiler, statement))),
      );
    case 'return': {
      const { run } = boxed(compiler.compile(node.value));
      return (context) => new Returned(run(context));
    }
    case 'branch': {
      const test = compiler.condition(node.test);
      const whenTrue = compileStatement(compiler, node.whenTrue);
      const whenFalse = node.whenFalse ? compileStatement(compiler, node.whenFalse) : () => null;
      return (context) => (test(context) ? whenTrue(context) : whenFalse(context));
    }
    case 'declaration': {
      const value = compiler.compile(node.value);
      const inferred = compiler.isGroovy || value.type === NULL ? OBJECT : value.type;
      return store(compiler.declare(node.name, node.type ? compiler.names.type(node.type) : inferred), value);
    }
    case 'assignment': {
      const local = compiler.local(node.name);
      if (local === undefined) throw compiler.fault(`unknown variable ${node.name}`, node);
      return store(local, compiler.compile(node.value));
    }
    default:
      return boxed(compiler.compile(node)).run;
  }
}

function store(local: Local, value: Code): Statement {
  const { run } = castTo(value, local.type);
  return boxed({ type: local.type, run: (context) => (local.value = run(context)) }).run;
}

/** Gives the value of the last statement, as a Groovy closure does. */
function sequence(statements: Statement[]): Statement {
  return (context) => {
    let result: Value | Returned = null;
    for (const statement of statements) {
      result = statement(context);
      if (result instanceof Returned) break;
    }
    return result;
  };
}

function counted(call: (values: Value[]) => Value): Lambda {
  return new Lambda((...values) => {
    countCall();
    return call(values);
  });
}

export function compileMethodReference(compiler: Compiler, node: NodeOf<'methodReference'>): Code {
  const { name } = node;
  const method = dynamicMethod(name, compiler.findMethods);
  const owner = compiler.classNamedBy(node.target);
  if (owner === undefined) {
    const { run } = boxed(compiler.compile(node.target));
    const bind = (receiver: Value): Lambda => counted((values) => method(receiver, values));
    return { type: FUNCTION, run: (context) => bind(run(context)) };
  }
  const statics = name === 'new' ? owner.members('constructor') : owner.members('static', name);
  const supplied = compiler.names.supplied(name === 'new' ? `new ${owner.name}` : `${owner.name}.${name}`);
  if (!supplied && !owner.isOpen && !owner.element && statics.length + compiler.findMethods(owner, name).length === 0) {
    throw compiler.fault(`${owner.name}::${name} is not supported`, node);
  }
  const callStatic = dynamicFunction(`${owner.name}.${name}`, statics);
  const call = (values: Value[]): Value => {
    const isStatic = statics.some((member) => takesCount(member, values.length));
    return isStatic ? callStatic(values) : method(values[0] ?? null, values.slice(1));
  };
  const reference = counted(supplied ?? call);
  return { type: FUNCTION, run: () => reference };
}
