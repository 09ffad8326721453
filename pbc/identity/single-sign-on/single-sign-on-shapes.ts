import { boolean, Field, text } from '../../../platform/http/index.js';
import { MAX_SUBJECT_LENGTH } from './claims.js';

const MAX_URL_LENGTH = 16_384;

export class SignInOffer {
  @Field(boolean(), 'Whether people can sign in through an OpenID provider.') enabled!: boolean;
}

export class SignInAttempt {
  @Field(text({ max: MAX_URL_LENGTH }), 'Where to send the browser.') authorizationUrl!: string;
  @Field(text(), 'A secret that the browser keeps until it is back.') ticket!: string;
}

export class SignInAnswer {
  @Field(text(), 'From the start of this attempt.') ticket!: string;
  @Field(text({ min: 0, max: MAX_URL_LENGTH }), 'The query string that the browser came back with.') query!: string;
}

export class ProviderSubject {
  @Field(text({ max: MAX_SUBJECT_LENGTH }), "The provider's id for the person: the claim sub.") subject!: string;
}

export class ProviderAccount extends ProviderSubject {
  @Field(text({ max: MAX_URL_LENGTH })) issuer!: string;
}
