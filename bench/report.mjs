/** Prints rows of [what, measured, limit, detail] as a table, and sets the exit code if one is over its limit. */
export function report(rows) {
  const figure = (x) =>
    x === undefined ? "" : x >= 100 ? Math.round(x).toLocaleString("en-US") : `${Number(x.toPrecision(3))}`;
  console.log("| Measure | Result | At most | Detail |\n| --- | --- | --- | --- |");
  for (const [what, measured, limit, detail = ""] of rows) {
    const over = measured > limit;
    if (over) process.exitCode = 1;
    console.log(`| ${what} | ${figure(measured)}${over ? " (over)" : ""} | ${figure(limit)} | ${detail} |`);
  }
}
