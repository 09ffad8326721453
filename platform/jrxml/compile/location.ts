import { FillError, type Place } from '../faults.js';
import { ByteStream, classNameOf, ResourceName, type Value } from '../java/index.js';

/** The name of a resource, or its bytes. */
export type Location = string | Uint8Array;

/** What the value of an image, subreport or style template expression points at. Null points at nothing. */
export function locationOf(value: Value, place: Place): Location | undefined {
  if (value === null) return undefined;
  if (typeof value === 'string' || value instanceof Uint8Array) return value;
  if (value instanceof ByteStream) return value.bytes;
  if (value instanceof ResourceName) return value.name;
  throw new FillError(`a ${classNameOf(value)} is neither the name of a resource nor its content`, place);
}
