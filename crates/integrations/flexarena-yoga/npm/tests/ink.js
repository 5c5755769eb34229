// Prints every frame of some Ink screens, through updates and resizes.

import { EventEmitter } from "node:events";
import { setTimeout } from "node:timers/promises";

import { createElement as element } from "react";

// Ink ignores resizes if it finds a CI server as it loads.
delete process.env.CI;
delete process.env.CONTINUOUS_INTEGRATION;
const { Box, Newline, Spacer, Static, Text, render } = await import("ink");

const box = (props, ...children) => element(Box, props, ...children);
const column = (props, ...children) => box({ flexDirection: "column", ...props }, ...children);
const text = (words, props) => element(Text, props, words);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const STORY =
  "The night ferry left the harbour an hour late, with its lamps lit and a cargo of oranges, bicycles and unanswered letters.".split(
    " ",
  );
const words = (count, from = 0) => times(count, (index) => STORY[(from + index) % STORY.length]).join(" ");
const framed = { borderStyle: "single" };

/** Each takes the number of its update. */
const SCREENS = {
  paragraph: (step) => box({ ...framed, paddingX: 1 }, text(words(8 + 9 * step))),
  centred: (step) =>
    column(
      { alignItems: "center" },
      ...times(4, (index) =>
        column(
          { width: 21 - 3 * index + step, alignItems: "center" },
          column({ width: 4 + index, alignItems: "center" }, text("x".repeat(1 + (step % 2)))),
        ),
      ),
    ),
  sidebar: (step) =>
    box(
      {},
      column({ ...framed, width: "25%" }, ...times(3 + step, (index) => text(words(1, index)))),
      box({ ...framed, flexGrow: 1, flexBasis: 0 }, text(words(30, step))),
    ),
  table: (step) =>
    column(
      framed,
      ...times(4, (row) =>
        box(
          { columnGap: 1 },
          ...["10%", "50%", "40%"].map((width, cell) =>
            box({ width }, text(words(1 + ((row + cell + step) % 4), row))),
          ),
        ),
      ),
    ),
  progress: (step) =>
    column(
      {},
      ...times(3, (index) =>
        box(
          {},
          box({ width: 9, flexShrink: 0 }, text(words(1, index))),
          box({ flexGrow: 1 }, box({ width: `${10 + 17 * step + 11 * index}%`, borderStyle: "bold" })),
          text(` ${step}/4`),
        ),
      ),
    ),
  tags: (step) =>
    box(
      { flexWrap: "wrap", gap: 1 },
      ...times(7 + 3 * step, (index) => box({ borderStyle: "round" }, text(words(1, index)))),
    ),
  toolbar: (step) =>
    column(
      {},
      ...["space-between", "space-around", "space-evenly", "center", "flex-end"].map((justifyContent) =>
        box({ justifyContent }, ...times(2 + step, (index) => text(`[${words(1, index)}]`))),
      ),
    ),
  chat: (step) =>
    column(
      {},
      ...times(2 + step, (index) =>
        box(
          {
            ...framed,
            alignSelf: index % 2 ? "flex-end" : "flex-start",
            [index % 2 ? "marginLeft" : "marginRight"]: 8,
          },
          text(words(3 + 5 * index, index)),
        ),
      ),
    ),
  truncated: (step) =>
    column(
      {},
      ...["truncate", "truncate-start", "truncate-middle"].map((wrap) =>
        box(
          {},
          box({ flexShrink: 0 }, text(`${step} `)),
          text(words(6 + 4 * step), { wrap }),
          element(Spacer),
          text("|"),
        ),
      ),
    ),
  dialog: (step) =>
    box(
      { ...framed, height: 11, justifyContent: "center", alignItems: "center" },
      column(
        { borderStyle: "double", width: "60%", display: step === 2 ? "none" : "flex" },
        text(words(5 + step)),
        box({ justifyContent: "flex-end", gap: 2 }, text("No"), text("Yes")),
      ),
      box({ position: "absolute", marginLeft: step }, text("*")),
    ),
  scrolled: (step) =>
    column(
      { ...framed, height: 6, overflow: "hidden" },
      column(
        { marginTop: -step, flexShrink: 0 },
        ...times(8, (index) => text(`${index} ${words(7, index)}`)),
      ),
    ),
  log: (step) =>
    column(
      {},
      element(Static, { items: times(step + 1, (index) => words(9, index)) }, (line) =>
        element(Text, { key: line }, line),
      ),
      box({ marginTop: 1 }, element(Text, {}, `${step} done`, element(Newline), "港の灯 🍊")),
    ),
  reordered: (step) =>
    box(
      { flexDirection: step % 2 ? "row-reverse" : "row" },
      ...times(4, (index) => (index + step) % 5).map((key) =>
        box({ ...framed, key, minWidth: 6, flexGrow: key }, text(words(key + 1, key))),
      ),
    ),
  shrinking: (step) =>
    box(
      {},
      ...times(3, (index) =>
        box({ ...framed, flexShrink: index + 1 }, text(words(4 + step + index, 3 * index))),
      ),
    ),
};

for (const [name, screen] of Object.entries(SCREENS)) {
  const frames = [];
  const stdout = Object.assign(new EventEmitter(), { columns: 80, write: (frame) => frames.push(frame) });
  const app = render(screen(0), { stdout, debug: true, patchConsole: false });
  const print = async (step) => {
    await setTimeout(0);
    if (!frames.at(-1)?.trim()) throw new Error(`${name} printed nothing.`);
    console.log(`# ${name}, update ${step}, ${stdout.columns} columns\n${frames.splice(0).at(-1)}`);
  };
  for (const [step, columns] of [80, 41, 57, 30, 100].entries()) {
    app.rerender(screen(step));
    await print(step);
    stdout.columns = columns;
    stdout.emit("resize");
    await print(step);
  }
  app.unmount();
}
