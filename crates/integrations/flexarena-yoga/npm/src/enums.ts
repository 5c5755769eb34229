// Yoga's enums, with the numbers of its C API.

export enum Align {
  Auto,
  FlexStart,
  Center,
  FlexEnd,
  Stretch,
  Baseline,
  SpaceBetween,
  SpaceAround,
  SpaceEvenly,
}

export enum BoxSizing {
  BorderBox,
  ContentBox,
}

export enum Dimension {
  Width,
  Height,
}

export enum Direction {
  Inherit,
  LTR,
  RTL,
}

export enum Display {
  Flex,
  None,
  Contents,
}

export enum Edge {
  Left,
  Top,
  Right,
  Bottom,
  Start,
  End,
  Horizontal,
  Vertical,
  All,
}

export enum Errata {
  None = 0,
  StretchFlexBasis = 1,
  AbsolutePositionWithoutInsetsExcludesPadding = 2,
  AbsolutePercentAgainstInnerSize = 4,
  All = 0x7fffffff,
  Classic = 0x7ffffffe,
}

export enum ExperimentalFeature {
  WebFlexBasis,
}

export enum FlexDirection {
  Column,
  ColumnReverse,
  Row,
  RowReverse,
}

export enum Gutter {
  Column,
  Row,
  All,
}

export enum Justify {
  FlexStart,
  Center,
  FlexEnd,
  SpaceBetween,
  SpaceAround,
  SpaceEvenly,
}

export enum LogLevel {
  Error,
  Warn,
  Info,
  Debug,
  Verbose,
  Fatal,
}

export enum MeasureMode {
  Undefined,
  Exactly,
  AtMost,
}

export enum NodeType {
  Default,
  Text,
}

export enum Overflow {
  Visible,
  Hidden,
  Scroll,
}

export enum PositionType {
  Static,
  Relative,
  Absolute,
}

export enum Unit {
  Undefined,
  Point,
  Percent,
  Auto,
}

export enum Wrap {
  NoWrap,
  Wrap,
  WrapReverse,
}
