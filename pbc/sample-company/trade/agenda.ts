type Task = (date: string) => Promise<unknown>;

const DAY_MS = 24 * 60 * 60 * 1000;
const WEEKEND = [0, 6];

export const shiftDay = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** What is to be done on each working day up to today. It is done oldest first, so that nothing is back-dated. */
export class Agenda {
  private readonly tasks: Task[][];

  constructor(
    private readonly today: string,
    /** How many working days ago the first day is. */
    readonly firstDay: number,
  ) {
    this.tasks = Array.from({ length: firstDay + 1 }, () => []);
  }

  /** A task for a day after today, which is a negative number of days ago, is never done. */
  add(daysAgo: number, task: Task): void {
    this.tasks[daysAgo]?.push(task);
  }

  dateOf(daysAgo: number): string {
    let date = this.today;
    for (let left = Math.abs(daysAgo); left > 0;) {
      date = shiftDay(date, -Math.sign(daysAgo));
      if (!WEEKEND.includes(new Date(date).getUTCDay())) left--;
    }
    return date;
  }

  /** The first working day of each month, and the very first day. */
  monthStarts(): number[] {
    const monthOf = (daysAgo: number) => this.dateOf(daysAgo).slice(0, 7);
    return [...this.tasks.keys()].filter((day) => day === this.firstDay || monthOf(day) !== monthOf(day + 1)).reverse();
  }

  async run(): Promise<void> {
    for (const [daysAgo, tasks] of [...this.tasks.entries()].reverse()) {
      for (const task of tasks) await task(this.dateOf(daysAgo));
    }
  }
}
