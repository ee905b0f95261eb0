// The page that `twosat explain --html` writes: a player for the lesson that is filled into it.
import { onNewAddress, stepInAddress } from "./address.js";
import { byId } from "./dom.js";
import { Player } from "./player.js";

const player = new Player();
player.followSettings();
player.load(JSON.parse(byId("data").textContent ?? ""), stepInAddress());
onNewAddress(() => {
  player.followSettings();
  player.goTo(stepInAddress() ?? 0);
});
