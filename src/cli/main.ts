#!/usr/bin/env node
import { main } from "./program.js";

// A failed write reaches the code that made it; without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

await main(process.argv.slice(2));
