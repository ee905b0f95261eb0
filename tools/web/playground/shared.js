// What all the views share.
import { byId } from "../lesson/dom.js";
import { Player } from "../lesson/player.js";
import { Engine } from "./engine.js";

export const data = JSON.parse(byId("data").textContent ?? "");
export const engine = new Engine(data);
export const player = new Player();

let jobs = 0;

/** @param {() => Promise<void>} job @returns {Promise<void>} */
export async function whileBusy(job) {
  document.body.ariaBusy = `${++jobs > 0}`;
  try {
    await job();
  } finally {
    document.body.ariaBusy = `${--jobs > 0}`;
  }
}
