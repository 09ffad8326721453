import { ValidationError } from 'vibe-erp/api/v1';

const MAX_TEXT_LENGTH = 200;
// A code becomes part of a file key, so it holds no slash.
const CODE = /^[^/\\]{1,64}$/u;
// Fifteen digits, which a JSON number holds exactly.
const DECIMAL = /^\d{1,9}(\.\d{1,6})?$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && UUID.test(value);
}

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
    const text = this.decimal(name);
    if (!text || !/[1-9]/.test(text))
      this.refuse(name, 'must be a number above 0 and below a billion, with up to 6 decimals');
    return text;
  }

  /** As `quantity`, but it may be 0, and shows at least its cents. */
  price(name: string): string {
    const text =
      this.decimal(name) ?? this.refuse(name, 'must be a number from 0 to below a billion, with up to 6 decimals');
    const [whole, fraction = ''] = text.split('.');
    return `${whole}.${fraction.padEnd(2, '0')}`;
  }

  list(name: string, most: number): Input[] {
    const value = this.values[name];
    if (!Array.isArray(value) || value.length === 0 || value.length > most) {
      this.refuse(name, `must be a list of 1 to ${most} entries`);
    }
    return value.map((entry, index) => new Input(entry, `${this.path}${name}[${index}].`));
  }

  object(name: string): Input {
    return new Input(this.values[name], `${this.path}${name}.`);
  }

  private decimal(name: string): string | undefined {
    const value = this.values[name];
    const text = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '';
    return DECIMAL.test(text) ? text : undefined;
  }

  private refuse(name: string, message: string): never {
    const field = this.path + name;
    throw new ValidationError(`${field} ${message}`, [{ field, message }]);
  }
}
