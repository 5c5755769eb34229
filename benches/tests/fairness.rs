//! Every engine is given the same tree and the same work.

use std::path::Path;

use clap::ValueEnum;
use flexarena::Rect;
use flexarena_benches::{
    Contender, Figure, Order, Scene, Steps, Suite, TreeRig, VisibleBox, measure_calls,
};

/// Those that run more than first layouts.
fn contenders() -> impl Iterator<Item = Contender> {
    Contender::value_variants().iter().copied().filter(|it| it.runs(Figure::Frame))
}

/// A document on which all the engines agree, with most of the properties that adapters convert.
fn rigs() -> impl Iterator<Item = (&'static str, Box<dyn TreeRig>)> {
    let scene = read("agreed.json")[0];
    contenders().filter_map(move |contender| {
        let mut rig = contender.tree_rig(scene)?;
        rig.prepare();
        Some((contender.name(), rig))
    })
}

fn read(file: &str) -> Vec<&'static Scene> {
    Scene::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(file), None).unwrap()
}

/// In the order of their corners, since Clay draws absolute boxes last.
fn visible_after_frames(contender: Contender, scene: &'static Scene) -> Vec<VisibleBox> {
    let mut rig = contender.rig(scene);
    rig.prepare_for(Figure::Frame);
    rig.time(Figure::Frame, Steps::new(2));
    let mut boxes = rig.visible_boxes();
    boxes.sort_by_key(|it| (it.rect.y as i32, it.rect.x as i32));
    boxes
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
fn a_frame_lays_out_anew_and_a_walk_does_not() {
    for (name, mut rig) in rigs() {
        let calls = measure_calls();
        rig.time(Figure::Frame, Steps::new(1));
        assert!(measure_calls() > calls, "{name}");
    }
    let (_, mut ours) = rigs().next().unwrap();
    let calls = measure_calls();
    ours.time(Figure::Walk, Steps::new(1));
    assert_eq!(measure_calls(), calls);
}

#[test]
fn visible_means_having_an_area_within_the_root_and_the_clips() {
    let (root, list) = (Rect::new(0.0, 0.0, 100.0, 100.0), Rect::new(0.0, 0.0, 50.0, 30.0));
    let expected = [
        (root, root),
        (list, root),
        (Rect::new(0.0, 0.0, 50.0, 20.0), list),
        (Rect::new(0.0, 20.0, 50.0, 20.0), list),
        (Rect::new(0.0, 30.0, 10.0, 80.0), root),
        // Its parent is below the root.
        (Rect::new(20.0, 90.0, 5.0, 5.0), root),
    ]
    .map(|(rect, clip)| VisibleBox { rect, clip });
    for contender in contenders() {
        let boxes = visible_after_frames(contender, read("frames.jsonl")[0]);
        assert_eq!(boxes, expected, "{contender:?}");
    }
}

#[test]
fn every_engine_yields_the_same_frame() {
    for scene in read("frames.jsonl") {
        let expected = visible_after_frames(Contender::Flexarena, scene);
        for contender in contenders() {
            let boxes = visible_after_frames(contender, scene);
            assert_eq!(boxes, expected, "{contender:?}, {}", scene.name());
        }
    }
}

#[cfg(feature = "peers")]
#[test]
fn clay_runs_only_frames_of_scenes_that_it_can_express() {
    let figures = Figure::ALL.into_iter().filter(|&figure| Contender::Clay.runs(figure));
    assert!(figures.eq([Figure::Frame]));

    for scene in read("beyond-clay.jsonl") {
        assert!(!Contender::Clay.expresses(scene), "{}", scene.name());
    }
    let mut scenes = Scene::generated(Suite::Flex, 1).unwrap();
    scenes.retain(|scene| Contender::Clay.expresses(scene));
    let names: Vec<_> = scenes.iter().map(|scene| scene.name()).collect();
    assert_eq!(names, ["panel", "outline", "replies"]);
    for scene in scenes {
        let [ours, clay] =
            [Contender::Flexarena, Contender::Clay].map(|it| visible_after_frames(it, scene).len());
        assert_eq!(clay, ours, "{}", scene.name());
    }
}

#[cfg(feature = "peer-modes")]
#[test]
fn the_peers_give_blocks_and_grids_the_same_boxes() {
    for scene in Scene::generated(Suite::Modes, 1).unwrap() {
        let [ours, taffy, cephal] = [Contender::Flexarena, Contender::Taffy, Contender::Cephal]
            .map(|contender| {
                let mut rig = contender.tree_rig(scene).unwrap();
                rig.prepare();
                rig.boxes()
            });
        for (name, theirs) in [("Taffy", taffy), ("Cephal", cephal)] {
            let differing = flexarena_benches::differing_boxes(&ours, &theirs);
            assert_eq!(differing, [0; 0], "{name} on {}", scene.name());
        }
    }
}

#[test]
fn generated_scenes_grow_with_the_scale() {
    let [small, large] = [1, 2].map(|scale| Scene::generated(Suite::Flex, scale).unwrap());
    for (small, large) in small.iter().zip(large) {
        let growth = large.node_count() as f64 / small.node_count() as f64;
        assert!((1.9..=2.0).contains(&growth), "{}: {growth}", small.name());
    }
}
