import './library/index.js';

export { defineClass, isInstance } from './classes/class-table.js';
export { constants, constructors, methods, statics } from './classes/signature.js';
export { convertInput, inputConverter } from './convert-input.js';
export type { Environment, TemplateFiles } from './environment.js';
export { compare, equals, hashKey } from './equality.js';
export { JavaException, LimitExceeded } from './exception.js';
export { dateFormatter, numberFormatter, valueFormatter, type Formatter } from './format/formatter.js';
export { formatMessage } from './format/message-format.js';
export { parseNumber } from './format/parse-number.js';
export { parseDate } from './format/simple-date-format.js';
export { CLASS_LOADER } from './library/object.js';
export { FORMAT_FACTORY } from './library/text-formats.js';
export { JavaLocale } from './locale/java-locale.js';
export { arithmeticOf, type Arithmetic } from './number/arithmetic.js';
export { BigDecimal } from './number/big-decimal.js';
export { BigInteger, JavaDouble, JavaFloat } from './number/boxes.js';
export { isNumber, toBigDecimal, toDouble, toInt, toLong, type JavaNumber } from './number/conversions.js';
export { fromPlain, toPlain } from './plain.js';
export { toText } from './text.js';
export { JavaDate } from './time/java-date.js';
export { Temporal } from './time/temporal.js';
export { TimeZone } from './time/time-zone.js';
export {
  ByteStream,
  classNameOf,
  Color,
  JavaChar,
  JavaObject,
  ResourceBundle,
  ResourceName,
  type Value,
  type ValueMap,
} from './values.js';
