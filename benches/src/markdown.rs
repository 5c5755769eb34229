//! Tables, and the numbers in them.

use std::iter::once;

/// One line of a table.
pub type Cells = Vec<String>;

/// An [`untitled_table`] under a heading.
pub fn table(title: &str, header: Cells, lines: Vec<Cells>) -> String {
    format!("### {title}\n\n{}", untitled_table(header, lines))
}

/// Padded so that it also reads well in a terminal. All but the first column align right.
pub fn untitled_table(header: Cells, lines: Vec<Cells>) -> String {
    let escape = |cell: String| cell.replace('|', "\\|").replace(char::is_control, " ");
    let mut lines: Vec<Cells> =
        once(header).chain(lines).map(|line| line.into_iter().map(escape).collect()).collect();
    let width_of =
        |column: usize| lines.iter().map(|line| line[column].chars().count()).fold(3, usize::max);
    let widths: Vec<_> = (0..lines[0].len()).map(width_of).collect();
    let mut rule: Cells = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
    rule[0] = "-".repeat(widths[0]);
    lines.insert(1, rule);

    let mut text = String::new();
    for line in lines {
        text += &format!("| {:<1$} |", line[0], widths[0]);
        for (cell, width) in line.iter().zip(&widths).skip(1) {
            text += &format!(" {cell:>width$} |");
        }
        text.push('\n');
    }
    text
}

/// Three significant digits, in a unit that suits.
pub fn duration(seconds: f64) -> String {
    let units = [(1e9, "ns"), (1e6, "µs"), (1e3, "ms")].into_iter();
    let mut scaled = units.map(|(factor, unit)| (seconds * factor, unit));
    let (value, unit) = scaled.find(|&(value, _)| value < 999.5).unwrap_or((seconds, "s"));
    let decimals = usize::from(value < 99.95) + usize::from(value < 9.995);
    format!("{value:.decimals$} {unit}")
}

/// A ratio as people say it: `0.85×`, `3.2×`, `140×`.
pub fn times(ratio: f64) -> String {
    let decimals = usize::from(ratio < 9.95) + usize::from(ratio < 0.995);
    format!("{ratio:.decimals$}×")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_keep_three_digits() {
        let expected = ["4.20 ns", "1.00 µs", "61.5 ms", "2.50 s"];
        assert_eq!([4.2e-9, 999.7e-9, 61.54e-3, 2.5].map(duration), expected);
    }

    #[test]
    fn a_narrow_loss_is_not_rounded_into_a_draw() {
        assert_eq!([0.96, 3.24, 9.96, 140.4].map(times), ["0.96×", "3.2×", "10×", "140×"]);
    }

    #[test]
    fn a_name_cannot_break_a_table() {
        let cells = |line: [&str; 2]| Vec::from(line.map(String::from));
        let text = table("T", cells(["scene", "n"]), vec![cells(["a|b\n", "1"])]);
        assert_eq!(text, "### T\n\n| scene |   n |\n| ----- | --: |\n| a\\|b  |   1 |\n");
    }
}
