// Runs engine.cc and Graphviz away from the page, so that typing never waits for them. build.js puts
// this script after those that define Viz and createEngine.
/* global Viz, createEngine */

/**
 * @typedef {object} Wasm what Emscripten makes of engine.cc
 * @property {(size: number) => number} _malloc
 * @property {(address: number) => void} _free
 * @property {(name: string, result: "number", types: string[], values: unknown[]) => number} ccall
 * @property {(address: number) => string} UTF8ToString
 * @property {Uint8Array} HEAPU8
 */

/** @typedef {string | number | (Uint8Array | null)[]} Argument a list stands for an array of File */

/** @type {Promise<Wasm>} */
let started;

/** @param {ArrayBuffer} wasmBinary @returns {Promise<Wasm>} */
async function start(wasmBinary) {
  const viz = await Viz.instance();
  /** @type {(dot: number, format: number) => number} each is the address of a text, or 0 */
  const runGraphviz = (dot, format) => {
    const { output } = viz.render(wasm.UTF8ToString(dot), { format: wasm.UTF8ToString(format) });
    return output === undefined ? 0 : copyInto(wasm, new TextEncoder().encode(output));
  };
  const wasm = await createEngine({ wasmBinary, runGraphviz });
  return wasm;
}

/**
 * Adds a final zero, so that C can read the bytes as a text.
 * @param {Wasm} wasm @param {Uint8Array} bytes @returns {number} an address from malloc
 */
function copyInto(wasm, bytes) {
  const address = wasm._malloc(bytes.length + 1);
  if (address === 0) throw new Error("this needs more memory than the page has");
  wasm.HEAPU8.set(bytes, address);
  wasm.HEAPU8[address + bytes.length] = 0;
  return address;
}

/** @param {Wasm} wasm @param {string} name @param {Argument[]} values @returns {unknown} */
function call(wasm, name, values) {
  /** @type {number[]} */
  const allocated = [];
  /** @type {(bytes: Uint8Array) => number} */
  const copy = (bytes) => {
    const address = copyInto(wasm, bytes);
    allocated.push(address);
    return address;
  };
  /** @type {(files: (Uint8Array | null)[]) => number} */
  const copyFiles = (files) => {
    const fields = files.flatMap((bytes) => (bytes ? [copy(bytes), bytes.length] : [0, 0]));
    return copy(new Uint8Array(new Uint32Array(fields).buffer));
  };
  try {
    const passed = values.map((value) => (Array.isArray(value) ? copyFiles(value) : value));
    const types = passed.map((value) => typeof value);
    const result = wasm.ccall(name, "number", types, passed);
    allocated.push(result);
    return JSON.parse(wasm.UTF8ToString(result));
  } finally {
    for (const address of allocated) wasm._free(address);
  }
}

// The first message is the WebAssembly. Each further one is a call, with a port for its answer.
addEventListener("message", async ({ data, ports }) => {
  if (data instanceof ArrayBuffer) return void (started = start(data));
  try {
    ports[0].postMessage(call(await started, data.name, data.values));
  } catch (error) {
    ports[0].postMessage({ error: { line: 0, cause: `${error}` }, crashed: true });
  }
});
