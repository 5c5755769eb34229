//! Frames as a host declares them.

mod errors;
mod glides;
mod matching;
mod pointer;
mod rows;

use flexarena::{Constraints, Measurer, NodeId, Overflow, Rect, Size, Style, Tree, px};
use flexarena_immediate::{Error, Frame, Input, Text, Ui};

const LIST: Style = Style::column().overflow(Overflow::Scroll);

const fn high(height: f32) -> Style {
    Style::column().height(px(height)).flex_shrink(0.0)
}

fn window() -> Input {
    Input::new(200.0, 100.0)
}

/// Square letters that wrap anywhere, and are larger in each further font.
fn size_of_text(string: &str, font: u32, limits: Constraints) -> Size {
    let (letters, side) = (string.len().max(1) as f32, 10.0 + font as f32);
    let per_line = (limits.width.limit() / side).floor().clamp(1.0, letters);
    Size::new(per_line * side, (letters / per_line).ceil() * side)
}

#[derive(Default)]
struct Letters {
    calls: usize,
}

impl Measurer<Text<'_>> for Letters {
    fn measure(&mut self, _: NodeId, text: &mut Text<'_>, limits: Constraints) -> Size {
        self.calls += 1;
        size_of_text(text.string, text.font, limits)
    }
}

#[derive(Default)]
struct Host {
    tree: Tree<u32>,
    ui: Ui,
    letters: Letters,
}

impl Host {
    fn try_frame<T>(
        &mut self,
        input: Input,
        declare: impl FnOnce(&mut Frame<'_, u32>) -> T,
    ) -> Result<T, Error> {
        let mut frame = self.ui.begin(&mut self.tree, input, Style::column());
        let answer = declare(&mut frame);
        frame.end(&mut self.letters).map(|()| answer)
    }

    #[track_caller]
    fn frame<T>(&mut self, input: Input, declare: impl FnOnce(&mut Frame<'_, u32>) -> T) -> T {
        self.try_frame(input, declare).unwrap()
    }

    /// The boxes of the display list that have data.
    fn drawn(&self) -> Vec<(u32, Rect)> {
        self.ui.display_list(&self.tree).filter_map(|it| Some((*it.data()?, it.rect()))).collect()
    }

    fn tops(&self) -> Vec<(u32, f32)> {
        self.drawn().into_iter().map(|(data, rect)| (data, rect.y)).collect()
    }
}
