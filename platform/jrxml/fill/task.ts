/** A report inside another has filled the room it was given, and waits for more. */
export const OUT_OF_ROOM = Symbol('out of room');
/** Pages are ready for the exporter. */
export const OUTPUT_READY = Symbol('output ready');

export type Pause = Promise<void> | typeof OUT_OF_ROOM | typeof OUTPUT_READY;

/** The fill is synchronous code that pauses only where it must, so that a row costs no promise. */
export type Task<Result = void> = Generator<Pause, Result, void>;

/** What a step that seldom pauses returns: nothing if it is done, so that the usual case costs no generator. */
export type Work = Task | undefined;

/** The `await` of a task: `const bytes = yield* wait(load())`. */
export function* wait<Result>(pending: Result | Promise<Result>): Task<Result> {
  if (!(pending instanceof Promise)) return pending;
  let outcome!: () => Result;
  yield pending.then(
    (result) => {
      outcome = () => result;
    },
    (error: unknown) => {
      outcome = () => {
        throw error;
      };
    },
  );
  return outcome();
}

/** Does the work, then the step, pausing only if one of them does. */
export function after(work: Work, step: () => Work): Work {
  return work ? inTurn(work, step) : step();
}

function* inTurn(first: Task, step: () => Work): Task {
  yield* first;
  const second = step();
  if (second) yield* second;
}
