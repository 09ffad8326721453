import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings/settings.js';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts with a key that is not in the database. The label is authenticated, so a value opens only in its own row. */
@Injectable()
export class SecretBox {
  #key: Buffer | undefined;

  constructor(private readonly settings: Settings) {}

  seal(label: string, secret: string): string {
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

  private key(): Buffer {
    this.#key ??= Buffer.from(hkdfSync('sha256', this.settings.secretsKey ?? this.keyFile(), '', 'secrets', KEY_BYTES));
    return this.#key;
  }

  private keyFile(): string {
    const file = path.join(this.settings.dataDir, 'secrets.key');
    if (!fs.existsSync(file)) {
      // Renamed into place, so that a crash cannot leave an empty key.
      fs.writeFileSync(`${file}.new`, randomBytes(KEY_BYTES).toString('hex'), { mode: 0o600, flush: true });
      fs.renameSync(`${file}.new`, file);
    }
    return fs.readFileSync(file, 'utf8').trim();
  }
}
