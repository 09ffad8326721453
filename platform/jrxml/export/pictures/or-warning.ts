/** A damaged picture costs a warning, not the document. */
export function orWarning<Result>(convert: () => Result, warn: (message: string) => void): Result | undefined {
  try {
    return convert();
  } catch (error) {
    warn(`A picture is left out. ${(error as Error).message}`);
    return undefined;
  }
}
