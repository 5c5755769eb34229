//! The system's place in a frame, and what it leaves alone.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use bevy_app::{PostUpdate, Startup, Update};
use bevy_ecs::entity_disabling::Disabled;
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::ScheduleLabel;
use bevy_ui::prelude::*;
use bevy_ui::ui_layout_system;

use crate::compare::assert_both_agree;
use crate::game::{Engine, Game};
use crate::log::warnings;
use crate::nodes::{node, rect};
use crate::screens::{self, under};

/// How many nodes have a changed box or transform after a frame.
fn changes_in_a_frame(game: &mut Game) -> usize {
    type Written = Or<(Changed<ComputedNode>, Changed<UiGlobalTransform>)>;
    let count = |changed: Query<(), Written>| changed.count();
    game.app.update();
    game.world().run_system_cached(count).unwrap()
}

#[test]
fn only_boxes_that_change_are_marked() {
    let mut game = Game::new(Engine::Flexarena, 1.5);
    screens::hud(game.world());
    assert_eq!(changes_in_a_frame(&mut game), 300);
    assert_eq!(changes_in_a_frame(&mut game), 0);
    screens::edit(game.world(), 0);
    assert_eq!(changes_in_a_frame(&mut game), 1);
    game.world().query::<&mut Node>().iter_mut(game.world()).for_each(|mut it| it.set_changed());
    assert_eq!(changes_in_a_frame(&mut game), 0);
}

#[test]
fn a_steady_state_allocates_nothing() {
    for (index, screen) in
        [screens::menu, screens::settings, screens::inventory, screens::list, screens::hud]
            .into_iter()
            .enumerate()
    {
        let count = Arc::new(AtomicU64::new(0));
        let counter = count.clone();
        let mut game = Game::wrapped(Engine::Flexarena, move |run| {
            counter.fetch_add(allocation_counter::measure(run).count_total, Ordering::Relaxed);
        });
        screen(game.world());
        let mut allocations = || {
            for frame in 0..8 {
                match frame % 4 {
                    0 => screens::edit(game.world(), frame / 4),
                    1 => game.set_screen(game.camera, [1000 + 20 * frame as u32, 700], 1.0),
                    2 => game
                        .world()
                        .query::<&mut Node>()
                        .iter_mut(game.world())
                        .for_each(|mut it| it.left = px(frame as f32)),
                    _ => {}
                }
                game.app.update();
            }
            count.swap(0, Ordering::Relaxed)
        };
        assert!(allocations() > 0);
        allocations();
        assert_eq!(allocations(), 0, "screen {index}");
    }
}

#[test]
fn systems_keep_their_order_around_bevys() {
    #[derive(Resource)]
    struct Seen(f32);

    let mut game = Game::new(Engine::Flexarena, 1.0);
    let entity = game.world().spawn(Node::DEFAULT).id();
    let grow = |mut node: Single<&mut Node>| node.width = px(40);
    let look = |mut commands: Commands, node: Single<&ComputedNode>| {
        commands.insert_resource(Seen(node.size.x))
    };
    game.app.add_systems(PostUpdate, (look.after(ui_layout_system), grow.before(ui_layout_system)));
    game.app.update();
    assert_eq!((game.world().resource::<Seen>().0, rect(game.world(), entity)[2]), (40.0, 40.0));
}

#[test]
fn a_local_finds_the_resources_that_were_made_before_its_first_run() {
    #[derive(Resource)]
    struct Step(f32);
    struct Copied(f32);

    impl FromWorld for Copied {
        fn from_world(world: &mut World) -> Self {
            Self(world.resource::<Step>().0)
        }
    }

    for schedule in [Startup.intern(), Update.intern()] {
        let mut game = Game::new(Engine::Flexarena, 1.0);
        let entity = game.world().spawn(Node::DEFAULT).id();
        let grow = |step: Local<Copied>, mut node: Single<&mut Node>| node.width = px(step.0);
        game.app
            .add_systems(schedule, |mut commands: Commands| commands.insert_resource(Step(40.0)));
        game.app.add_systems(PostUpdate, grow.before(ui_layout_system)).update();
        assert_eq!(rect(game.world(), entity)[2], 40.0);
    }
}

