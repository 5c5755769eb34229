//! A virtual list that is scrolled, resized and given other rows.

use flexarena::{NodeId, Overflow, Style, px};
use flexarena_immediate::Input;

use super::widget::{Host, measure, share};
use crate::source::Source;

/// Each frame adds a row at least, and no more than a few dozen are in view.
const MOST_FRAMES: usize = 60;

/// Whatever happens to a virtual list, it comes to rest with rows that follow each other and fill its view.
pub fn a_virtual_list_fills_its_view(source: &mut Source<'_>) {
    let Host { mut tree, mut ui } = Host::default();
    let heights = [(); 5].map(|()| source.pick(&[10.0, 12.0, 34.0, 150.0]));
    let least_height = source.pick(&[10.0, 1.0, 30.0, 400.0]);
    let (mut list, mut count, mut height) = (NodeId::from(0), 1000, 100.0);
    for _ in 0..(source.len() / 3).min(60) {
        let mut wheel = 0.0;
        match source.below(8) {
            0 => count = source.pick(&[0, 1, 7, 1000, 1_000_000]),
            1 => height = source.pick(&[100.0, 9.0, 260.0]),
            2 => _ = ui.scroll_to_row(list, count * source.below(256) / 250),
            3 => _ = ui.set_scrollbar(&mut tree, list, share(source)),
            _ => wheel = source.number(&[30.0, -30.0, 7.0, -90.0, 5000.0, -5000.0]),
        }
        let comes_to_rest = (0..MOST_FRAMES).any(|_| {
            let input = Input::new(200.0, height).pointer((5.0, 5.0), false);
            let input = input.wheel((0.0, std::mem::take(&mut wheel)));
            let mut frame = ui.begin(&mut tree, input, Style::column());
            let element = frame.element(Style::column().flex(1.0).overflow(Overflow::Scroll));
            list = element.node();
            element.rows(count, least_height, |frame, row| {
                frame
                    .element(Style::new().height(px(heights[row % heights.len()])))
                    .data(row as u32);
            });
            frame.end(&mut measure).unwrap();
            !ui.needs_another_frame()
        });
        assert!(comes_to_rest);

        let rows: Vec<_> =
            ui.display_list(&tree).filter_map(|it| Some((*it.data()?, it.rect()))).collect();
        assert_eq!(rows.is_empty(), count == 0);
        let follow =
            rows.windows(2).all(|it| it[1].0 == it[0].0 + 1 && it[1].1.y == it[0].1.bottom());
        let fill = rows.first().zip(rows.last()).is_none_or(|(first, last)| {
            first.1.y <= 0.0 && (last.1.bottom() >= height || rows.len() == count)
        });
        assert!(follow && fill, "{rows:?} of {count} in {height}");
    }
}
