// Each member of an enum under its older name: `Align.FlexStart` as `ALIGN_FLEX_START`.

import * as enums from "./enums.js";

type Enums = typeof enums;

/** A word starts at each capital after a small letter. */
type Shouted<Name, Before extends string = ""> = Name extends `${infer Letter}${infer Rest}`
  ? `${Before extends Uppercase<Before> ? "" : Letter extends Lowercase<Letter> ? "" : "_"}${Uppercase<Letter>}${Shouted<Rest, Letter>}`
  : "";

export type Constants = {
  [Enum in keyof Enums as `${Shouted<Enum>}_${Shouted<keyof Enums[Enum]>}`]: Enums[Enum][keyof Enums[Enum] &
    string];
};

const shouted = (name: string) => name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase();

export const constants = Object.fromEntries(
  Object.entries(enums).flatMap(([name, members]) =>
    Object.entries(members)
      .filter(([, value]) => typeof value === "number")
      .map(([member, value]) => [shouted(`${name}_${member}`), value]),
  ),
) as Constants;
