//! Virtual lists, against the places that all their rows would have.

use flexarena::{Display, Edge, NodeId, Style, px};
use flexarena_immediate::{Input, Scrollbar};

use crate::{Host, LIST, high, window};

const GAP: f32 = 2.0;
const PADDING: f32 = 5.0;

fn height_of(row: usize) -> f32 {
    [10.0, 34.0, 12.0, 150.0, 21.0, 10.0, 10.0][row * row % 31 % 7]
}

struct Log {
    host: Host,
    list: NodeId,
    count: usize,
    least_height: f32,
    display: Display,
    declared: usize,
}

impl Log {
    fn new(count: usize, least_height: f32) -> Self {
        let mut log = Self {
            host: Host::default(),
            list: NodeId::from(0),
            count,
            least_height,
            display: Display::Flex,
            declared: 0,
        };
        log.frame(window());
        log
    }

    fn frame(&mut self, input: Input) {
        const STYLE: Style = LIST.flex(1.0).gap(px(GAP)).padding_at(Edge::Vertical, px(PADDING));
        self.declared = 0;
        self.host.frame(input, |frame| {
            let list = frame.element(STYLE.display(self.display));
            self.list = list.node();
            list.rows(self.count, self.least_height, |frame, row| {
                self.declared += 1;
                frame.element(high(height_of(row))).data(row as u32);
            });
        });
    }

    fn scroll(&mut self, distance: f32) {
        self.frame(window().pointer((5.0, 50.0), false).wheel((0.0, distance)));
    }

    fn scrollbar(&self) -> Scrollbar {
        self.host.ui.scrollbar(&self.host.tree, self.list).unwrap()
    }

    /// The first row in view and its top, once the rows are found to follow each other and to fill a `height`.
    #[track_caller]
    fn place(&self, height: f32) -> (usize, f32) {
        let rows = self.host.drawn();
        assert!(
            rows.windows(2).all(|it| it[1].0 == it[0].0 + 1 && it[1].1.y == it[0].1.bottom() + GAP),
            "{rows:?}"
        );
        let (first, last) = (rows[0], rows[rows.len() - 1]);
        assert!(first.1.y <= if first.0 == 0 { PADDING } else { GAP }, "{rows:?}");
        assert!(
            last.1.bottom()
                >= height - if last.0 as usize == self.count - 1 { PADDING } else { GAP },
            "{rows:?}"
        );
        (first.0 as usize, first.1.y)
    }
}

#[test]
fn the_wheel_moves_rows_by_its_distance_and_the_thumb_only_that_way() {
    for start in [0, 500_000, 999_970] {
        let (mut log, mut random) =
            (Log::new(1_000_000, 10.0), fastrand::Rng::with_seed(start as u64));
        log.host.ui.scroll_to_row(log.list, start).unwrap();
        log.frame(window());
        let size = log.scrollbar().size;
        for _ in 0..2000 {
            let (distance, (old_row, old_top), before) =
                (random.i32(-90..=90) as f32, log.place(100.0), log.scrollbar());
            log.scroll(distance);
            let ((row, top), after) = (log.place(100.0), log.scrollbar());
            let between =
                |rows: std::ops::Range<usize>| rows.map(|it| height_of(it) + GAP).sum::<f32>();
            let moved = between(old_row..row) - between(row..old_row) + old_top - top;
            let is_at_an_end = [0.0, 1.0].contains(&after.position);
            assert!(
                moved == distance || (is_at_an_end && (0.0..=1.0).contains(&(moved / distance))),
                "{moved} for {distance}"
            );
            assert!((after.position - before.position) * distance >= 0.0 && after.size == size);
            assert!(log.declared <= 22 && !log.host.ui.needs_another_frame());
        }
    }
}

#[test]
fn at_rest_it_declares_the_rows_in_view_and_nothing_moves() {
    let mut log = Log::new(1_000_000, 10.0);
    for distance in [37.0, 5000.0, -61.0, f32::INFINITY, -3.0, f32::NEG_INFINITY] {
        log.scroll(distance);
        let (place, scrollbar) = (log.place(100.0), log.scrollbar());
        (0..2).for_each(|_| log.frame(window()));
        assert_eq!((log.place(100.0), log.scrollbar()), (place, scrollbar));
        assert!(
            log.declared <= log.host.drawn().len() + 1 && log.host.tree.changed().next().is_none()
        );
    }
    assert_eq!(log.place(100.0), (0, PADDING));
}

