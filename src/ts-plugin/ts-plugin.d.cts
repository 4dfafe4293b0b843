import type ts from "typescript";

/** The checker in the editor. tsserver loads it for `"plugins": [{ "name": "measurand/ts-plugin" }]` in a tsconfig. */
declare const plugin: ts.server.PluginModuleFactory;

export = plugin;
