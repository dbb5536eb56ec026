import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The timeouts only catch a hang. Speed is measured in bench/.
export default defineConfig({
  resolve: { alias: { "sg-hdg": fileURLToPath(new URL("src/index.ts", import.meta.url)) } },
  test: {
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: { name: "node", include: ["test/**/*.test.ts"], exclude: ["test/toolchains/**"] },
      },
      { extends: true, test: { name: "toolchains", include: ["test/toolchains/*.test.ts"] } },
    ],
  },
});
