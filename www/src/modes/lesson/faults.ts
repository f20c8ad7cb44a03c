/** Errors in a lesson's file, which name the line. */
import { causeOf } from "../../parts/message";

class Fault extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

export function fail(line: number, cause: string): never {
  throw new Fault(line, cause);
}

/** Blames this line for whatever `action` throws. */
export function atLine<Result>(line: number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Fault ? error : new Fault(line, causeOf(error));
  }
}

/** Turns a fault of `action` into an error such as “online.md, line 7: There is no setting …”. */
export function inFile<Result>(id: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Fault ? new Error(`${id}.md, line ${error.line}: ${error.message}`) : error;
  }
}
