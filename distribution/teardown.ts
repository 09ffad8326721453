/** Collects how to undo each step of a start, and undoes them last to first. */
export class Teardown {
  private readonly steps: (() => unknown)[] = [];

  /** Runs `work` and then every step that it added, even if `work` or one of the steps throws. */
  static async after<Result>(work: (teardown: Teardown) => Promise<Result>): Promise<Result> {
    const teardown = new Teardown();
    try {
      return await work(teardown);
    } finally {
      await teardown.run();
    }
  }

  add(step: () => unknown): void {
    this.steps.push(step);
  }

  private async run(): Promise<void> {
    const step = this.steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await this.run();
    }
  }
}
