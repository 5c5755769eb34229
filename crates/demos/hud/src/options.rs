//! The command line.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use flexarena::{FocusDirection, Point, Size};
use lexopt::prelude::*;

use crate::ui::{Key, Screen};

pub(crate) const USAGE: &str = "\
Usage: demo-hud [OPTIONS]
  --size WxH     the size in logical pixels (1120x630)
  --rtl          start right to left
  --paused       stop the game's clock
  --png FILE     write one frame to FILE instead of opening a window, with:
  --scale N      device pixels to a logical pixel (1)
  --pointer X,Y  where the pointer is
  --scroll N     how far the wheel has scrolled down there, in logical pixels
  --keys K,K,..  keys to press before that: left, up, right, down or enter";

const SIZES: RangeInclusive<f32> = 1.0..=4096.0;
const SCALES: RangeInclusive<f32> = 0.25..=4.0;
const DISTANCES: RangeInclusive<f32> = -1e6..=1e6;

pub(crate) struct Options {
    pub(crate) size: Size,
    pub(crate) is_rtl: bool,
    pub(crate) is_paused: bool,
    pub(crate) png: Option<PathBuf>,
    scale: f32,
    pub(crate) pointer: Option<Point>,
    pub(crate) scroll: f32,
    pub(crate) keys: Vec<Key>,
}

impl Options {
    /// `None` if the user asks for help.
    pub(crate) fn parse(mut parser: lexopt::Parser) -> Result<Option<Self>, lexopt::Error> {
        let mut options = Self {
            size: Size::new(1120.0, 630.0),
            is_rtl: false,
            is_paused: false,
            png: None,
            scale: 1.0,
            pointer: None,
            scroll: 0.0,
            keys: Vec::new(),
        };
        while let Some(argument) = parser.next()? {
            match argument {
                Long("size") => {
                    options.size = parser.value()?.parse_with(|s| pair(s, 'x', SIZES))?.into();
                }
                Long("rtl") => options.is_rtl = true,
                Long("paused") => options.is_paused = true,
                Long("png") => options.png = Some(parser.value()?.into()),
                Long("scale") => {
                    options.scale = parser.value()?.parse_with(|s| number(s, SCALES))?
                }
                Long("pointer") => {
                    let position = parser.value()?.parse_with(|s| pair(s, ',', DISTANCES))?;
                    options.pointer = Some(position.into());
                }
                Long("scroll") => {
                    options.scroll = parser.value()?.parse_with(|s| number(s, DISTANCES))?;
                }
                Long("keys") => {
                    options.keys =
                        parser.value()?.parse_with(|s| s.split(',').map(key).collect())?
                }
                Long("help") | Short('h') => return Ok(None),
                _ => return Err(argument.unexpected()),
            }
        }
        Ok(Some(options))
    }

    pub(crate) fn screen(&self) -> Screen {
        let pixels = |length: f32| (length * self.scale).round().max(1.0) as u32;
        Screen {
            width: pixels(self.size.width),
            height: pixels(self.size.height),
            scale: self.scale,
        }
    }
}

fn key(name: &str) -> Result<Key, String> {
    Ok(match name {
        "left" => Key::Arrow(FocusDirection::Left),
        "up" => Key::Arrow(FocusDirection::Up),
        "right" => Key::Arrow(FocusDirection::Right),
        "down" => Key::Arrow(FocusDirection::Down),
        "enter" => Key::Enter,
        _ => return Err(format!("`{name}` is no key")),
    })
}

fn number(text: &str, range: RangeInclusive<f32>) -> Result<f32, String> {
    let number = text.parse().ok().filter(|number| range.contains(number));
    number.ok_or_else(|| format!("expected a number from {} to {}", range.start(), range.end()))
}

fn pair(text: &str, between: char, range: RangeInclusive<f32>) -> Result<(f32, f32), String> {
    let (first, second) = text
        .split_once(between)
        .ok_or_else(|| format!("expected two numbers around `{between}`"))?;
    Ok((number(first, range.clone())?, number(second, range)?))
}
