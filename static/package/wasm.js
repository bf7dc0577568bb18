import { load as instantiate } from "./engine/runtime.js";
import { wrap } from "./wrap.js";

export { RefusedError } from "./wrap.js";

// The smallest module that uses what the engine needs: a struct type, and try_table.
const PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 2, 95, 0, 96, 0, 0, 3, 2, 1, 1, 10, 8, 1, 6, 0, 31, 64, 0, 11, 11);

export async function load() {
  // The optimizing compiler of V8 12 (Node 22 and 23) never finishes the engine, and takes memory without bound.
  if (globalThis.process?.versions?.v8?.startsWith("12.")) {
    process.emitWarning(
      `laneshare/wasm needs Node 24. On Node ${process.versions.node} it gives the JavaScript build: the same results.`,
      { code: "LANESHARE_NO_WASM" });
    return wrap(await import("./engine/laneshare.js"));
  }
  if (!globalThis.WebAssembly?.validate(PROBE)) {
    throw new Error("This build needs WebAssembly GC and exception references: a current Node 24, Chrome 137, Firefox 131 or Safari 18.4."
      + ' Import "laneshare" for the JavaScript build.');
  }
  const address = new URL("./engine/laneshare.wasm", import.meta.url);
  const fileSystem = "node:fs/promises";
  const bytes = address.protocol === "file:" ? await (await import(fileSystem)).readFile(address) : await download(address);
  return wrap((await instantiate(new Uint8Array(bytes))).exports, true);
}

async function download(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} gave status ${response.status}.`);
  return response.arrayBuffer();
}
