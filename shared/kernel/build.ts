/**
 * Compiles the kernel into `shared/build/`, with the two loaders that `#kernel` resolves to.
 * workerd may not compile Wasm at run time and imports the module. Everywhere else the bytes are
 * embedded, so that neither Node nor a bundler needs to find a file.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

mkdirSync(path("../build"), { recursive: true });
const { error, stderr } = await asc.main([
  path("assembly/index.ts"),
  ...["--outFile", path("../build/kernel.wasm"), "-O3", "--enable", "simd"],
  ...["--runtime", "stub", "--noAssert", "--use", "abort="],
]);
if (error) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);

// The source is short functions, but a call spills every vector register: inline them all.
const { Features } = binaryen;
const kernel = binaryen.readBinary(readFileSync(path("../build/kernel.wasm")));
kernel.setFeatures(
  Features.SIMD128 |
    Features.MutableGlobals |
    Features.SignExt |
    Features.BulkMemory |
    Features.BulkMemoryOpt |
    Features.NontrappingFPToInt,
);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(20_000);
kernel.optimize();
const wasm = kernel.emitBinary();
writeFileSync(path("../build/kernel.wasm"), wasm);

// Hex keeps the bytes aligned, so it compresses to three quarters of base64.
const hex = Buffer.from(wasm).toString("hex");
writeFileSync(
  path("../build/kernel.js"),
  `const hex = "${hex}";
export default () => new WebAssembly.Module(Uint8Array.from(hex.match(/../g), (b) => parseInt(b, 16)));
`,
);
writeFileSync(
  path("../build/kernel.workerd.js"),
  `import kernel from "./kernel.wasm";
export default () => kernel;
`,
);
