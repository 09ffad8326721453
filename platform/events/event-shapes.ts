import { anyObject, boolean, Field, instant, integer, Optional, text, uuid } from '../http/index.js';

const subscriptionKey = text({ max: 300 });

export class Subscription {
  @Field(uuid()) id!: string;
  @Field(subscriptionKey, 'Its owner and its name.') key!: string;
  @Field(text()) topic!: string;
  @Field(boolean(), 'Whether the server that answers has its handler.') running!: boolean;
  @Field(integer(), 'Events that it has yet to get.') waiting!: number;
  @Field(integer()) deadLetters!: number;
}

export class DeadLetterFilter {
  @Optional(subscriptionKey, "A subscription's key.") subscription?: string;
}

export class DeadLetter {
  @Field(uuid()) id!: string;
  @Field(subscriptionKey) subscription!: string;
  @Field(anyObject(), 'The event, as its subscriber got it.') event!: object;
  @Field(integer()) attempts!: number;
  @Field(text({ min: 0, max: 2000 })) error!: string;
  @Field(instant()) failedAt!: Date;
  @Field(integer(), 'Later events of the same aggregate that wait for it.') heldBack!: number;
}

export class Replay {
  @Field(integer(), 'Dead letters that are to be delivered again.') replayed!: number;
}
