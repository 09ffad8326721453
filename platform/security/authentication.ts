import { Injectable } from '@nestjs/common';
import { message, UnauthorizedError, type Principal } from '../../api/v1/index.js';

/** Who sent a token, and what they may do at this moment. */
export interface Caller {
  readonly principal: Principal;
  readonly permissions: ReadonlySet<string>;
  /** The user's own language, for a request that names none. */
  readonly locale?: string;
  /** Set if the token comes from a login, and not from an API key. */
  readonly sessionId?: string;
}

/** Resolves to `undefined` for a token that is not of its kind, or not valid. */
export type Authenticator = (token: string) => Promise<Caller | undefined>;

/** Resolves to `undefined` for a user who is unknown or disabled. */
export type UserDirectory = (userId: string) => Promise<Caller | undefined>;

/** Whoever calls a public route. */
export const ANONYMOUS: Caller = {
  principal: { kind: 'user', id: 'anonymous', username: 'anonymous', label: 'anonymous', roles: [] },
  permissions: new Set(),
};

/** Turns an `Authorization` header into a caller. Each kind of token brings its own authenticator. */
@Injectable()
export class Authentication {
  private readonly authenticators: Authenticator[] = [];
  private directory: UserDirectory | undefined;

  add(authenticator: Authenticator): void {
    this.authenticators.push(authenticator);
  }

  useDirectory(directory: UserDirectory): void {
    this.directory = directory;
  }

  /** A user's rights as they are now, for work that goes on in their name long after their request. */
  async lookUp(userId: string): Promise<Caller | undefined> {
    return this.directory?.(userId);
  }

  async identify(authorization = ''): Promise<Caller> {
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (!token) throw new UnauthorizedError(message('security.token.missing'));
    for (const authenticate of this.authenticators) {
      const caller = await authenticate(token);
      if (caller) return caller;
    }
    throw new UnauthorizedError(message('security.token.invalid'));
  }
}
