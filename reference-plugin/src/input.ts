import { ValidationError } from 'vibe-erp/api/v1';

const MAX_TEXT_LENGTH = 200;
// A code becomes part of a file key, so it holds no slash.
const CODE = /^[^/\\]{1,64}$/u;
const QUANTITY = /^\d{1,12}(\.\d{1,6})?$/;

/** Reads the values of a request or a process, and refuses a wrong one by its name. */
export class Input {
  private readonly values: Record<string, unknown>;

  constructor(
    source: unknown,
    private readonly path = '',
  ) {
    this.values = typeof source === 'object' && source !== null ? { ...source } : {};
  }

  has(name: string): boolean {
    return this.values[name] != null;
  }

  text(name: string): string {
    const value = this.values[name];
    const text = typeof value === 'string' ? value.trim() : '';
    if (text === '') this.refuse(name, 'is required, as text');
    if (text.length > MAX_TEXT_LENGTH) this.refuse(name, `must be at most ${MAX_TEXT_LENGTH} characters long`);
    if (/\p{Cc}|\p{Cs}/u.test(text)) this.refuse(name, 'must be one line of text, with no control characters');
    return text;
  }

  code(name: string): string {
    const code = this.text(name);
    if (!CODE.test(code)) this.refuse(name, 'must be at most 64 characters long, with no slash');
    return code;
  }

  wholeNumber(name: string, least: number, most: number): number {
    const value = this.values[name];
    const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isInteger(number) || number < least || number > most) {
      this.refuse(name, `must be a whole number from ${least} to ${most}`);
    }
    return number;
  }

  /** A number or its text, as a decimal string. */
  quantity(name: string): string {
    const value = this.values[name];
    const text = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '';
    if (!QUANTITY.test(text) || !/[1-9]/.test(text))
      this.refuse(name, 'must be a number above 0, with up to 6 decimals');
    return text;
  }

  object(name: string): Input {
    return new Input(this.values[name], `${this.path}${name}.`);
  }

  private refuse(name: string, message: string): never {
    const field = this.path + name;
    throw new ValidationError(`${field} ${message}`, [{ field, message }]);
  }
}
