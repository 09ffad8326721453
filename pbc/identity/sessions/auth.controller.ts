import { Body, Controller, Get, Ip, Patch } from '@nestjs/common';
import { currentCall } from '../../../platform/context/call-context.js';
import { Action, boolean, Describe, Field, OwnAccount, OwnTransaction, Public } from '../../../platform/http/index.js';
import { Profile } from '../users/user-shapes.js';
import { Users } from '../users/users.js';
import { CurrentSession, type Session } from './current-session.js';
import { Credentials, CurrentUser, PasswordChange, Refresh, Tokens } from './session-shapes.js';
import { Sessions } from './sessions.js';

class Done {
  @Field(boolean()) ok = true;
}

/** The routes with their own transaction record a failure, which must outlive the error that they answer. */
@Controller('auth')
export class AuthController {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
  ) {}

  @Action('login')
  @Public()
  @OwnTransaction()
  @Describe('Log in', Tokens)
  logIn(@Body() credentials: Credentials, @Ip() address: string) {
    return this.sessions.logIn(credentials, address);
  }

  @Action('refresh')
  @Public()
  @OwnTransaction()
  @Describe('Trade a refresh token for new tokens', Tokens)
  refresh(@Body() { refreshToken }: Refresh) {
    return this.sessions.refresh(refreshToken);
  }

  @Action('logout')
  @OwnAccount()
  @Describe('End this session, and with it both of its tokens', Done)
  async logOut(@CurrentSession() session: Session) {
    await this.sessions.logOut(session);
    return new Done();
  }

  @Action('change-password')
  @OwnAccount()
  @OwnTransaction()
  @Describe('Change your password, and end your other sessions', Done)
  async changePassword(@CurrentSession() session: Session, @Body() change: PasswordChange, @Ip() address: string) {
    await this.sessions.changePassword(session, change, address);
    return new Done();
  }

  @Get('me')
  @OwnAccount()
  @Describe('Get your own account and permissions', CurrentUser)
  async me(): Promise<CurrentUser> {
    const { principal, permissions } = currentCall();
    return { ...(await this.users.get(principal.id)), permissions: [...permissions].sort() };
  }

  @Patch('me')
  @OwnAccount()
  @Describe('Change your display name or language', CurrentUser)
  async updateProfile(@CurrentSession() { userId }: Session, @Body() profile: Profile) {
    await this.users.updateProfile(userId, profile);
    return this.me();
  }
}
