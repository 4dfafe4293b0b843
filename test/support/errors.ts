import { ConversionError } from "measurand";

/** The `ConversionError` that `action` throws. Anything else fails the test. */
export function failure(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
  throw new Error(`Nothing was thrown; the result was ${String(result)}`);
}

export const errorType = (action) => failure(action).errorType;

/** The result of `action`, or the `ConversionError` that it throws. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}
