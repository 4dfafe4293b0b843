import { fail } from "../errors/error.js";

/** Far more than any real tag has. The time that Intl takes to check one grows faster than its length. */
const MAX_TAG_LENGTH = 256;

/** Refuses a language tag that is too long, alone or in a list. All else about it is for Intl to judge. */
export function limitLanguageTags(locale: unknown): void {
  if ([locale].flat().some((tag) => typeof tag === "string" && tag.length > MAX_TAG_LENGTH))
    fail("limit_exceeded", `A language tag is limited to ${MAX_TAG_LENGTH} characters`);
}
