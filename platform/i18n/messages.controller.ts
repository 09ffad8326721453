import { Controller, Get, Query } from '@nestjs/common';
import { currentLocale } from '../context/call-context.js';
import { anyObject, Describe, Field, listOf, locale, Optional, Public } from '../http/index.js';
import { Messages } from './messages.js';

class LocaleChoice {
  @Optional(locale(), "By default the request's.") locale?: string;
}

class ResolvedMessages {
  @Field(locale()) locale!: string;
  @Field(listOf(locale()), 'Every locale that has messages.') locales!: string[];
  @Field(anyObject(), "The core's ICU patterns by key, with overrides and fallbacks applied.") messages!: object;
  @Field(anyObject(), 'The same for each plug-in, by its id.') plugins!: object;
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
    const plugins = messages
      .owners()
      .map((owner) => [owner.replace(/^plugin:/, ''), messages.patterns(chosen, owner)] as const);
    return {
      locale: chosen,
      locales: messages.locales(),
      messages: messages.patterns(chosen),
      plugins: Object.fromEntries(plugins),
    };
  }
}
