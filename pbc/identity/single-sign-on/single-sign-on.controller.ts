import { Body, Controller, Delete, Get, HttpCode, Put } from '@nestjs/common';
import { Action, Describe, Id, OwnTransaction, Public, Requires } from '../../../platform/http/index.js';
import { Tokens } from '../sessions/session-shapes.js';
import { User } from '../users/user-shapes.js';
import { CodeFlow } from './code-flow.js';
import { Links } from './links.js';
import { Provider } from './provider.js';
import { ProviderSubject, SignInAnswer, SignInAttempt, SignInOffer } from './single-sign-on-shapes.js';

@Controller()
export class SingleSignOnController {
  constructor(
    private readonly provider: Provider,
    private readonly flow: CodeFlow,
    private readonly links: Links,
  ) {}

  @Get('auth/single-sign-on')
  @Public()
  @Describe('Learn whether single sign-on is offered', SignInOffer)
  offer(): SignInOffer {
    return { enabled: this.provider.settings?.client !== undefined };
  }

  @Action('auth/single-sign-on/start')
  @Public()
  @Describe('Begin a sign-in at the provider', SignInAttempt)
  start() {
    return this.flow.start();
  }

  // A code works once, so the handler must not be run again; nor may it hold a connection while the provider answers.
  @Action('auth/single-sign-on/finish')
  @Public()
  @OwnTransaction()
  @Describe("Trade the provider's answer for a session", Tokens)
  finish(@Body() answer: SignInAnswer) {
    return this.flow.finish(answer);
  }

  @Put('identity/users/:id/single-sign-on')
  @Requires('identity.user.update')
  @Describe('Link a user to an account at the provider, which takes the place of their password', User)
  link(@Id() id: string, @Body() { subject }: ProviderSubject) {
    return this.links.link(id, subject);
  }

  @Delete('identity/users/:id/single-sign-on')
  @HttpCode(204)
  @Requires('identity.user.update')
  @Describe('Unlink a user from the provider, and take away the roles that its groups gave')
  unlink(@Id() id: string) {
    return this.links.unlink(id);
  }
}
