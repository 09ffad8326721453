import { Injectable } from '@nestjs/common';
import { message, UnauthorizedError } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Log } from '../../../platform/logging/log.js';
import { Database } from '../../../platform/persistence/database.js';
import { AccessTokens } from '../../../platform/security/access-tokens.js';
import { hashPassword } from '../../../platform/security/passwords.js';
import { digestOf, newSecret } from '../../../platform/security/secrets.js';
import { Settings } from '../../../platform/settings/settings.js';
import { savePassword } from '../users/accounts.js';
import type { Session } from './current-session.js';
import { PasswordCheck, type VerifiedUser } from './password-check.js';
import type { Credentials, PasswordChange, Tokens } from './session-shapes.js';

type SessionRow = Pick<Session, 'id' | 'userId'>;
type Rotation = SessionRow & { readonly salt: string };

const GRACE_SECONDS = 5;
const ROTATION = 'id, user_id AS "userId", rotation_salt AS salt';

/** Derived, so that a second tab can be given the same token although only its digest is stored. */
function successorOf(family: string, usedToken: string, salt: string): string {
  return `${family}.${digestOf(salt + usedToken).toString('base64url')}`;
}

/**
 * A session runs from a login to its logout. Its refresh token is `<family>.<secret>`: the family finds the session,
 * and the secret changes at each use. The right family with an old secret therefore shows that a token was copied.
 */
@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordCheck,
    private readonly accessTokens: AccessTokens,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async logIn(credentials: Credentials, address: string): Promise<Tokens> {
    const user = await this.passwords.verify(credentials, address);
    const tokens = user && (await this.open(user));
    if (!tokens) throw new UnauthorizedError(message('identity.login.refused'));
    return tokens;
  }

  /** Opens none if the user has been disabled or unlinked since the provider vouched for them. */
  openForProviderUser(userId: string, maxSeconds: number): Promise<Tokens | undefined> {
    return this.database.transaction(async () => {
      const linked = await this.database.query(
        `SELECT FROM identity__provider_account JOIN identity__user ON id = user_id
         WHERE id = $1 AND enabled FOR SHARE`,
        [userId],
      );
      return linked.length > 0 ? this.insert(userId, maxSeconds) : undefined;
    });
  }

  async refresh(usedToken: string): Promise<Tokens> {
    const [family = ''] = usedToken.split('.');
    const rotation = (await this.rotate(family, usedToken)) ?? (await this.findFreshRotation(family, usedToken));
    if (rotation) return this.tokensFor(rotation, successorOf(family, usedToken, rotation.salt));
    await this.endCopiedSession(family);
    throw new UnauthorizedError(message('identity.login.refresh-refused'));
  }

  async logOut({ id }: Session): Promise<void> {
    await this.database.query('DELETE FROM identity__session WHERE id = $1', [id]);
  }

  async changePassword({ id, username }: Session, change: PasswordChange, address: string): Promise<void> {
    // Not 401, which would tell a client that its token is bad.
    const wrong = invalidFields([{ field: 'currentPassword', message: message('identity.password.wrong') }]);
    const user = await this.passwords.verify({ username, password: change.currentPassword }, address);
    if (!user) throw wrong;
    const passwordHash = await hashPassword(change.newPassword);
    await this.database.transaction(async () => {
      if (!(await this.lockUnchanged(user))) throw wrong;
      await savePassword(this.database, user.id, passwordHash, id);
    });
  }

  private async rotate(family: string, usedToken: string): Promise<Rotation | undefined> {
    const salt = newSecret();
    const successor = successorOf(family, usedToken, salt);
    const [rotation] = await this.database.query<Rotation>(
      `UPDATE identity__session SET refresh_digest = $3, previous_digest = $2, rotation_salt = $4, rotated_at = now(),
         expires_at = least(now() + make_interval(secs => $5), ends_at)
       WHERE family_digest = $1 AND refresh_digest = $2 AND expires_at > now() RETURNING ${ROTATION}`,
      [digestOf(family), digestOf(usedToken), digestOf(successor), salt, this.settings.refreshTokenSeconds],
    );
    return rotation;
  }

  /** Two tabs may refresh at the same moment. The later one changes nothing, so the grace cannot be prolonged. */
  private async findFreshRotation(family: string, usedToken: string): Promise<Rotation | undefined> {
    const [rotation] = await this.database.query<Rotation>(
      `SELECT ${ROTATION} FROM identity__session
       WHERE family_digest = $1 AND previous_digest = $2 AND expires_at > now()
         AND rotated_at > now() - make_interval(secs => $3)`,
      [digestOf(family), digestOf(usedToken), GRACE_SECONDS],
    );
    return rotation;
  }

  private open(user: VerifiedUser): Promise<Tokens | undefined> {
    return this.database.transaction(async () => ((await this.lockUnchanged(user)) ? this.insert(user.id) : undefined));
  }

  /** @param maxSeconds After this it ends, however often it is refreshed. */
  private async insert(userId: string, maxSeconds?: number): Promise<Tokens> {
    const family = newSecret();
    const refreshToken = `${family}.${newSecret()}`;
    const [session] = await this.database.query<SessionRow>(
      `INSERT INTO identity__session (user_id, family_digest, refresh_digest, expires_at, ends_at)
       SELECT $1, $2, $3, least(now() + make_interval(secs => $4), ends_at), ends_at
       FROM (SELECT now() + make_interval(secs => $5) AS ends_at) AS limited
       RETURNING id, user_id AS "userId"`,
      [userId, digestOf(family), digestOf(refreshToken), this.settings.refreshTokenSeconds, maxSeconds],
    );
    return this.tokensFor(session!, refreshToken);
  }

  /** The password may have been changed, or the user disabled, while the old password was being verified. */
  private async lockUnchanged({ id, passwordHash }: VerifiedUser): Promise<boolean> {
    const unchanged = await this.database.query(
      'SELECT FROM identity__user WHERE id = $1 AND password_hash = $2 AND enabled FOR NO KEY UPDATE',
      [id, passwordHash],
    );
    return unchanged.length > 0;
  }

  private async endCopiedSession(family: string): Promise<void> {
    const [ended] = await this.database.query(
      'DELETE FROM identity__session WHERE family_digest = $1 AND expires_at > now() RETURNING user_id AS "userId"',
      [digestOf(family)],
    );
    if (ended) this.log.warn('A refresh token was used twice, so its session was ended', ended);
  }

  private async tokensFor({ id, userId }: SessionRow, refreshToken: string): Promise<Tokens> {
    const accessToken = await this.accessTokens.issue(userId, id);
    return { accessToken, refreshToken, tokenType: 'Bearer', expiresIn: this.settings.accessTokenSeconds };
  }
}
