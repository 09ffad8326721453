/** A stored file's description. */
export interface StoredFile {
  /** Its name in the store: segments joined by `/`. */
  readonly key: string;
  /** Its length in bytes. */
  readonly size: number;
  /** The media type given when it was stored. */
  readonly contentType: string;
  /** The SHA-256 of its bytes, in hexadecimal. */
  readonly sha256: string;
  /** When it was last stored, in ISO 8601. */
  readonly updatedAt: string;
}

/** A stored file with its content. */
export interface FileContent extends StoredFile {
  /** The whole content. */
  readonly bytes: Uint8Array;
}

/** Which part of a long list of files to return. */
export interface FileListOptions {
  /** Return only keys that sort after this one. */
  readonly after?: string;
  /** At most 10,000, which is also the default. */
  readonly limit?: number;
}

/** The file store. Changes join the caller's transaction. A plug-in's keys must start with `plugin-<id>/`. */
export interface Files {
  /** Stores a file, replacing any with the same key. A string is stored as UTF-8. */
  put(key: string, contentType: string, bytes: Uint8Array | string): Promise<StoredFile>;
  /** Returns the file, or `null` if there is none. */
  get(key: string): Promise<FileContent | null>;
  /** Lists the files whose keys start with `prefix` (by default, all of the plug-in's), in key order. */
  list(prefix?: string, options?: FileListOptions): Promise<StoredFile[]>;
  /** Deletes the file, and returns whether there was one. */
  delete(key: string): Promise<boolean>;
}

/** The files of the plug-in's own package. */
export interface Resources {
  /**
   * @param path From the package's root, such as `reports/quote.jrxml`.
   * @throws NotFoundError if the package holds no such file.
   */
  read(path: string): Promise<Uint8Array>;
}
