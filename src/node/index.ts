export { loadPackage } from "./load.js";
export { usingGraph } from "./scope.js";
