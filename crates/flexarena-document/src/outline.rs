//! What both readers produce: the nodes as written, before their CSS is read.
//!
//! Styles wait for a second pass because they depend on the parent's style and on the document's
//! defaults, which JSON may give after them.

use std::collections::HashMap;
use std::ops::Range;

use flexarena::{Display, NaturalSize, Point, Style};

use crate::css::{Anchoring, Cascade, Computed};
use crate::document::{Document, Record};
use crate::error::{Error, printable};
use crate::recorded::Recorded;
use crate::text::{Breaks, indices};

const MOST_SHOWN_WARNINGS: usize = 8;
const AUTO_SCROLLBAR: &str = "the `scrollbar` takes no space under `overflow: auto`, where a browser adds one if the \
    content overflows; use `overflow: scroll`";

/// A piece of [`Outline::strings`].
pub(crate) type Span = Range<u32>;

/// Nodes in document order: each is followed by its descendants.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) nodes: Vec<Draft>,
    /// One buffer, since a string a node would cost more than the node.
    strings: String,
    /// The nodes that have been opened and not closed, from the root down.
    open: Vec<u32>,
    text_bytes: usize,
    /// Whether a line feed in a text ends a line.
    pub(crate) has_forced_breaks: bool,
}

#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) parent: Option<u32>,
    /// The index after its last descendant.
    pub(crate) end: u32,
    /// Zero where it is not known.
    pub(crate) line: u32,
    pub(crate) id: Span,
    pub(crate) style: Span,
    pub(crate) text: Option<Span>,
    pub(crate) recorded: Option<Box<Recorded>>,
    pub(crate) image: NaturalSize,
    pub(crate) scrollbar: f32,
    pub(crate) scroll_offset: Point,
    /// Whatever its style says.
    pub(crate) is_hidden: bool,
    pub(crate) expect: Option<[f32; 4]>,
}

impl Outline {
    /// Starts the next child of the open node, and returns its index.
    pub(crate) fn open(&mut self) -> Result<usize, String> {
        if self.open.len() == Document::MAX_DEPTH {
            return Err(too_deep());
        }
        if self.nodes.len() == Document::MAX_NODES {
            return Err(too_many_nodes());
        }
        let index = self.nodes.len();
        self.nodes.push(Draft { parent: self.open.last().copied(), ..Draft::default() });
        self.open.push(index as u32);
        Ok(index)
    }

    pub(crate) fn close(&mut self) {
        if let Some(index) = self.open.pop() {
            self.nodes[index as usize].end = self.nodes.len() as u32;
        }
    }

    /// HTML can repeat one tag in many elements, so the input's limit does not bound the sum.
    pub(crate) fn store(&mut self, string: &str) -> Result<Span, String> {
        if self.strings.len() + string.len() > Document::MAX_INPUT_BYTES {
            let limit = Document::MAX_INPUT_BYTES >> 20;
            return Err(format!("the styles and texts come to more than the limit of {limit} MiB"));
        }
        let start = self.strings.len() as u32;
        self.strings.push_str(string);
        Ok(start..self.strings.len() as u32)
    }

    pub(crate) fn set_text(&mut self, index: usize, text: &str) -> Result<(), String> {
        self.text_bytes += text.len();
        if self.text_bytes > Document::MAX_TEXT_BYTES {
            let limit = Document::MAX_TEXT_BYTES >> 20;
            return Err(format!("the document has more text than the limit of {limit} MiB"));
        }
        self.nodes[index].text = Some(self.store(text)?);
        Ok(())
    }

    fn string(&self, span: &Span) -> &str {
        &self.strings[indices(span)]
    }

    /// Says that `error` is in the node being read, if there is one.
    pub(crate) fn blame_open_node(&self, error: Error) -> Error {
        match self.open.last() {
            Some(&index) => error.in_node(self.describe(index as usize)),
            None => error,
        }
    }

    fn blame(&self, index: usize, error: Error) -> Error {
        let error = error.in_node(self.describe(index));
        match self.nodes[index].line {
            0 => error,
            line => error.on_line(line as usize),
        }
    }

    /// A node's id, and its path of child indices: `#save (root/2/0)`.
    fn describe(&self, index: usize) -> String {
        const STEPS_AT_EACH_END: usize = 6;
        let mut steps = Vec::new();
        let mut node = index;
        while let Some(parent) = self.nodes[node].parent {
            let earlier = &self.nodes[parent as usize..node];
            steps.push(
                earlier.iter().filter(|each| each.parent == Some(parent)).count().to_string(),
            );
            node = parent as usize;
        }
        steps.push("root".to_owned());
        steps.reverse();
        if steps.len() > 3 * STEPS_AT_EACH_END {
            steps.splice(STEPS_AT_EACH_END..steps.len() - STEPS_AT_EACH_END, ["...".to_owned()]);
        }
        match self.string(&self.nodes[index].id) {
            "" => steps.join("/"),
            id => format!("#{} ({})", printable(id, 60), steps.join("/")),
        }
    }

