//! Counts the instructions of the main paths. `.ci/instructions` runs this and checks the counts.

use flexarena::Rules;
use flexarena_benches::{Call, Contender, Figure, Scene, Steps};
use iai_callgrind::{Callgrind, EntryPoint, LibraryBenchmarkConfig, main};

fn run(figure: Figure, scene_name: &str, rules: Rules, steps: usize) {
    let scene = Scene::generate(scene_name, 1, Some(rules)).expect("a generated scene");
    let mut rig = Contender::Flexarena.tree_rig(scene).expect("flexarena keeps a tree");
    rig.prepare();
    rig.time(figure, Steps::new(steps as u64));
}

mod paths {
    use iai_callgrind::{library_benchmark, library_benchmark_group};

    use super::{Call, Figure, Rules, Steps, run};

    #[library_benchmark]
    #[bench::panel("panel", Rules::Css)]
    #[bench::mail("mail", Rules::Css)]
    #[bench::gallery("gallery", Rules::Css)]
    #[bench::ledger("ledger", Rules::Css)]
    #[bench::panes("panes", Rules::Css)]
    #[bench::tags("tags", Rules::Css)]
    #[bench::timeline("timeline", Rules::Css)]
    #[bench::outline("outline", Rules::Css)]
    #[bench::replies("replies", Rules::Css)]
    #[bench::mixed("mixed", Rules::Css)]
    #[bench::mail_yoga("mail", Rules::Yoga)]
    #[bench::gallery_yoga("gallery", Rules::Yoga)]
    #[bench::article("article", Rules::Css)]
    #[bench::feed("feed", Rules::Css)]
    #[bench::table("table", Rules::Css)]
    #[bench::tiles("tiles", Rules::Css)]
    #[bench::widgets("widgets", Rules::Css)]
    #[bench::expand_with_max("expand_with_max_constraint", Rules::Css)]
    #[bench::expand_with_wrap("perpendicular_expand_with_wrap", Rules::Css)]
    #[bench::wide_no_wrap("wide_no_wrap_simple_few", Rules::Css)]
    fn first(scene: &str, rules: Rules) {
        run(Figure::First, scene, rules, 1);
    }

    #[library_benchmark]
    #[bench::mail("mail", Rules::Css)]
    fn first_and_read(scene: &str, rules: Rules) {
        run(Figure::FirstAndRead, scene, rules, 1);
    }

    #[library_benchmark]
    #[bench::mail("mail", Rules::Css)]
    #[bench::gallery("gallery", Rules::Css)]
    #[bench::tags("tags", Rules::Css)]
    #[bench::mixed("mixed", Rules::Css)]
    #[bench::mail_yoga("mail", Rules::Yoga)]
    #[bench::article("article", Rules::Css)]
    #[bench::table("table", Rules::Css)]
    fn resize(scene: &str, rules: Rules) {
        run(Figure::Resize, scene, rules, 4);
    }

    #[library_benchmark]
    #[bench::mail("mail", Rules::Css)]
    #[bench::panes("panes", Rules::Css)]
    #[bench::outline("outline", Rules::Css)]
    #[bench::mixed("mixed", Rules::Css)]
    #[bench::mail_yoga("mail", Rules::Yoga)]
    #[bench::article("article", Rules::Css)]
    #[bench::table("table", Rules::Css)]
    fn edit(scene: &str, rules: Rules) {
        run(Figure::Edit, scene, rules, 2 * Steps::EDITED_LEAVES);
    }

    #[library_benchmark]
    #[bench::panes("panes", Rules::Css)]
    #[bench::panes_yoga("panes", Rules::Yoga)]
    fn idle(scene: &str, rules: Rules) {
        run(Figure::Idle, scene, rules, 1000);
    }

    #[library_benchmark]
    #[bench::panel("panel", Rules::Css)]
    #[bench::mail("mail", Rules::Css)]
    #[bench::panes("panes", Rules::Css)]
    #[bench::mail_yoga("mail", Rules::Yoga)]
    fn rebuild(scene: &str, rules: Rules) {
        run(Figure::Rebuild, scene, rules, 1);
    }

    #[library_benchmark]
    #[bench::panel("panel", Rules::Css)]
    #[bench::mail("mail", Rules::Css)]
    #[bench::panes("panes", Rules::Css)]
    #[bench::mixed("mixed", Rules::Css)]
    fn frame(scene: &str, rules: Rules) {
        run(Figure::Frame, scene, rules, 1);
    }

    #[library_benchmark]
    #[bench::mail("mail", Rules::Css)]
    #[bench::panes("panes", Rules::Css)]
    #[bench::mixed("mixed", Rules::Css)]
    fn walk(scene: &str, rules: Rules) {
        run(Figure::Walk, scene, rules, 1);
    }

    #[library_benchmark]
    #[bench::hit_test(Call::HIT_TEST, 100)]
    #[bench::append(Call::APPEND, 100)]
    #[bench::push(Call::PUSH, 4)]
    #[bench::sections(Call::SECTIONS, 20)]
    #[bench::long_spans(Call::LONG_SPANS, 1)]
    fn list(call: Call, times: usize) {
        call.count(4000, times);
    }

    library_benchmark_group!(
        name = all;
        benchmarks = first, first_and_read, resize, edit, idle, rebuild, frame, walk, list
    );
}

use paths::all;

// Counting exactly what the clock would time keeps the counts and the timings about the same work.
main!(
    config = LibraryBenchmarkConfig::default().tool(
        Callgrind::with_args(["--cache-sim=no"])
            .entry_point(EntryPoint::Custom("flexarena_benches::rig::timed".to_owned()))
    );
    library_benchmark_groups = all
);