#[test]
fn the_thumb_can_be_dragged_anywhere() {
    let mut log = Log::new(1_000_000, 10.0);
    for position in [0.25, 1.0, 0.999, 0.0] {
        log.host.ui.set_scrollbar(&mut log.host.tree, log.list, position).unwrap();
        log.frame(window());
        assert!((log.scrollbar().position - position).abs() < 1e-5);
        assert!((log.place(100.0).0 as f32 - position * 1e6).abs() < 10.0);
    }
}

#[test]
fn it_follows_its_count_its_window_and_an_offset_that_the_host_sets() {
    let mut log = Log::new(1000, 10.0);
    log.host.ui.scroll_to_row(log.list, 900).unwrap();
    log.frame(Input::new(200.0, 700.0));
    assert_eq!(log.place(700.0), (900, 0.0));
    let offset = log.host.tree.scroll_offset(log.list).unwrap();
    log.host.tree.set_scroll_offset(log.list, (0.0, offset.y + 4.0)).unwrap();
    log.frame(window());
    assert_eq!(log.place(100.0), (900, -4.0));
    log.count = 50;
    log.frame(window());
    assert_eq!((log.place(100.0).0 > 40, log.scrollbar().position), (true, 1.0));
    for (count, tops) in [(1, vec![(0, PADDING)]), (0, vec![])] {
        log.count = count;
        log.frame(window());
        assert_eq!(
            (log.host.tops(), log.host.ui.scrollbar(&log.host.tree, log.list)),
            (tops, None)
        );
    }
}

#[test]
fn rows_that_are_lower_than_promised_take_further_frames() {
    for (row, distance) in [(0, 0.0), (usize::MAX, 0.0), (500, -80.0)] {
        let mut log = Log::new(1000, 400.0);
        assert!(log.host.ui.needs_another_frame());
        log.host.ui.scroll_to_row(log.list, row).unwrap();
        log.scroll(distance);
        let frames =
            (0..20).position(|_| (!log.host.ui.needs_another_frame(), log.frame(window())).0);
        assert!(frames.is_some());
        log.place(100.0);
    }
}

#[test]
fn a_hidden_list_keeps_its_place() {
    let mut log = Log::new(1000, 10.0);
    log.scroll(175.0);
    let place = log.place(100.0);
    log.display = Display::None;
    (0..9).for_each(|_| log.frame(window()));
    assert!(log.declared <= 22 && !log.host.ui.needs_another_frame());
    log.display = Display::Flex;
    log.frame(window());
    assert_eq!(log.place(100.0), place);
}

#[test]
fn wide_rows_scroll_sideways_and_come_back_when_they_shrink() {
    let mut host = Host::default();
    let mut corner = |width: f32, wheel: (f32, f32)| {
        host.frame(window().pointer((5.0, 5.0), false).wheel(wheel), |frame| {
            frame.element(LIST.flex(1.0)).rows(1000, 10.0, |frame, _| {
                frame.element(high(10.0).width(px(width))).data(0);
            });
        });
        let first = host.drawn()[0].1;
        (first.x, first.y)
    };
    corner(300.0, (0.0, 0.0));
    assert_eq!(corner(300.0, (30.0, 4.0)), (-30.0, -4.0));
    assert_eq!(corner(300.0, (500.0, 0.0)), (-100.0, -4.0));
    assert_eq!(corner(250.0, (0.0, 0.0)), (-50.0, -4.0));
}

#[test]
fn odd_numbers_neither_hang_nor_panic() {
    for (least_height, window_height) in
        [(f32::NAN, f32::INFINITY), (-1.0, f32::NAN), (f32::INFINITY, 100.0)]
    {
        let mut host = Host::default();
        for distance in [0.0, f32::INFINITY, f32::NAN, f32::NEG_INFINITY] {
            let input = Input::new(100.0, window_height)
                .pointer((5.0, 5.0), false)
                .wheel((distance, distance));
            host.frame(input, |frame| {
                frame
                    .element(LIST.flex(1.0))
                    .rows(usize::MAX, least_height, |frame, _| _ = frame.element(high(9.0)));
            });
            assert!((4..100_000).contains(&host.tree.len()));
        }
    }
}