    /// Reads each node's CSS on top of `start`, and puts the nodes into `document`.
    pub(crate) fn finish(self, start: Style, mut document: Document) -> Result<Document, Error> {
        let mut cascade = Cascade::new(start);
        let mut styles = SharedStyles::default();
        let (mut ancestors, mut anchorings, mut has_warned) = (Vec::new(), Vec::new(), [false; 3]);
        document.nodes.reserve_exact(self.nodes.len());
        for (index, draft) in self.nodes.iter().enumerate() {
            while ancestors.last().is_some_and(|&(end, _)| end as usize <= index) {
                ancestors.pop();
            }
            let (css, parent) = (self.string(&draft.style), ancestors.last().map(|(_, each)| each));
            let computed = cascade.compute(css, parent).map_err(|it| self.blame(index, it))?;
            let style =
                draft.style_from(computed).map_err(|it| self.blame(index, Error::new(it)))?;
            let lacks_scrollbar = draft.scrollbar > 0.0 && computed.has_auto_overflow();
            let warnings = [
                cascade.doubt.take(),
                cascade.past_limit.take(),
                lacks_scrollbar.then(|| AUTO_SCROLLBAR.to_owned()),
            ];
            // Each kind is told of once.
            for (warning, has_warned) in warnings.into_iter().zip(&mut has_warned) {
                if let Some(warning) = warning.filter(|_| !std::mem::replace(has_warned, true)) {
                    document.warnings.push(self.blame(index, Error::new(warning)).to_string());
                }
            }
            if let Some(unshown) = cascade
                .unshown
                .take()
                .filter(|_| document.shown_warnings.len() < MOST_SHOWN_WARNINGS)
            {
                document.shown_warnings.push(self.blame(index, Error::new(unshown)).to_string());
            }
            document.transforms.extend(computed.transform().map(|it| (index, it)));
            anchorings
                .extend(Some((index, computed.anchoring)).filter(|it| it.1 != Anchoring::INITIAL));
            let style = styles.index_of(css, style);
            self.add_node(draft, style, computed.text_may_wrap, &mut document);
            ancestors.push((draft.end, computed));
        }
        (document.styles, document.definitions) = (styles.list, cascade.definitions);
        document.popups = document.find_anchors(&anchorings);
        if let Some(&(index, ..)) = document.popups.iter().find(|(_, anchor, _)| anchor.is_none()) {
            let warning = "`position-area` does nothing, as in a browser: `position-anchor` names no box that is laid out before this one in its containing block";
            document.warnings.push(self.blame(index, Error::new(warning)).to_string());
        }
        if let Some(name) = cascade.unapplied_typography.filter(|_| !document.texts.is_empty()) {
            document.warnings.push(format!(
                "`{name}` and other text properties are not applied: each character is 10 by 10 \
                 pixels, and lines break at spaces"
            ));
        }
        Ok(document)
    }

    fn add_node(&self, draft: &Draft, style: u32, may_wrap: bool, document: &mut Document) {
        let breaks = Breaks { at_spaces: may_wrap, at_line_feeds: self.has_forced_breaks };
        if draft.scroll_offset != Point::ZERO {
            document.scroll_offsets.push((document.nodes.len(), draft.scroll_offset));
        }
        let text = draft.text.as_ref().map(|text| self.string(text));
        let first_id_byte = document.ids.len() as u32;
        document.ids.push_str(self.string(&draft.id));
        document.nodes.push(Record {
            style,
            parent: draft.parent,
            end: draft.end,
            id: first_id_byte..document.ids.len() as u32,
            text: text.map(|text| document.texts.add(text, breaks, draft.recorded.clone())),
            expect: draft.expect,
        });
    }
}

impl Draft {
    /// The `computed` style, with what the node says outside its CSS.
    fn style_from(&self, mut computed: Computed) -> Result<Style, &'static str> {
        if self.scrollbar > 0.0 {
            computed.set_scrollbar(self.scrollbar);
        }
        computed.isolate_group();
        let style = computed.used_style();
        match style.get_display() {
            Display::Contents if self.text.is_some() => {
                Err("`display: contents` leaves `text` no box; make the text a child")
            }
            _ if self.is_hidden => Ok(style.display(Display::None)),
            _ if self.image == NaturalSize::NONE => Ok(style),
            // As in a browser.
            Display::Contents => Ok(style.display(Display::None)),
            _ => Ok(style.natural_size(self.image)),
        }
    }
}

/// A style is most of a node's size, and large documents repeat a few of them.
#[derive(Default)]
struct SharedStyles<'a> {
    list: Vec<Style>,
    by_css: HashMap<&'a str, u32>,
}

impl<'a> SharedStyles<'a> {
    const MOST_REMEMBERED: usize = 1 << 16;

    fn index_of(&mut self, css: &'a str, style: Style) -> u32 {
        // The same CSS can inherit differently, so the styles are compared too.
        if let Some(&index) =
            self.by_css.get(css).filter(|&&index| self.list[index as usize] == style)
        {
            return index;
        }
        let index = self.list.len() as u32;
        self.list.push(style);
        if self.by_css.len() < Self::MOST_REMEMBERED {
            self.by_css.insert(css, index);
        }
        index
    }
}

pub(crate) fn too_deep() -> String {
    format!("the document is deeper than the limit of {} levels", Document::MAX_DEPTH)
}

pub(crate) fn too_many_nodes() -> String {
    format!("the document has more than the limit of {} nodes", Document::MAX_NODES)
}
