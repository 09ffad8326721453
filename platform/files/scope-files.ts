import { ForbiddenError, type Files } from '../../api/v1/index.js';

/** A view of the store that reaches only the keys under `folder`, which ends with a slash. */
export function scopeFiles(store: Files, folder: string): Files {
  function own(key: string): string {
    if (key.startsWith(folder)) return key;
    throw new ForbiddenError(`The file key ${JSON.stringify(key.slice(0, 200))} must start with '${folder}'.`);
  }

  return {
    put: async (key, contentType, bytes) => store.put(own(key), contentType, bytes),
    get: async (key) => store.get(own(key)),
    list: async (prefix = '', options) => store.list(folder.startsWith(prefix) ? folder : own(prefix), options),
    delete: async (key) => store.delete(own(key)),
  };
}
