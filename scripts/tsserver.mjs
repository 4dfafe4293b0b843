import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";

/** The tsserver of the project in `folder`, spoken to as an editor does. File names count from that folder. */
export function tsserver(folder, nodeOptions = []) {
  const server = fork(
    path.join(folder, "node_modules/typescript/lib/tsserver.js"),
    ["--useNodeIpc", "--disableAutomaticTypingAcquisition"],
    // It looks for plugins beside itself, and the compiler may be a link.
    { cwd: folder, execArgv: ["--preserve-symlinks", "--preserve-symlinks-main", ...nodeOptions] },
  );
  const waiting = new Map();
  let sent = 0;
  server.on("message", (message) => {
    if (message.type === "event") return server.emit(`event:${message.event}`, message.body);
    const { resolve, reject } = waiting.get(message.request_seq) ?? {};
    if (message.success) resolve?.(message.body);
    else reject?.(new Error(message.message));
  });
  server.on("exit", (status) => waiting.forEach(({ reject }) => reject(new Error(`tsserver ended with ${status}`))));

  const request = (command, args) =>
    new Promise((resolve, reject) => {
      waiting.set(++sent, { resolve, reject });
      server.send({ seq: sent, type: "request", command, arguments: args });
    });
  const about = (name, command, args) => request(command, { file: path.join(folder, name), ...args });

  return {
    request,
    about,
    /** Waits for the next event of this name. */
    event: (name) => once(server, `event:${name}`),
    open(name) {
      const file = path.join(folder, name);
      return request("updateOpen", { openFiles: [{ file, fileContent: fs.readFileSync(file, "utf8") }] });
    },
    /** Changes a file in the editor alone. Each change has `start`, `end` and `newText`. */
    edit: (name, ...textChanges) =>
      request("updateOpen", { changedFiles: [{ fileName: path.join(folder, name), textChanges }] }),
    diagnostics: (name) => about(name, "semanticDiagnosticsSync"),
    async close() {
      server.kill();
      await once(server, "exit");
    },
  };
}
