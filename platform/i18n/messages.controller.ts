import { Controller, Get, Query } from '@nestjs/common';
import { currentLocale } from '../context/call-context.js';
import { anyObject, boolean, Describe, Field, listOf, locale, Optional, Public, text } from '../http/index.js';
import { Messages } from './messages.js';

class LocaleChoice {
  @Optional(locale(), "By default the request's.") locale?: string;
  @Optional(boolean(), "Leave the users' overrides out.") shipped?: boolean;
}

class ResolvedMessages {
  @Field(locale()) locale!: string;
  @Field(listOf(locale()), 'Every locale that has messages.') locales!: string[];
  @Field(anyObject(), "The core's ICU patterns by key, with overrides and fallbacks applied.") messages!: object;
  @Field(anyObject(), 'The same for each plug-in, by its id.') plugins!: object;
  @Field(
    listOf(text()),
    "The overridden keys that fall back to English, and so should not hide a client's own translation.",
  )
  untranslated!: string[];
}

/** Public, because the sign-in screen needs its words too. */
@Controller('_meta/messages')
export class MessagesController {
  constructor(private readonly messages: Messages) {}

  @Get()
  @Public()
  @Describe('Get every message in one language', ResolvedMessages)
  all(@Query() choice: LocaleChoice): ResolvedMessages {
    const { messages } = this;
    const chosen = choice.locale ?? currentLocale();
    const patternsOf = (owner?: string) =>
      choice.shipped ? messages.shippedPatterns(chosen, owner) : messages.patterns(chosen, owner);
    const plugins = messages.owners().map((owner) => [owner.replace(/^plugin:/, ''), patternsOf(owner)] as const);
    return {
      locale: chosen,
      locales: messages.locales(),
      messages: patternsOf(),
      plugins: Object.fromEntries(plugins),
      untranslated: choice.shipped ? [] : messages.untranslatedOverrides(chosen),
    };
  }
}
