/** Rows of text, with their columns lined up. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows.reduce<number[]>((soFar, row) => row.map((cell, i) => Math.max(cell.length, soFar[i] ?? 0)), []);
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
