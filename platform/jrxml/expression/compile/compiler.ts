import { typeNamed, type JavaClass } from '../../java/classes/class-table.js';
import type { Value } from '../../java/values.js';
import type { ExpressionError } from '../expression-error.js';
import { message } from '../functions/index.js';
import { declaredCast } from '../groovy/cast.js';
import { groovyMethods } from '../groovy/extensions.js';
import { compileGroovyBinary, compileInterpolation, compileList, compileMap } from '../groovy/operators.js';
import { isTruthy } from '../groovy/semantics.js';
import type { Reference, Scope } from '../scope.js';
import { SYNTAX_LIMITS, type Source } from '../syntax/source.js';
import { dottedName, type Node, type NodeOf } from '../syntax/tree.js';
import { compileCall, compileConstruction } from './calls.js';
import { compileCast, compileInstanceTest } from './casts.js';
import { asBoolean, asPrimitive, boxed, converted } from './conversions.js';
import type { MethodFinder } from './dynamic-call.js';
import { compileLambda, compileMethodReference } from './lambdas.js';
import { compileArray, compileEmptyArray, compileIndex, compileMember, compileName } from './members.js';
import { Names } from './names.js';
import { compileBinary, compileConditional, compileLogical, compileUnary } from './operators.js';
import { BOOLEAN, boxOf, constant, INT, isNumeric, STRING, unboxed, type Code, type Run } from './types.js';

/** A lambda's parameter or variable, with the value that it has in the running call. */
export interface Local {
  readonly name: string;
  readonly type: JavaClass;
  value: Value;
}

const javaMethods: MethodFinder = (type, name) => type.members('method', name);

const SIGILS = { parameter: '$P', field: '$F', variable: '$V' };

/** Turns the tree of one expression into closures. */
export class Compiler {
  readonly names: Names;
  readonly references = new Map<string, Reference>();
  readonly isGroovy: boolean;
  readonly findMethods: MethodFinder;
  private readonly locals: Local[] = [];
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly scope: Scope<unknown>,
  ) {
    this.names = new Names(scope.imports, scope.functions);
    this.isGroovy = source.isGroovy;
    this.findMethods = this.isGroovy ? groovyMethods : javaMethods;
  }

  compile(node: Node): Code {
    if (++this.depth > SYNTAX_LIMITS.treeDepth) {
      throw this.fault(`the expression chains more than ${SYNTAX_LIMITS.treeDepth} operations`, node);
    }
    const code = this.compileByKind(node);
    this.depth--;
    return code;
  }

  compileAll(nodes: readonly Node[]): Code[] {
    return nodes.map((node) => this.compile(node));
  }

  condition(node: Node): Run<boolean> {
    const code = this.compile(node);
    if (this.isGroovy && code.type !== BOOLEAN) {
      const { run } = boxed(code);
      return (context) => isTruthy(run(context));
    }
    if (unboxed(code.type) === BOOLEAN || code.type.isOpen) return asBoolean(code);
    throw this.fault(`a condition must be a boolean, not ${code.type.simpleName}`, node);
  }

  integer(node: Node): Run<number> {
    const code = this.compile(node);
    if (isNumeric(code.type) || code.type.isOpen) return asPrimitive(code, INT);
    throw this.fault(`expected an int but found ${code.type.simpleName}`, node);
  }

  /** The class that dotted names stand for, unless they are a value. */
  classNamedBy(node: Node): JavaClass | undefined {
    const path = dottedName(node);
    const names = path?.split('.') ?? [];
    const [first = ''] = names;
    if (path === undefined || first === 'this' || this.local(first)) return undefined;
    if (this.names.staticOwners(first).some((owner) => owner.members('constant', first).length > 0)) return undefined;
    const type = this.names.type(path);
    // After the name of a class come its members, unless they name a nested class that we know.
    const isPastClass = names.slice(0, -1).some((name) => /^\p{Lu}/u.test(name));
    return type.isOpen && isPastClass ? undefined : type;
  }

  local(name: string): Local | undefined {
    return this.locals.findLast((local) => local.name === name);
  }

  declare(name: string, type: JavaClass): Local {
    const local = { name, type, value: null };
    this.locals.push(local);
    return local;
  }

  inBlock<T>(compile: () => T): T {
    const outer = this.locals.length;
    const result = compile();
    this.locals.length = outer;
    return result;
  }

  fault(reason: string, node: Node): ExpressionError {
    return this.source.fault(reason, node.at);
  }

  unknownClass(type: JavaClass, node: Node, standIn: string): ExpressionError {
    return this.fault(`unknown class ${type.name}; supply the function "${standIn}" to stand in for it`, node);
  }

  warn(reason: string): void {
    this.scope.warn?.(reason);
  }

  private compileByKind(node: Node): Code {
    switch (node.kind) {
      case 'literal':
        return constant(typeNamed(node.type), node.value);
      case 'reference':
        return this.reference(node);
      case 'message':
        return { type: STRING, run: () => message(node.key), origin: 'data' };
      case 'name':
        return compileName(this, node);
      case 'member':
        return compileMember(this, node);
      case 'call':
        return compileCall(this, node);
      case 'construction':
        return compileConstruction(this, node);
      case 'array':
        return compileArray(this, node);
      case 'emptyArray':
        return compileEmptyArray(this, node);
      case 'index':
        return compileIndex(this, node);
      case 'unary':
        return compileUnary(this, node);
      case 'binary':
        if (node.operator === '&&' || node.operator === '||') return compileLogical(this, node);
        return this.isGroovy ? compileGroovyBinary(this, node) : compileBinary(this, node);
      case 'conditional':
        return compileConditional(this, node);
      case 'cast':
        return compileCast(this, node);
      case 'instanceTest':
        return compileInstanceTest(this, node);
      case 'lambda':
        return compileLambda(this, node);
      case 'methodReference':
        return compileMethodReference(this, node);
      case 'list':
        return compileList(this, node);
      case 'map':
        return compileMap(this, node);
      case 'interpolation':
        return compileInterpolation(this, node);
      default:
        throw this.fault('a statement cannot stand here', node);
    }
  }

  private reference(node: NodeOf<'reference'>): Code {
    const { of: kind, name } = node;
    const written = `${SIGILS[kind]}{${name}}`;
    const binding = this.scope.resolve(kind, name);
    if (binding === undefined) throw this.fault(`unknown ${kind} ${written}`, node);
    this.references.set(written, { kind, name });
    const type = boxOf(this.names.type(binding.className));
    const origins = { field: 'data', parameter: { parameter: name }, variable: undefined } as const;
    const read = binding.read.bind(binding);
    return { type, run: this.isGroovy ? converted(read, declaredCast(type)) : read, origin: origins[kind] };
  }
}
