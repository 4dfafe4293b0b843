import { type ErrorDetails, type ErrorType, fail } from "../errors/error.js";

/** Everything up to the next delimiter. */
export const WORD = /^[^ *·⋅/^()\-−+.,√⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/;

/** A cursor over text. */
export class Scanner {
  /** What has not been read yet. */
  rest: string;

  constructor(readonly text: string) {
    this.rest = text;
  }

  get position(): number {
    return this.text.length - this.rest.length;
  }

  /** Reads `pattern`, which must be anchored with ^, if the rest begins with it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  fail(message: string, errorType: ErrorType = "parse_error", details?: ErrorDetails): never {
    return fail(errorType, message, { position: this.position, ...details });
  }
}
