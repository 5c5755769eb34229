// Prints the boxes of a panel in @pmndrs/uikit, through edits that have it compare nodes.

import { setTimeout } from "node:timers/promises";

import { Container } from "@pmndrs/uikit";
import { Scene } from "three";
import { loadYoga } from "yoga-layout/load";

await loadYoga();
await setTimeout(0);
const panel = new Container({ width: 300, height: 200, padding: 8, gap: 4, flexDirection: "row" });
const cards = [1, 2, 3].map((flexGrow) => new Container({ flexGrow, maxHeight: `${30 * flexGrow}%` }));
new Scene().add(panel);

for (const edit of [
  () => panel.add(...cards),
  () => cards[1].setProperties({ width: 120, marginTop: 10 }),
  () => panel.remove(cards[0]),
  () => cards[2].add(cards[0]),
]) {
  edit();
  panel.update(16);
  if (!cards[2].size.value) throw new Error("uikit has laid nothing out.");
  for (const { size, relativeCenter } of cards) console.log(size.value, relativeCenter.value);
}
