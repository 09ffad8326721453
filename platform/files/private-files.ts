import { Injectable } from '@nestjs/common';
import { AFTER_ANY_KEY } from './file-key.js';
import { FileStore } from './file-store.js';

/**
 * Files whose module decides who may read them. Their stored keys start with a character that no other key may hold,
 * and that sorts past the end of every list, so no `files` route and no plug-in can list, read, replace or delete one.
 */
@Injectable()
export class PrivateFiles extends FileStore {
  /** Nobody uploads them: the module that makes one bounds its size. */
  protected override get maxBytes(): number {
    return Infinity;
  }

  protected override storedKeyOf(key: string): string {
    return AFTER_ANY_KEY + super.storedKeyOf(key);
  }
}
