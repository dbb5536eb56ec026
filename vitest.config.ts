import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** What needs more than Node, or more than a few seconds. */
const SECOND = "test/{toolchains,slow}/**/*.test.ts";

// The timeouts only catch a hang. Speed is measured in bench/.
export default defineConfig({
  resolve: { alias: { "sg-hdg": fileURLToPath(new URL("src/index.ts", import.meta.url)) } },
  test: {
    setupFiles: ["test/support/setup.ts"],
    // By default one core stays idle, which on two is half of them.
    maxWorkers: availableParallelism(),
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: { name: "node", include: ["test/**/*.test.ts"], exclude: [SECOND], isolate: false },
      },
      { extends: true, test: { name: "toolchains", include: [SECOND] } },
    ],
  },
});
