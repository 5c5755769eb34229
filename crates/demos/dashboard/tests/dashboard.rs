//! The dashboard against a simulated screen.

use demo_dashboard::{Dashboard, FRAMES, LANDSCAPE, Readings, screen_at};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// No part of the dashboard has this colour, so a pixel that is never drawn shows.
const UNDRAWN: Rgb565 = Rgb565::MAGENTA;

/// A frame buffer whose bus fails after `budget` transfers.
struct Screen {
    size: Size,
    pixels: Vec<Rgb565>,
    drawn: usize,
    budget: usize,
}

#[derive(Debug, PartialEq)]
struct BusError;

impl Screen {
    fn new(size: Size) -> Self {
        let pixels = vec![UNDRAWN; (size.width * size.height) as usize];
        Self { size, pixels, drawn: 0, budget: usize::MAX }
    }

    /// What a new dashboard draws, which owes nothing to earlier frames.
    fn from_scratch(frame: u32, size: Size) -> Self {
        let mut screen = Self::new(size);
        updated(frame, size).redraw(&mut screen).unwrap();
        screen
    }
}

impl OriginDimensions for Screen {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Screen {
    type Color = Rgb565;
    type Error = BusError;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, new: I) -> Result<(), BusError> {
        self.budget = self.budget.checked_sub(1).ok_or(BusError)?;
        let area = Rectangle::new(Point::zero(), self.size);
        for Pixel(point, color) in new {
            assert!(area.contains(point), "{point} is off the screen");
            self.pixels[(point.y as u32 * self.size.width + point.x as u32) as usize] = color;
            self.drawn += 1;
        }
        Ok(())
    }
}

fn updated(frame: u32, size: Size) -> Dashboard {
    let mut dashboard = Dashboard::new().unwrap();
    dashboard.update(&Readings::simulated(frame), size).unwrap();
    dashboard
}

#[test]
fn redrawing_what_changed_gives_the_pixels_of_a_full_redraw() {
    let mut dashboard = Dashboard::new().unwrap();
    let mut screen = Screen::new(Size::zero());
    for frame in 0..FRAMES {
        let size = screen_at(frame);
        if size != screen.size {
            screen = Screen::new(size);
        }
        dashboard.update(&Readings::simulated(frame), size).unwrap();
        dashboard.redraw(&mut screen).unwrap();
        assert!(screen.pixels == Screen::from_scratch(frame, size).pixels, "frame {frame} differs");
    }
}

#[test]
fn the_first_frame_draws_each_pixel_once() {
    let screen = Screen::from_scratch(0, LANDSCAPE);
    assert_eq!(screen.drawn, screen.pixels.len());
    assert!(!screen.pixels.contains(&UNDRAWN));
}

#[test]
fn new_readings_redraw_a_small_part_of_the_screen() {
    let (mut dashboard, mut screen) = (updated(500, LANDSCAPE), Screen::new(LANDSCAPE));
    dashboard.redraw(&mut screen).unwrap();
    for frame in 501..600 {
        screen.drawn = 0;
        dashboard.update(&Readings::simulated(frame), LANDSCAPE).unwrap();
        dashboard.redraw(&mut screen).unwrap();
        assert!((1..screen.pixels.len() * 2 / 5).contains(&screen.drawn), "frame {frame}");
    }
}

#[test]
fn the_same_readings_redraw_nothing() {
    let mut dashboard = updated(500, LANDSCAPE);
    dashboard.redraw(&mut Screen::new(LANDSCAPE)).unwrap();
    dashboard.update(&Readings::simulated(500), LANDSCAPE).unwrap();
    assert_eq!(dashboard.stale_areas(), []);
}

#[test]
fn a_redraw_that_fails_is_made_up_for_by_the_next() {
    let (mut dashboard, mut screen) = (updated(100, LANDSCAPE), Screen::new(LANDSCAPE));
    screen.budget = 3;
    assert_eq!(dashboard.redraw(&mut screen), Err(BusError));
    screen.budget = usize::MAX;
    dashboard.update(&Readings::simulated(700), LANDSCAPE).unwrap();
    dashboard.redraw(&mut screen).unwrap();
    assert!(screen.pixels == Screen::from_scratch(700, LANDSCAPE).pixels);
}

#[test]
fn every_node_of_the_capacity_is_used() {
    let boxes_in = |frame| updated(frame, LANDSCAPE).boxes().unwrap().count();
    assert_eq!((0..FRAMES).step_by(20).map(boxes_in).max(), Some(Dashboard::NODES));
}
