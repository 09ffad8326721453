import { PayloadTooLargeError, ValidationError, type Variables } from '../../../api/v1/index.js';
import { parseJson } from '../../http/bodies/parse-json.js';
import { LIMITS } from '../limits.js';
import type { TokenTree } from './token-tree.js';
import type { Token } from './token.js';

const weigh = (name: string, value: unknown) => Buffer.byteLength(name + JSON.stringify(value));

function weighAll({ variables = {} }: Token): number {
  return Object.entries(variables).reduce((sum, [name, value]) => sum + weigh(name, value), 0);
}

/** JSON would silently turn these into something else. */
function refuseUnstorable(name: string, value: unknown): unknown {
  const isLost = typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'bigint';
  if (isLost || value instanceof Uint8Array || value instanceof Map || value instanceof Set) {
    throw new ValidationError(`Variables hold JSON data, which the value of '${name}' is not.`);
  }
  return value;
}

/** A private copy, with dates as ISO 8601 text, that PostgreSQL can store. */
function toStored(values: Variables): Variables {
  return parseJson(Buffer.from(JSON.stringify(values, refuseUnstorable))) as Variables;
}

/** A token sees its own variables and those of the tokens around it, out to its process. */
export class ScopedVariables {
  private bytes: number;

  /** @param fixedIn Gives a process's variables that nobody may set. */
  constructor(
    private readonly tokens: TokenTree,
    private readonly fixedIn: (process: Token) => Variables,
  ) {
    this.bytes = tokens.all().reduce((sum, token) => sum + weighAll(token), 0);
  }

  visibleTo(token: Token): Variables {
    const layers = this.scopesOf(token).map((scope) => scope.variables);
    return Object.assign({}, ...layers.reverse(), this.fixedIn(token)) as Variables;
  }

  /** Sets each variable where it already is, or else in the process. */
  set(token: Token, values: Variables): void {
    this.planSet(token, values)();
  }

  /** Throws now if the values cannot be set, and returns what sets them. */
  planSet(token: Token, values: Variables): () => void {
    const scopes = this.scopesOf(token);
    const holds = (scope: Token, name: string) =>
      scope.role === 'process' || Object.hasOwn(scope.variables ?? {}, name);
    return this.plan(values, (name) => scopes.find((scope) => holds(scope, name)) ?? token);
  }

  setLocal(token: Token, values: Variables): void {
    this.planSetLocal(token, values)();
  }

  planSetLocal(token: Token, values: Variables): () => void {
    return this.plan(values, () => token);
  }

  release(token: Token): void {
    this.bytes -= weighAll(token);
  }

  private scopesOf(token: Token): Token[] {
    return token.role === 'process' ? [token] : [token, ...this.scopesOf(this.tokens.parentOf(token))];
  }

  private plan(values: Variables, holderOf: (name: string) => Token): () => void {
    const entries = Object.keys(values).length === 0 ? [] : Object.entries(toStored(values));
    let bytes = this.bytes;
    for (const [name, value] of entries) {
      const { variables = {} } = holderOf(name);
      bytes += weigh(name, value) - (Object.hasOwn(variables, name) ? weigh(name, variables[name]) : 0);
    }
    if (bytes > LIMITS.variableBytes) {
      throw new PayloadTooLargeError(`An instance's variables may take at most ${LIMITS.variableBytes / 2 ** 20} MB.`);
    }
    return () => {
      this.bytes = bytes;
      for (const [name, value] of entries) (holderOf(name).variables ??= {})[name] = value;
    };
  }
}
