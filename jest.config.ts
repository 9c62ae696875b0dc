import type { Config } from "jest";

export default {
  roots: ["<rootDir>/harness", "<rootDir>/reference", "<rootDir>/fixtures"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts", ".tsx"],
  transform: { "\\.tsx?$": "<rootDir>/jest.transform.cjs" },
  moduleNameMapper: {
    "^fragmark$": "<rootDir>/harness/index.ts",
    "^fragmark/(.*)$": "<rootDir>/harness/api/$1.ts",
    "^(\\.{1,2}/.*)\\.js$": "$1",
  },
  // Only a net under hung tests: none of them measures time.
  testTimeout: 300_000,
  maxWorkers: 2,
} satisfies Config;
