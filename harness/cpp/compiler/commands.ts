import type { Framework } from "../framework.js";

/** Where things lie in the compiler's own file system. */
export const folders = { framework: "/framework", handIn: "/hand-in", aliases: "/aliases" } as const;
export const precompiledHeaderPath = "/prelude.pch";

/** The front end is called directly, since the driver would cost one more start of LLVM for each file. */
export function clang({ standard }: Framework): string[] {
  return [
    ...["clang++", "-cc1", "-triple", "wasm32-unknown-wasip1", "-target-cpu", "generic", "-O0", "-disable-free"],
    ...["-mrelocation-model", "static", "-mconstructor-aliases", "-fvisibility=hidden", "-fgnuc-version=4.2.1"],
    ...["-disable-llvm-verifier", "-discard-value-names", "-resource-dir", "/usr", "-fcxx-exceptions", "-fexceptions"],
    ...["wasm32-wasip1/c++/v1", "c++/v1", "", "wasm32-wasip1"].flatMap((path) => [
      "-internal-isystem",
      `/usr/include/${path}`,
    ]),
    ...["-I", folders.framework, "-I", folders.aliases, `-std=${standard.replace("c", "gnu")}`],
    ...["-w", "-ferror-limit", "8", "-fno-caret-diagnostics", "-fno-diagnostics-fixit-info", "-ftemplate-depth=256"],
    // GCC and MSVC, which students use, only warn of these.
    ...["c++11-narrowing", "register", "non-pod-varargs", "reserved-user-defined-literal"].map(
      (name) => `-Wno-${name}`,
    ),
  ];
}

export const withPrelude: readonly string[] = ["-emit-obj", "-include-pch", precompiledHeaderPath, "-fno-validate-pch"];

/** Address 0 is readable in WebAssembly, so null pointers take a check. */
export const checks: readonly string[] = ["-fsanitize=null,return"];

/** Line tables name the student's line, and a call in each basic block counts the steps. */
export const instrumentation: readonly string[] = [
  ...["-debug-info-kind=line-tables-only", "-dwarf-version=4", "-fdebug-compilation-dir=/"],
  ...["-fsanitize-coverage-type=2", "-fsanitize-coverage-trace-pc", "-fsanitize-coverage-no-prune"],
];

export function linker(objects: readonly string[], megabytes: number): string[] {
  return [
    ...["wasm-ld", "-m", "wasm32", "-O0", "-L/usr/lib/wasm32-wasip1", ...objects],
    ...[
      "/usr/lib/wasm32-wasip1/crt1-reactor.o",
      "--entry",
      "_initialize",
      "--export=malloc",
      "--export=__stack_pointer",
    ],
    ...["-lc++", "-lc++abi", "-lc", "/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a"],
    // With the stack first, overflowing it traps instead of overwriting data.
    ...["--stack-first", "-z", `stack-size=${8 << 20}`, `--max-memory=${megabytes << 20}`],
    "--allow-undefined-file=/imports.txt",
  ];
}
