import { JavaClass } from '../../java/classes/class-table.js';
import { statics } from '../../java/classes/signature.js';
import { environment } from '../../java/environment.js';
import { MessageFormat } from '../../java/format/message-format.js';

export const message = (key: string): string | null => environment().message?.(key) ?? null;

/** What an expression can call without naming a class. */
export const builtInFunctions = new JavaClass('built-in functions', {
  members: () => [
    statics({
      'String str(String)': message,
      'String msg(String, Object...)': (pattern, values) => new MessageFormat(pattern).format(values),
    }),
  ],
});
