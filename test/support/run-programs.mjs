// Runs the modules named on the command line one after another, and writes what each printed and threw, as JSON.
// One process for them all loads the library once.
import { pathToFileURL } from "node:url";
import { format } from "node:util";

const results = {};
for (const file of process.argv.slice(2)) {
  const result = { printed: "", thrown: "" };
  console.log = (...values) => (result.printed += `${format(...values)}\n`);
  await import(pathToFileURL(file)).catch((error) => (result.thrown = error.stack));
  results[file] = result;
}
process.stdout.write(JSON.stringify(results));
