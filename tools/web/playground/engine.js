// The page's side of worker.js. The reader, the checker and the lesson are our C++, never a copy.
/** @import { Explanation } from "../lesson/lesson.js" */
/** @import { Operator } from "./answer.js" */
/** @import { Held } from "./files.js" */
/** @import { Story } from "./story.js" */

/**
 * @typedef {{line: number, cause: string}} Diagnostic line 0 is the whole text
 * @typedef {{error: Diagnostic}} Failure
 * @typedef {{error?: undefined, size: string, warnings: Diagnostic[], explanation: Explanation}} Reading
 * @typedef {{error?: undefined, text: string}} Written
 * @typedef {{line: number, terms: (Operator | [number, string])[]}} NamedExpression a literal is a sign and a name
 * @typedef {{error?: undefined, isInClauses: boolean, expressions: NamedExpression[]}} NamedAnswer
 */

/** @param {string} packed gzip, then Base64 @returns {Promise<ArrayBuffer>} */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

export class Engine {
  /** @param {{script: string, wasm: string}} packed */
  constructor(packed) {
    this.packed = packed;
    /** @type {Promise<Worker> | null} */
    this.worker = null;
  }

  /** @returns {Promise<Worker>} */
  async start() {
    const script = new Blob([await unpack(this.packed.script)], { type: "text/javascript" });
    const worker = new Worker(URL.createObjectURL(script));
    worker.postMessage(await unpack(this.packed.wasm));
    return worker;
  }

  /** @template T @param {string} name in engine.cc @param {...unknown} values @returns {Promise<T | Failure>} */
  async call(name, ...values) {
    try {
      const worker = await (this.worker ??= this.start());
      const { port1, port2 } = new MessageChannel();
      worker.postMessage({ name, values }, [port2]);
      const { data } = await new Promise((resolve, reject) => {
        port1.onmessage = resolve;
        worker.onerror = ({ message }) => reject(new Error(message));
      });
      // After a crash its memory cannot be trusted, so the next call gets a new one.
      if (data.crashed) this.worker = null;
      return data;
    } catch (error) {
      this.worker = null;
      return { error: { line: 0, cause: `this browser cannot run the playground (${error})` } };
    }
  }

  /**
   * @param {string} stem @param {string | Uint8Array} input @param {string} [algorithm]
   * @param {(Held | null)[]} [parts] the student's three files
   * @returns {Promise<Reading | Failure>}
   */
  explain(stem, input, algorithm = "tarjan", parts = [null, null, null]) {
    const files = [
      typeof input === "string" ? new TextEncoder().encode(input) : input,
      ...parts.map((part) => part?.bytes ?? null),
    ];
    const names = parts.map((part, i) => part?.name ?? `The file of part ${i + 1}`);
    return this.call("twosatExplain", stem, algorithm, files, ...names);
  }

  /** @param {string} text @returns {Promise<NamedAnswer | Failure>} */
  answer(text) {
    return this.call("twosatAnswer", [new TextEncoder().encode(text)]);
  }

  /** @param {Uint8Array} file @returns {Promise<{error?: undefined, story: Story, warnings: Diagnostic[]} | Failure>} */
  exercise(file) {
    return this.call("twosatExercise", [file]);
  }

  /** @param {Uint8Array} file @returns {Promise<Written | Failure>} */
  decode(file) {
    return this.call("twosatDecode", [file]);
  }

  /** @param {number} variables @param {number} clauses @returns {Promise<Written | Failure>} */
  generate(variables, clauses) {
    return this.call("twosatGenerate", variables, clauses, Math.floor(Math.random() * 2 ** 31));
  }
}
