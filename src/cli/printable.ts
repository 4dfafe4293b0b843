/** Messages quote users' text, whose control characters a terminal would obey. */
export const printable = (line: string): string =>
  line.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
