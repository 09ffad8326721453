import { text, type FieldType } from '../http/index.js';
import { LIMITS } from './limits.js';

/** A key, an id from a model, or the name of a message. */
export const nameField = (): FieldType => text({ max: LIMITS.nameLength });
