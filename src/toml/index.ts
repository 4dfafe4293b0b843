export { parsePackage, type ParsePackageOptions } from "./read.js";
