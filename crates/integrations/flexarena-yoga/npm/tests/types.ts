// A program that was written against yoga-layout's types compiles with ours.

import Yoga, * as ours from "yoga-layout";
import { loadYoga } from "yoga-layout/load";

import type * as theirs from "../theirs/node_modules/yoga-layout/dist/src/load.js";

export const whole: theirs.Yoga[] = [Yoga, await loadYoga()];
export const node = (it: theirs.Node): ours.Node => it;
export const config = (it: theirs.Config): ours.Config => it;
export const measure = (it: theirs.MeasureFunction): ours.MeasureFunction => it;
export const dirtied = (it: theirs.DirtiedFunction): ours.DirtiedFunction => it;

// A library that emits declarations has to name the types that it infers.
export const box = (it: ours.Node) => it.getComputedLayout();
export const width = (it: ours.Node) => it.getWidth();
export const setWidth = (it: ours.Node) => it.setWidth.bind(it);
export const create = () => [Yoga.Node.create(), Yoga.Config.create()] as const;
export const measured = (it: ours.MeasureFunction) => it(0, 0, 0, 0);
