//! Runs the dashboard on a desktop machine.

use std::error::Error;
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use demo_dashboard::{Dashboard, FRAMES, LANDSCAPE, PORTRAIT, Readings, trace};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics_simulator::{OutputSettingsBuilder, SimulatorDisplay};

/// The width of the frame around each screen in the picture.
const BEZEL: u32 = 6;
const BEZEL_COLOR: Rgb565 = Rgb565::new(7, 16, 10);

/// A home energy dashboard for a microcontroller, laid out by flexarena.
#[derive(Parser)]
enum Command {
    /// Draws one frame on a landscape and a portrait screen, side by side.
    Png {
        /// The file to write.
        path: PathBuf,
        /// The frame to draw.
        #[arg(long, default_value_t = 702, value_parser = clap::value_parser!(u32).range(..i64::from(FRAMES)))]
        frame: u32,
        /// Outlines the areas that were redrawn since the frame before.
        #[arg(long)]
        outline: bool,
    },
    /// Prints checksums of each frame's boxes and pixels, as the firmware does.
    Trace,
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Png { path, frame, outline } => write_png(&path, frame, outline),
        Command::Trace => print_trace(),
    };
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn write_png(path: &Path, frame: u32, outline: bool) -> Result<(), Box<dyn Error>> {
    let size = LANDSCAPE + PORTRAIT.x_axis() + Size::new(3 * BEZEL, 2 * BEZEL);
    let mut picture = SimulatorDisplay::with_default_color(size, BEZEL_COLOR);
    let mut corner = Point::zero() + Size::new_equal(BEZEL);
    for screen in [LANDSCAPE, PORTRAIT] {
        let mut display = picture.cropped(&Rectangle::new(corner, screen));
        let mut dashboard = Dashboard::new()?;
        dashboard.update(&Readings::simulated(frame.saturating_sub(1)), screen)?;
        dashboard.redraw(&mut display)?;
        dashboard.update(&Readings::simulated(frame), screen)?;
        let redrawn = dashboard.stale_areas().to_vec();
        dashboard.redraw(&mut display)?;
        for area in redrawn.iter().filter(|_| outline) {
            let style = PrimitiveStyle::with_stroke(Rgb565::MAGENTA, 1);
            area.offset(1).into_styled(style).draw(&mut display)?;
        }
        corner += Size::new(screen.width + BEZEL, 0);
    }
    let image = picture.to_rgb_output_image(&OutputSettingsBuilder::new().scale(2).build());
    image.save_png(path).map_err(|error| format!("cannot write {}: {error}", path.display()).into())
}

fn print_trace() -> Result<(), Box<dyn Error>> {
    let mut lines = String::new();
    trace(&mut Dashboard::new()?, |line| lines += &format!("{line}\n"))?;
    Ok(io::stdout().write_all(lines.as_bytes())?)
}
