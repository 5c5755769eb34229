//! Every engine is given the same tree and the same work.

use clap::ValueEnum;
use flexarena::Rect;
use flexarena_benches::{Contender, Figure, Order, Rig, Scene, Steps, measure_calls};

/// A document on which all the engines agree, with most of the properties that adapters convert.
fn rigs() -> impl Iterator<Item = (&'static str, Box<dyn Rig>)> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/agreed.json");
    let scene = Scene::read(path.as_ref(), None).unwrap()[0];
    Contender::value_variants().iter().map(move |contender| {
        let mut rig = contender.rig(scene);
        rig.prepare();
        (contender.name(), rig)
    })
}

const BOXES: [Rect; 9] = [
    Rect::new(0.0, 0.0, 400.0, 300.0),
    Rect::new(10.0, 10.0, 380.0, 40.0),
    Rect::new(0.0, 22.0, 40.0, 10.0),
    Rect::new(330.0, 0.0, 50.0, 40.0),
    Rect::new(10.0, 55.0, 380.0, 235.0),
    Rect::new(184.0, 1.0, 189.0, 63.0),
    Rect::new(124.0, 1.0, 60.0, 20.0),
    Rect::new(0.0, 0.0, 0.0, 0.0),
    Rect::new(3.0, 221.0, 10.0, 10.0),
];

#[test]
fn every_engine_gets_the_same_tree() {
    for (name, rig) in rigs() {
        assert_eq!(rig.boxes(), BOXES, "{name}");
    }
}

#[test]
fn a_rebuild_in_either_order_lays_the_same_tree_out_anew() {
    for (name, mut rig) in rigs() {
        for order in [Order::BottomUp, Order::TopDown, Order::BottomUp] {
            let calls = measure_calls();
            rig.set_rebuild_order(order);
            rig.time(Figure::Rebuild, Steps::new(1));
            assert_eq!(rig.boxes(), BOXES, "{name}, {order:?}");
            assert!(measure_calls() > calls, "{name}, {order:?}");
        }
    }
}

#[test]
fn each_first_layout_starts_from_nothing() {
    for (name, mut rig) in rigs() {
        let [once, often] = [1, 100].map(|count| {
            let calls = measure_calls();
            rig.time(Figure::First, Steps::new(count));
            measure_calls() - calls
        });
        assert!(once > 0 && often == 100 * once, "{name}: {once}, {often}");
    }
}

#[test]
fn resizes_and_edits_follow_the_method() {
    for (name, mut rig) in rigs() {
        rig.time(Figure::Resize, Steps::new(66));
        assert_eq!(rig.boxes()[0].width, 398.0, "{name}");
        // Of the six leaves, the first has the turns 0 to 2 of every 17.
        rig.time(Figure::Edit, Steps::new(18));
        assert_eq!(rig.boxes()[2].width, (20 + 17 % 13) as f32, "{name}");
    }
}

#[test]
fn generated_scenes_grow_with_the_scale() {
    let [small, large] = [1, 2].map(|scale| Scene::generated(scale, None).unwrap());
    for (small, large) in small.iter().zip(large) {
        let growth = large.node_count() as f64 / small.node_count() as f64;
        assert!((1.9..=2.0).contains(&growth), "{}: {growth}", small.name());
    }
}
