//! What each peer makes of the leaderboard's workloads.
#![cfg(feature = "leaderboard-peers")]

use std::path::Path;

use clap::ValueEnum;
use flexarena::Rect;
use flexarena_benches::{Contender, Figure, Scene, Suite, differing_boxes};

use self::Boxes::{Absent, Different, Same};

const PEERS: [Contender; 4] =
    [Contender::Taffy, Contender::Cephal, Contender::Torin, Contender::Morphorm];

/// A peer's boxes, beside flexarena's.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Boxes {
    Same,
    Different,
    /// It cannot express the scene.
    Absent,
}

/// Each workload with its number of nodes. `docs/performance.md` explains all that is not `Same`.
const EXPECTED: [(&str, usize, [Boxes; 4]); 13] = [
    ("expand_with_max_constraint", 3001, [Same, Same, Different, Same]),
    ("expand_with_min_constraint", 3001, [Same, Same, Different, Same]),
    ("fit_nesting", 101_111, [Same; 4]),
    ("flex_expand_equal_weights", 15_001, [Same, Same, Different, Different]),
    ("flex_expand_weights", 15_001, [Same; 4]),
    ("nested_vertical_stack", 10_001, [Same; 4]),
    ("padding_and_margin", 101, [Same, Same, Same, Absent]),
    ("percentage_and_ratio", 10_001, [Same, Same, Absent, Same]),
    ("perpendicular_expand_with_wrap", 12_001, [Same, Same, Different, Same]),
    ("pixels_with_min_expand_constraint", 30_001, [Same; 4]),
    ("wide_no_wrap_simple_few", 1001, [Same; 4]),
    ("wide_no_wrap_simple_many", 100_001, [Same; 4]),
    ("wide_wrapping", 10_001, [Same; 4]),
];

fn first_layout(contender: Contender, scene: &'static Scene) -> Vec<Rect> {
    let mut rig = contender.tree_rig(scene).unwrap();
    rig.lay_out();
    rig.boxes()
}

fn compare_peers(scene: &'static Scene) -> [Boxes; 4] {
    let ours = first_layout(Contender::Flexarena, scene);
    PEERS.map(|peer| match peer.expresses(scene) {
        false => Absent,
        true if differing_boxes(&ours, &first_layout(peer, scene)).is_empty() => Same,
        true => Different,
    })
}

fn read(file: &str) -> Vec<&'static Scene> {
    Scene::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(file), None).unwrap()
}

#[test]
fn the_peers_give_our_boxes_except_where_the_docs_say() {
    let scenes = Scene::generated(Suite::Leaderboard, 1).unwrap();
    let found = scenes.iter().map(|scene| (scene.name(), scene.node_count(), compare_peers(scene)));
    assert_eq!(found.collect::<Vec<_>>(), EXPECTED);
}

#[test]
fn sides_and_axes_are_not_mixed_up() {
    for scene in read("stacks.jsonl") {
        let morphorm = if scene.name() == "margins" { Absent } else { Same };
        assert_eq!(compare_peers(scene), [Same, Same, Same, morphorm], "{}", scene.name());
    }
}

#[test]
fn what_is_more_than_a_stack_is_refused() {
    for scene in read("beyond-stacks.jsonl") {
        assert_eq!(compare_peers(scene)[2..], [Absent; 2], "{}", scene.name());
    }
}

#[test]
fn torin_and_morphorm_run_only_the_first_layouts_of_the_leaderboard() {
    let usual = |suite| Contender::value_variants().iter().filter(move |it| it.is_usual_for(suite));
    assert!(usual(Suite::Leaderboard).skip(1).eq(&PEERS));
    for peer in [Contender::Torin, Contender::Morphorm] {
        assert!(!usual(Suite::Flex).any(|&it| it == peer));
        assert!(Figure::ALL.into_iter().filter(|&it| peer.runs(it)).eq([Figure::First]));
    }
}
