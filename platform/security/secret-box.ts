import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const ANNOUNCE_KEY = `
  INSERT INTO security__secrets_key AS known (fingerprint, is_settled) VALUES ($1, $2)
  ON CONFLICT (is_the_row) DO UPDATE SET
    fingerprint = CASE WHEN $2 AND NOT known.is_settled THEN $1 ELSE known.fingerprint END,
    is_settled = known.is_settled OR $2
  RETURNING fingerprint = $1 AS "isSame"`;

const SETTLE_KEY = 'UPDATE security__secrets_key SET fingerprint = $1, is_settled = true';

/** Encrypts with a key that is not in the database. The label is authenticated, so a value opens only in its own row. */
@Injectable()
export class SecretBox implements OnModuleInit {
  #key: Buffer | undefined;

  constructor(
    private readonly database: Database,
    private readonly log: Log,
    private readonly settings: Settings,
  ) {}

  /** The server still starts with another key, or a lost one could never be replaced. */
  async onModuleInit(): Promise<void> {
    const isChosen = this.settings.secretsKey !== undefined;
    const [known] = await this.database.query<{ isSame: boolean }>(ANNOUNCE_KEY, [this.fingerprint(), isChosen]);
    if (known?.isSame) return;
    this.log.warn(
      "This server's secrets key differs from the one in use with this database, so it cannot share secrets with the other servers. " +
        'Give every server the same VIBE_ERP_SECRETS_KEY. If the key was changed on purpose, set each secret again.',
    );
  }

  /** Call it in the transaction that stores the result, whose commit makes this key the one in use. */
  seal(label: string, secret: string): string {
    this.database.afterCommit(() => this.database.query(SETTLE_KEY, [this.fingerprint()]));
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key(), nonce).setAAD(Buffer.from(label));
    return Buffer.concat([nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()]).toString('base64');
  }

  open(label: string, sealed: string): string {
    const bytes = Buffer.from(sealed, 'base64');
    try {
      const decipher = createDecipheriv(CIPHER, this.key(), bytes.subarray(0, NONCE_BYTES));
      decipher.setAAD(Buffer.from(label)).setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch (cause) {
      const remedy = 'Restore VIBE_ERP_SECRETS_KEY or secrets.key, or set the secret again.';
      throw new Error(`The secret ${label} was stored under another key. ${remedy}`, { cause });
    }
  }

  private fingerprint(): Buffer {
    return Buffer.from(hkdfSync('sha256', this.key(), '', 'fingerprint', KEY_BYTES));
  }

  private key(): Buffer {
    this.#key ??= Buffer.from(hkdfSync('sha256', this.settings.secretsKey ?? this.keyFile(), '', 'secrets', KEY_BYTES));
    return this.#key;
  }

  private keyFile(): string {
    const file = path.join(this.settings.dataDir, 'secrets.key');
    if (!fs.existsSync(file)) {
      fs.mkdirSync(this.settings.dataDir, { recursive: true, mode: 0o700 });
      // Renamed into place, so that a crash cannot leave an empty key.
      fs.writeFileSync(`${file}.new`, randomBytes(KEY_BYTES).toString('hex'), { mode: 0o600, flush: true });
      fs.renameSync(`${file}.new`, file);
    }
    return fs.readFileSync(file, 'utf8').trim();
  }
}
