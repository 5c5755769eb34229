//! Times all of `PostUpdate` in Bevy's `many_buttons`, with either layout. Run it with
//! `cargo bench --no-default-features`.
//!
//! Each figure is a median. The two take turns, so that a busy machine slows both.

use std::time::{Duration, Instant};

use bevy::app::MainScheduleOrder;
use bevy::camera::RenderTargetInfo;
use bevy::ecs::schedule::ScheduleLabel;
use bevy::prelude::*;
use bevy_examples::examples::many_buttons;
use bevy_flexarena::FlexarenaPlugin;

const WARM_UP: usize = 5;
const FRAMES: usize = 31;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
enum Clock {
    Start,
    Stop,
}

#[derive(Resource)]
struct Times(Instant, Vec<Duration>);

fn timed(app: &mut App) {
    let mut order = app.world_mut().resource_mut::<MainScheduleOrder>();
    order.insert_before(PostUpdate, Clock::Start);
    order.insert_after(PostUpdate, Clock::Stop);
    app.insert_resource(Times(Instant::now(), Vec::new()))
        .add_systems(Update, show_window)
        .add_systems(Clock::Start, |mut times: ResMut<Times>| times.0 = Instant::now())
        .add_systems(Clock::Stop, |times: ResMut<Times>| {
            let Times(start, all) = times.into_inner();
            all.push(start.elapsed());
        });
}

/// The renderer would tell the camera this.
fn show_window(mut camera: Single<&mut Camera, Added<Camera>>, window: Single<&Window>) {
    let (physical_size, scale_factor) = (window.physical_size(), window.scale_factor());
    camera.computed.target_info = Some(RenderTargetInfo { physical_size, scale_factor });
}

fn main() {
    println!("| arguments | stock | flexarena | speed-up |\n|---|---|---|---|");
    let runs: [&[&str]; 5] = [&[], &["--text"], &["--grid"], &["--relayout"], &["--respawn"]];
    for arguments in runs {
        let mut apps = [
            many_buttons::EXAMPLE.start(arguments, timed),
            many_buttons::EXAMPLE.start(arguments, |app| timed(app.add_plugins(FlexarenaPlugin))),
        ];
        (0..WARM_UP + FRAMES).for_each(|_| apps.iter_mut().for_each(App::update));
        let [stock, ours] = apps.map(|app| {
            let mut times = app.world().resource::<Times>().1[WARM_UP..].to_vec();
            times.sort();
            times[FRAMES / 2]
        });
        let gain = stock.div_duration_f64(ours);
        println!("| {} | {stock:.1?} | {ours:.1?} | {gain:.1}× |", arguments.join(" "));
    }
}
