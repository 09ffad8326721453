import { Field, instant, locale, Optional, text } from '../../http/index.js';
import { MAX_KEY_LENGTH } from '../bundles/read-bundles.js';
import { MAX_PATTERN_LENGTH } from '../format/pattern.js';

const key = text({ max: MAX_KEY_LENGTH });
const pattern = text({ max: MAX_PATTERN_LENGTH });

export class OverrideName {
  @Field(locale()) locale!: string;
  @Field(key) key!: string;
}

export class OverrideText {
  @Field(pattern, 'An ICU message.') text!: string;
}

export class Override extends OverrideName {
  @Field(pattern) text!: string;
  @Field(instant()) updatedAt!: Date;
  @Field(text()) updatedBy!: string;
}

export class OverrideFilter {
  @Optional(locale()) locale?: string;
  @Optional(key, 'The start of the key.') prefix?: string;
}
