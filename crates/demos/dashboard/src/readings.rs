//! The values on show, and a simulated day of them.

use core::array;

/// The number of bars in the chart of solar power.
pub(crate) const HOURS: usize = 14;
/// The most that the solar panels give, in watts.
pub(crate) const PEAK_SOLAR: u32 = 6000;
/// The name of each circuit, and the most that it draws, in watts.
pub(crate) const CIRCUITS: [(&str, u32); 4] =
    [("Heat pump", 2400), ("Car", 3600), ("Kitchen", 1800), ("Lights", 400)];

/// The state of a house at one moment. Power is in watts.
#[derive(Clone, Debug)]
pub struct Readings {
    pub(crate) minute_of_day: u32,
    pub(crate) signal_bars: usize,
    /// The solar power an hour apart, ending with that of now.
    pub(crate) solar: [u32; HOURS],
    pub(crate) circuits: [u32; CIRCUITS.len()],
    pub(crate) battery_percent: u32,
}

impl Readings {
    /// Made-up readings for `minutes` after 04:00. They are the same on every machine.
    pub fn simulated(minutes: u32) -> Self {
        const DAY: u32 = 24 * 60;
        let now = (4 * 60 + minutes % DAY) % DAY;
        let hours_ago = |hours: usize| (now + DAY - 60 * hours as u32) % DAY / 60 * 60;
        let mut solar = array::from_fn(|bar| solar_at(hours_ago(HOURS - 1 - bar)));
        solar[HOURS - 1] = solar_at(now);
        Self {
            minute_of_day: now,
            signal_bars: 2 + wave(now, 170, 2) as usize,
            solar,
            circuits: array::from_fn(|index| {
                let (peak, period) = (CIRCUITS[index].1, 310 - 47 * index as u32);
                // Meters report in turn, in steps of 10 W.
                let reported = (now + index as u32) / 4 * 4;
                (peak / 10 + wave(reported, period, peak * 8 / 10)) / 10 * 10
            }),
            battery_percent: 12 + wave(now + DAY - 5 * 60, DAY, 86),
        }
    }

    pub(crate) fn solar_now(&self) -> u32 {
        self.solar[HOURS - 1]
    }

    pub(crate) fn load(&self) -> u32 {
        self.circuits.iter().sum()
    }
}

/// A parabola from dawn to dusk, less the clouds.
fn solar_at(minute: u32) -> u32 {
    const HALF_DAY: u32 = 460;
    let from_noon = minute.abs_diff(12 * 60 + 30).min(HALF_DAY);
    let clear_sky = PEAK_SOLAR - PEAK_SOLAR * from_noon.pow(2) / HALF_DAY.pow(2);
    clear_sky * (100 - wave(minute, 155, 18)) / 100
}

/// Goes from zero up to `peak` and back in each `period`.
fn wave(time: u32, period: u32, peak: u32) -> u32 {
    let phase = time % period;
    (2 * phase.min(period - phase) * peak + period / 2) / period
}
