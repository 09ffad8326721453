import type { Logger } from '../../api/v1/index.js';

const PATIENCE_MS = 3000;

/** Something that the server cannot work without. However many ask about it, one probe is under way at a time. */
export class Dependency {
  private verdict?: Promise<boolean>;
  private wasUp = true;

  constructor(
    private readonly name: string,
    private readonly probe: () => Promise<unknown>,
    private readonly log: Logger,
  ) {}

  /** A probe that hangs counts as down, for as long as it hangs. */
  isUp(): Promise<boolean> {
    return (this.verdict ??= new Promise((resolve) => {
      const timer = setTimeout(() => resolve(this.noteDown(`no answer in ${PATIENCE_MS} ms`)), PATIENCE_MS).unref();
      void this.probe()
        .then(
          () => this.noteUp(),
          (error: unknown) => this.noteDown(error),
        )
        .then((isUp) => {
          clearTimeout(timer);
          this.verdict = undefined;
          resolve(isUp);
        });
    }));
  }

  private noteUp(): true {
    if (!this.wasUp) this.log.info(`The ${this.name} answers again`);
    return (this.wasUp = true);
  }

  private noteDown(cause: unknown): false {
    if (this.wasUp) this.log.warn(`The ${this.name} does not answer`, { cause });
    return (this.wasUp = false);
  }
}