#[test]
fn what_others_write_does_not_last() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let entity = game.world().spawn(node!(width: px(40), height: px(20))).id();
    game.app.update();
    game.world().entity_mut(entity).insert((ComputedNode::DEFAULT, UiGlobalTransform::default()));
    game.app.update();
    assert_eq!(rect(game.world(), entity), [0.0, 0.0, 40.0, 20.0]);
}

#[test]
fn a_node_catches_up_when_it_is_enabled_again() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let root = game.world().spawn(Node::DEFAULT).id();
    let child = under(game.world(), root, node!(width: px(40), height: px(20)));
    game.app.update();
    game.world().entity_mut(child).insert(Disabled);
    game.world().entity_mut(root).insert(node!(left: px(7)));
    game.app.update();
    game.world().entity_mut(child).remove::<Disabled>();
    game.app.update();
    assert_eq!(rect(game.world(), child), [7.0, 0.0, 40.0, 20.0]);
}

#[test]
fn a_node_finds_the_children_that_it_got_while_it_was_disabled() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let root = game.world().spawn(Node::DEFAULT).id();
    let panel = under(game.world(), root, Node::DEFAULT);
    under(game.world(), panel, node!(width: px(40), height: px(20)));
    game.app.update();
    game.world().entity_mut(panel).insert(Disabled);
    let second = under(game.world(), panel, node!(width: px(10)));
    game.app.update();
    game.world().entity_mut(panel).remove::<Disabled>();
    game.app.update();
    assert_eq!(rect(game.world(), second), [40.0, 0.0, 10.0, 20.0]);
}

#[test]
fn an_entity_can_cease_to_be_a_node_and_be_one_again() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let root = game.world().spawn(Node::DEFAULT).id();
    let [first, second] = [(); 2].map(|()| under(game.world(), root, Node::DEFAULT));
    under(game.world(), first, node!(width: px(40)));
    for is_a_node in [true, false, true] {
        let mut first = game.world().entity_mut(first);
        if is_a_node {
            first.insert(Node::DEFAULT)
        } else {
            first.remove::<Node>()
        };
        game.app.update();
        assert_eq!(rect(game.world(), second)[0], if is_a_node { 40.0 } else { 0.0 });
    }
}

#[test]
fn percent_borders_agree() {
    assert_both_agree(1.5, 2, &[], |game, step| {
        if step > 0 {
            return game.set_screen(game.camera, [800, 600], 1.5);
        }
        let root = game.world().spawn(node!(width: vw(62.5), height: px(300))).id();
        let framed =
            under(game.world(), root, node!(flex_grow: 1.0, border: UiRect::all(percent(2))));
        under(game.world(), framed, node!(width: percent(50)));
        under(
            game.world(),
            framed,
            node!(position_type: PositionType::Absolute, right: px(0), top: px(0), width: percent(50), height: px(9)),
        );
    });
}

#[test]
fn bad_trees_and_tracks_are_named() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let world = game.world();
    let flexible =
        RepeatedGridTrack::repeat_many(GridTrackRepetition::AutoFill, [GridTrack::fr(1.0)]);
    let grid = world.spawn(node!(display: Display::Grid, grid_template_columns: flexible, grid_template_rows: GridTrack::px(30.0))).id();
    under(world, grid, Node::DEFAULT);
    let root = world.spawn(node!(width: px(f32::NAN), height: px(9))).id();
    (0..300).fold(world.spawn(Node::DEFAULT).id(), |parent, _| under(world, parent, Node::DEFAULT));
    let logged = warnings(|| (0..2).for_each(|_| game.app.update()));
    let count = |part: &str| logged.iter().filter(|it| it.contains(part)).count();
    assert!(
        count("deeper than its limit") > 0 && count(&format!("UI node {grid}:")) == 1,
        "{logged:?}"
    );
    assert_eq!([grid, root].map(|it| rect(game.world(), it)[3]), [30.0, 9.0]);
}

#[test]
fn a_tree_with_no_level_left_for_its_viewport_holds_no_other_up() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let world = game.world();
    let [before, deep, after] = [(); 3].map(|()| world.spawn(node!(height: px(9))).id());
    (0..255).fold(deep, |parent, _| under(world, parent, Node::DEFAULT));
    let logged = warnings(|| game.app.update());
    assert!(
        matches!(&logged[..], [only] if only.contains(&format!("UI node {deep}:"))),
        "{logged:?}"
    );
    assert_eq!([before, after].map(|it| rect(game.world(), it)[3]), [9.0; 2]);
}
