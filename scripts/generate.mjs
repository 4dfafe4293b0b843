import fs from "node:fs";
import path from "node:path";
import { root } from "./consumer.mjs";
import { generated } from "./generated.mjs";

for (const [file, make] of generated) fs.writeFileSync(path.join(root, file), make());
