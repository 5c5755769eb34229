//! What people see: rounded boxes at real scale factors, long lists, and scroll ranges.

mod dice;
mod engines;
mod scene;
mod scrolling;
mod seams;
mod sums;
mod text;
mod thin_lines;
mod words;
