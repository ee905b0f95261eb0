// What the scripts before worker.js define.
declare const Viz: typeof import("@viz-js/viz");
declare function createEngine(settings: object): Promise<Wasm>;
