//! The page: the files in `page/`, and the trees as JSON.

mod explanations;
mod flex_lines;
mod nodes;

use std::fmt;

use flexarena::Error;

use crate::live::{Live, Screen};

const TEMPLATE: &str = include_str!("../../page/index.html");
const STYLE: &str = include_str!("../../page/style.css");
/// Each after those that it imports.
const MODULES: [&str; 6] = [
    include_str!("../../page/model.js"),
    include_str!("../../page/outline.js"),
    include_str!("../../page/paint.js"),
    include_str!("../../page/picture.js"),
    include_str!("../../page/details.js"),
    include_str!("../../page/main.js"),
];

/// One self-contained HTML page, which [`Display`](fmt::Display) writes. Collecting several gives one that
/// has a menu of all their trees.
#[derive(Clone, Debug)]
pub struct Page {
    /// Each as JSON that is safe inside a `<script>`.
    screens: Vec<String>,
}

pub(crate) fn of_screen<C>(
    live: &mut Live<'_, C>,
    screen: &Screen,
    name: Option<&str>,
) -> Result<Page, Error> {
    // Only a `<` can end a script, and in JSON one is always inside a string.
    Ok(Page { screens: vec![nodes::to_json(live, screen, name)?.replace('<', "\\u003c")] })
}

impl FromIterator<Self> for Page {
    fn from_iter<I: IntoIterator<Item = Self>>(pages: I) -> Self {
        Self { screens: pages.into_iter().flat_map(|page| page.screens).collect() }
    }
}

impl fmt::Display for Page {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for line in TEMPLATE.lines() {
            match line.trim() {
                "<!-- style -->" => writeln!(f, "<style>\n{STYLE}</style>")?,
                "<!-- screens -->" => {
                    for screen in &self.screens {
                        writeln!(f, r#"<script type="application/json">{screen}</script>"#)?;
                    }
                }
                "<!-- script -->" => {
                    // The modules become one, so they need no imports.
                    let code = MODULES
                        .iter()
                        .flat_map(|it| it.lines())
                        .filter(|it| !it.starts_with("import "));
                    writeln!(
                        f,
                        "<script type=\"module\">\n{}\n</script>",
                        code.collect::<Vec<_>>().join("\n")
                    )?;
                }
                _ => writeln!(f, "{line}")?,
            }
        }
        Ok(())
    }
}
