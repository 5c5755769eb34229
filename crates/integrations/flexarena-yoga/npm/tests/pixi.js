// Prints the boxes of a menu in @pixi/layout, through some edits.

// Pixi looks at this as it loads.
globalThis.navigator ??= { userAgent: "" };
const { LayoutSystem } = await import("@pixi/layout");
const { Container } = await import("pixi.js");

const system = new LayoutSystem();
await system.init({ layout: { throttle: 0 } });
const menu = new Container({ layout: { width: 400, height: 300, flexWrap: "wrap", gap: 10, padding: 5 } });
const entries = [150, 200, 120].map(
  (width) => new Container({ layout: { width, height: "25%", flexGrow: 1 } }),
);

for (const edit of [
  () => menu.addChild(...entries),
  () => (entries[0].layout = { width: 260 }),
  () => menu.addChildAt(menu.removeChild(entries[2]), 0),
  () => menu.removeChild(entries[1]),
]) {
  edit();
  system.update(menu);
  for (const { layout } of menu.children) console.log(layout.computedLayout);
}
if (menu.layout.yoga.getChild(0).M.O !== entries[2].layout.yoga.M.O) throw new Error("The order is wrong.");
