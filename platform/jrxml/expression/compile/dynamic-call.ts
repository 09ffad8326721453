import { classOf, type JavaClass, type Member } from '../../java/classes/class-table.js';
import { allowText, countUse, defaultZone } from '../../java/environment.js';
import { JavaException, NULL_POINTER } from '../../java/exception.js';
import { BigDecimal } from '../../java/number/big-decimal.js';
import { isNumber, toBigDecimal } from '../../java/number/conversions.js';
import { instantOf, readIso, temporalOf } from '../../java/time/iso.js';
import { JavaDate } from '../../java/time/java-date.js';
import type { Value, ValueMap } from '../../java/values.js';
import { boxing } from './conversions.js';
import { argumentConversion, chooseOverload, describeTypes, lenientCost } from './overloads.js';
import { NULL, VOID } from './types.js';

/** Calls with boxed values and gives one back. The receiver, if any, comes in `leading`. */
type Invocation = (leading: Value[], values: Value[]) => Value;

export type DynamicMethod = (receiver: Value, values: Value[]) => Value;
export type MethodFinder = (type: JavaClass, name: string) => readonly Member[];

export const GETTER = /^(?:get|is)(\p{Lu}.*)$/u;

const typeOf = (value: Value): JavaClass => (value === null ? NULL : classOf(value));

export function checkedResult(result: Value | undefined): Value {
  if (typeof result === 'string') allowText(result.length);
  return result ?? null;
}

function invocation(members: readonly Member[], types: readonly JavaClass[]): Invocation | undefined {
  const overload = chooseOverload(members, types, lenientCost);
  if (overload === undefined) return undefined;
  const conversions = types.map((type, index) => argumentConversion(overload, index, type));
  const { run, result, parameters } = overload.member;
  const box = result && boxing(result);
  return (leading, values) => {
    const ready = values.map((value, index) => (conversions[index] ? conversions[index](value) : value));
    if (overload.gathers) ready.push(ready.splice(parameters.length - 1));
    const returned = run(...leading, ...ready);
    if (result === VOID) return null;
    return box ? box(returned ?? null) : checkedResult(returned);
  };
}

/** Chooses an overload by the classes of the values, and remembers the last choice. */
class CallSite {
  private owner: JavaClass | undefined;
  private types: JavaClass[] = [];
  private chosen: Invocation | undefined;

  constructor(private readonly membersOf: (owner: JavaClass) => readonly Member[]) {}

  choose(owner: JavaClass, values: Value[]): Invocation | undefined {
    const isSame =
      owner === this.owner &&
      values.length === this.types.length &&
      values.every((value, index) => typeOf(value) === this.types[index]);
    if (!isSame) {
      this.owner = owner;
      this.types = values.map(typeOf);
      this.chosen = invocation(this.membersOf(owner), this.types);
    }
    return this.chosen;
  }
}

function noSuchMethod(name: string, values: Value[]): JavaException {
  if (values.includes(null)) return NULL_POINTER;
  return new JavaException('NoSuchMethodException', `${name}${describeTypes(values.map(typeOf))} is not supported`);
}

/** A static method or a constructor. */
export function dynamicFunction(name: string, members: readonly Member[]): (values: Value[]) => Value {
  const site = new CallSite(() => members);
  return (values) => {
    const chosen = site.choose(NULL, values);
    if (chosen === undefined) throw noSuchMethod(name, values);
    return chosen([], values);
  };
}

export function dynamicMethod(name: string, find: MethodFinder): DynamicMethod {
  const site = new CallSite((owner) => find(owner, name));
  const readProperty = beanProperty(name);
  const call: DynamicMethod = (receiver, values) => {
    if (receiver === null) throw NULL_POINTER;
    countUse(receiver);
    const chosen = site.choose(classOf(receiver), values);
    if (chosen) return chosen([receiver], values);
    const property = receiver instanceof Map && values.length === 0 ? readProperty(receiver) : undefined;
    if (property !== undefined) return property;
    // In JSON an enum constant is its name, a date is its text, and a BigDecimal may look like any number.
    if (typeof receiver === 'string' && name === 'name' && values.length === 0) return receiver;
    const meant = readings(receiver).find((reading) => find(classOf(reading), name).length > 0);
    if (meant !== undefined) return call(meant, values);
    throw noSuchMethod(`${classOf(receiver).name}.${name}`, values);
  };
  return call;
}

function readings(value: NonNullable<Value>): NonNullable<Value>[] {
  if (isNumber(value)) return value instanceof BigDecimal ? [] : [toBigDecimal(value)];
  const reading = typeof value === 'string' ? readIso(value) : undefined;
  if (!reading?.hasDate) return [];
  const local = temporalOf(reading.hasTime ? 'LocalDateTime' : 'LocalDate', reading, defaultZone());
  return [local, new JavaDate(instantOf(reading, defaultZone()), 'java.sql.Timestamp')];
}

/** What `getName()`, `isName()` or a record's `name()` gives of a bean that came as a map. */
function beanProperty(method: string): (bean: ValueMap) => Value | undefined {
  const name = GETTER.exec(method)?.[1];
  if (name === undefined) return (bean) => bean.get(method);
  const key = name.charAt(0).toLowerCase() + name.slice(1);
  return (bean) => bean.get(key) ?? bean.get(name) ?? bean.get(method) ?? null;
}
