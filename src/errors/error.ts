/** The kinds of failure. */
export type ErrorType =
  | "unknown_unit"
  | "ambiguous_unit"
  | "parse_error"
  | "dimension_mismatch"
  | "no_conversion_path"
  | "invalid_operation"
  | "invalid_value"
  | "invalid_package"
  | "limit_exceeded";

/** What an error can tell beyond its message. */
export interface ErrorDetails {
  readonly likelyFix?: string | undefined;
  readonly hints?: readonly string[] | undefined;
  readonly got?: string | undefined;
  readonly expected?: string | undefined;
  readonly position?: number | undefined;
}

/** A {@link ConversionError} as JSON. */
export interface ErrorJSON {
  error: string;
  error_type: ErrorType;
  likely_fix: string | null;
  hints: string[];
  got?: string | undefined;
  expected?: string | undefined;
  position?: number | undefined;
}

/** Every failure of this library. */
export class ConversionError extends Error {
  override readonly name: "ConversionError" = "ConversionError" as const;
  /** The kind of failure. */
  declare readonly errorType: ErrorType;
  /** Text that can replace the input as it stands. Given only when one reading is clearly the best. */
  declare readonly likelyFix: string | undefined;
  /** Other things to try. */
  declare readonly hints: readonly string[];
  /** The dimension or word that was found. */
  declare readonly got: string | undefined;
  /** The dimension that was needed. */
  declare readonly expected: string | undefined;
  /** The index in the input text at which the trouble starts. */
  declare readonly position: number | undefined;

  constructor(
    errorType: ErrorType,
    message: string,
    { likelyFix, hints = [], got, expected, position }: ErrorDetails = {},
  ) {
    super(message);
    const details = Object.entries({ errorType, likelyFix, hints, got, expected, position });
    Object.assign(this, Object.fromEntries(details.filter(([, value]) => value !== undefined)));
  }

  /** The error as plain data, with snake_case keys. */
  toJSON(): ErrorJSON {
    const { got, expected, position } = this;
    return {
      error: this.message,
      error_type: this.errorType,
      likely_fix: this.likelyFix ?? null,
      hints: [...this.hints],
      got,
      expected,
      position,
    };
  }
}

export function fail(errorType: ErrorType, message: string, details?: ErrorDetails): never {
  throw new ConversionError(errorType, message, details);
}

/** What may be changed in an error on its way out. A detail that is given as `undefined` is dropped. */
export interface Amendment extends ErrorDetails {
  readonly errorType?: ErrorType;
  readonly message?: string;
}

/** The same error with these changes, and all else kept. */
export function amend(error: ConversionError, changes: Amendment): ConversionError {
  const { errorType = error.errorType, message = error.message } = changes;
  return new ConversionError(errorType, message, { ...error, ...changes });
}

/** Runs `action`, and hands a `ConversionError` to `recover`. Any other exception is a bug, and passes through. */
export function attempt<T, R = undefined>(action: () => T, recover?: (error: ConversionError) => R): T | R {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConversionError) return recover?.(error) as R;
    throw error;
  }
}

/** Names a bad input in a message, briefly and without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === "string") return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  return Object(value) === value
    ? `${Array.isArray(value) ? "a list" : "an object"}`
    : String(value) + (typeof value === "bigint" ? "n" : "");
}

export function expectNumber(value: unknown): number {
  return typeof value === "number" ? value : fail("invalid_value", `Expected a number, not ${show(value)}`);
}

export function expectText(value: unknown): string {
  return typeof value === "string" ? value : fail("invalid_value", `Expected text, not ${show(value)}`);
}
