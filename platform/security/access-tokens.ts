import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';

const ALGORITHM = 'HS256';
const ISSUER = 'vibe-erp';

interface Claims {
  readonly sid: string;
  readonly exp: number;
}

/** Short-lived JWTs. One names a session and grants nothing: permissions are read afresh for each request. */
@Injectable()
export class AccessTokens implements OnModuleInit {
  private key!: Uint8Array;
  // A signature check goes through the thread pool, where it would queue behind password hashes and file writes.
  private readonly verified = new LRUCache<string, Claims>({ max: 10_000 });

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** The first server to start makes the key, and every other one reads it. */
  async onModuleInit(): Promise<void> {
    const [stored] = await this.database.query<{ secret: Buffer }>(
      `INSERT INTO security__signing_key (purpose, secret) VALUES ('access-token', $1)
       ON CONFLICT (purpose) DO UPDATE SET purpose = excluded.purpose RETURNING secret`,
      [randomBytes(64)],
    );
    this.key = stored!.secret;
  }

  issue(userId: string, sessionId: string): Promise<string> {
    return new SignJWT({ sid: sessionId })
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT' })
      .setIssuer(ISSUER)
      .setSubject(userId)
      .setJti(randomUUID())
      .setIssuedAt()
      .setExpirationTime(`${this.settings.accessTokenSeconds}s`)
      .sign(this.key);
  }

  /** The session that the token names, if the token is ours and has not expired. */
  async sessionIdOf(token: string): Promise<string | undefined> {
    const claims = this.verified.get(token) ?? (await this.verify(token));
    return claims && claims.exp * 1000 > Date.now() ? claims.sid : undefined;
  }

  private async verify(token: string): Promise<Claims | undefined> {
    // Base64 has spare bits at its end, so one signature has several spellings. Only the one that we wrote counts.
    const signature = token.slice(token.lastIndexOf('.') + 1);
    if (Buffer.from(signature, 'base64url').toString('base64url') !== signature) return undefined;
    const options = { algorithms: [ALGORITHM], issuer: ISSUER, requiredClaims: ['sid', 'exp'] };
    const result = await jwtVerify<Claims>(token, this.key, options).catch(() => undefined);
    if (result) this.verified.set(token, result.payload);
    return result?.payload;
  }
}
