#!/usr/bin/env node
import { register } from "tsx/esm/api";

// The library is TypeScript, and runs from its source. A user's own tsconfig.json must not bear on it.
register({ tsconfig: false });
const [{ main }, { writeWhole }] = await Promise.all([import("./main.js"), import("./output.js")]);
process.exitCode = await main(process.argv.slice(2), writeWhole);
