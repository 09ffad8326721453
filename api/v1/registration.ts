/** Something that a module added to the host. It is undone when its owner stops, or earlier by `close`. */
export interface Registration {
  /** Undoes the registration. A second call does nothing. */
  close(): void;
}
