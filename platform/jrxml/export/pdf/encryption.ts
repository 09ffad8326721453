import type { PdfPermission } from '../../options/export-options.js';
import type { PdfDictionary } from './pdf-file.js';
import type { Protection } from './settings.js';

/** The bits of the entry P, from ISO 32000-2, table 22. */
const PERMISSION_BITS: Readonly<Record<PdfPermission, number>> = {
  PRINTING: 0x804,
  DEGRADED_PRINTING: 0x4,
  MODIFY_CONTENTS: 0x8,
  COPY: 0x10,
  MODIFY_ANNOTATIONS: 0x20,
  FILL_IN: 0x100,
  SCREENREADERS: 0x200,
  ASSEMBLY: 0x400,
};
const RESERVED_BITS = 0xfffff0c0;
const MAX_PASSWORD_BYTES = 127;
const HASHES = ['sha256', 'sha384', 'sha512'];
const NO_BYTES = Buffer.alloc(0);
const ZERO_VECTOR = Buffer.alloc(16);

// Not imported, because a document without a password starts a few milliseconds sooner without it.
const crypto = () => process.getBuiltinModule('node:crypto');

/**
 * The standard security handler in revision 6 (AES-256). pdfkit's own ends at revision 5, which is withdrawn because
 * its passwords are quick to guess, and the ones before take only Latin-1 passwords.
 */
export class Encryption {
  readonly entries: PdfDictionary;
  private readonly key = crypto().randomBytes(32);

  constructor({ userPassword, ownerPassword, allowed, denied }: Protection) {
    const permissions = RESERVED_BITS | (bitsOf(allowed) & ~bitsOf(denied));
    const user = this.lock(passwordBytes(userPassword), NO_BYTES);
    // Were it empty, or the user's, every reader would be the owner.
    const owner = this.lock(ownerPassword ? passwordBytes(ownerPassword) : crypto().randomBytes(32), user.check);
    this.entries = {
      Filter: 'Standard',
      V: 5,
      R: 6,
      Length: 256,
      CF: { StdCF: { AuthEvent: 'DocOpen', CFM: 'AESV3', Length: 32 } },
      StmF: 'StdCF',
      StrF: 'StdCF',
      U: user.check,
      UE: user.lockedKey,
      O: owner.check,
      OE: owner.lockedKey,
      P: permissions,
      Perms: this.seal(permissions),
    };
  }

  /** For one string or stream. */
  readonly encrypt = (bytes: Uint8Array): Uint8Array => {
    const vector = crypto().randomBytes(16);
    const cipher = crypto().createCipheriv('aes-256-cbc', this.key, vector);
    return Buffer.concat([vector, cipher.update(bytes), cipher.final()]);
  };

  /** Algorithms 8 and 9: what a reader checks a password against, and the file's key under that password. */
  private lock(password: Buffer, userCheck: Buffer): { check: Buffer; lockedKey: Buffer } {
    const [checkSalt, keySalt] = [crypto().randomBytes(8), crypto().randomBytes(8)];
    return {
      check: Buffer.concat([slowHash(password, checkSalt, userCheck), checkSalt, keySalt]),
      lockedKey: encryptBlocks('aes-256-cbc', slowHash(password, keySalt, userCheck), ZERO_VECTOR, this.key),
    };
  }

  /** Algorithm 10: a copy of the permissions that cannot be edited without the key. */
  private seal(permissions: number): Buffer {
    const block = Buffer.concat([Buffer.alloc(8, 0xff), Buffer.from('Tadb'), crypto().randomBytes(4)]);
    block.writeInt32LE(permissions);
    return encryptBlocks('aes-256-cbc', this.key, ZERO_VECTOR, block);
  }
}

const bitsOf = (permissions: readonly PdfPermission[]) =>
  permissions.reduce((bits, permission) => bits | PERMISSION_BITS[permission], 0);

const passwordBytes = (password: string) => Buffer.from(password.normalize('NFKC')).subarray(0, MAX_PASSWORD_BYTES);

function encryptBlocks(algorithm: string, key: Buffer, vector: Buffer, blocks: Buffer): Buffer {
  return crypto().createCipheriv(algorithm, key, vector).setAutoPadding(false).update(blocks);
}

/** Algorithm 2.B. */
function slowHash(password: Buffer, salt: Buffer, userCheck: Buffer): Buffer {
  let hash = crypto().createHash('sha256').update(password).update(salt).update(userCheck).digest();
  for (let round = 1; ; round++) {
    const unit = Buffer.concat([password, hash, userCheck]);
    const repeated = Buffer.alloc(64 * unit.length, unit);
    const mixed = encryptBlocks('aes-128-cbc', hash.subarray(0, 16), hash.subarray(16, 32), repeated);
    const choice = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte, 0) % HASHES.length;
    hash = crypto().createHash(HASHES[choice]!).update(mixed).digest();
    if (round >= 64 && mixed.at(-1)! <= round - 32) return hash.subarray(0, 32);
  }
}
