import { defineClass } from '../classes/class-table.js';
import { constructors, methods } from '../classes/signature.js';
import { checkIndex, checkRange } from '../collections.js';
import { checkLength } from '../environment.js';
import { characters, toText } from '../text.js';
import { JavaObject } from '../values.js';

class StringBuilder extends JavaObject {
  constructor(
    readonly javaClass: string,
    public text = '',
  ) {
    super();
  }

  replace(start: number, end: number, replacement: string): this {
    checkRange(start, Math.min(end, this.text.length), this.text.length);
    checkLength(this.text.length + replacement.length);
    this.text =
      start === this.text.length
        ? this.text + replacement
        : this.text.slice(0, start) + replacement + this.text.slice(end);
    return this;
  }

  override toString(): string {
    return this.text;
  }
}

for (const name of ['java.lang.StringBuilder', 'java.lang.StringBuffer']) {
  defineClass(name, {
    extends: ['CharSequence'],
    members: () => [
      constructors({
        '()': () => new StringBuilder(name),
        '(int)': () => new StringBuilder(name),
        '(CharSequence)': (text) => new StringBuilder(name, text),
      }),
      methods<StringBuilder>()({
        'this append(Object)': (self, value) => self.replace(self.text.length, Infinity, toText(value)),
        'this insert(int, Object)': (self, at, value) => self.replace(at, at, toText(value)),
        'this replace(int, int, String)': (self, start, end, text) => self.replace(start, end, text),
        'this delete(int, int)': (self, start, end) => self.replace(start, end, ''),
        'this deleteCharAt(int)': (self, at) => self.replace(checkIndex(at, self.text.length), at + 1, ''),
        'this reverse()': (self) => Object.assign(self, { text: characters(self.text).reverse().join('') }),
      }),
    ],
  });
}
