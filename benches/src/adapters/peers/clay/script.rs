//! A scene as the calls that declare it to Clay, prepared beforehand like every engine's styles.

use std::ffi::c_void;
use std::{mem, ptr};

use clay_layout::bindings as c;
use flexarena::{BoxSizing, Constraint, Constraints, Direction, Display, Position, Rect, Style};
use flexarena_document::Text;

use super::declaration;
use super::flow::{Flow, Place, require};
use super::sizing::{Limits, Sizing};
use crate::scene::Scene;
use crate::scene_node::SceneNode;

/// Clay has a table of this fixed size for the elements that clip.
const MOST_CLIPS: usize = 10;

#[derive(Default)]
pub(super) struct Script {
    pub(super) calls: Vec<Call>,
    pub(super) declarations: Vec<c::Clay_ElementDeclaration>,
    pub(super) texts: Vec<(c::Clay_String, c::Clay_TextElementConfig)>,
    pub(super) word_count: usize,
    pub(super) viewport: Rect,
}

/// The numbers are indices of a script's declarations and texts.
#[derive(Clone, Copy)]
pub(super) enum Call {
    Open(u32),
    Text(u32),
    Close,
}

impl Script {
    /// `None` if the scene has a style that Clay cannot express.
    pub(super) fn new(scene: &'static Scene) -> Option<Self> {
        let root = &scene.nodes[0].style;
        let [Sizing::Fixed(width), Sizing::Fixed(height)] = Sizing::out_of_flow(root)? else {
            return None;
        };
        let mut script = Self { viewport: Rect::new(0.0, 0.0, width, height), ..Self::default() };
        script.add_node(scene, 0, None)?;
        let clips = script.declarations.iter().filter(|element| declaration::clips(element));
        (clips.count() <= MOST_CLIPS).then_some(script)
    }

    /// `around` is the flow that the node is an item of.
    fn add_node(
        &mut self,
        scene: &'static Scene,
        index: usize,
        around: Option<&Flow>,
    ) -> Option<()> {
        let node = &scene.nodes[index];
        require(has_plain_box(node))?;
        let is_shown = |&child: &usize| scene.nodes[child].style.get_display() != Display::None;
        let children: Vec<_> = scene.widgets.children(index).filter(is_shown).collect();
        let styles = children.iter().map(|&child| &scene.nodes[child].style);
        let items: Vec<_> = styles.filter(|style| !is_absolute(style)).collect();
        let flow = if items.is_empty() { Flow::default() } else { Flow::new(&node.style, &items)? };
        let sizing = match around {
            Some(around) => Sizing::of_item(&node.style, around)?,
            None => Sizing::out_of_flow(&node.style)?,
        };
        // Clay takes a fixed size of zero as no size, and fits the content.
        require(
            !sizing.contains(&Sizing::Fixed(0.0)) || (items.is_empty() && node.text.is_none()),
        )?;
        let mut element = declaration::of_node(node, sizing, &flow)?;
        // The walk knows a node's commands by this.
        element.userData = ptr::without_provenance_mut(index + 1);
        if let Some(parent) = node.parent.filter(|_| around.is_none()) {
            let parent = &scene.nodes[parent];
            require(parent.style.get_position() != Position::Static)?;
            require(sizing.iter().all(|it| !matches!(it, Sizing::Fraction(_))))?;
            element.floating = declaration::floating(node, parent)?;
        }

        let text = node.text.and_then(|id| scene.texts.text(id));
        if let Some(text) = text
            && around.is_some_and(|around| is_needless(&element, sizing, around))
        {
            return self.add_text(text, element.userData);
        }
        self.open(element);
        if let Some(text) = text {
            self.add_text(text, ptr::null_mut())?;
        }
        self.add_children(scene, &children, &flow)?;
        self.calls.push(Call::Close);
        Some(())
    }

    fn add_children(
        &mut self,
        scene: &'static Scene,
        children: &[usize],
        flow: &Flow,
    ) -> Option<()> {
        let mut follows_item = false;
        for &child in children {
            let is_item = !is_absolute(&scene.nodes[child].style);
            if is_item && mem::replace(&mut follows_item, true) && flow.has_spacers {
                let mut spacer = [Sizing::Fit(Limits::NONE); 2];
                spacer[flow.main_axis] = Sizing::Grow(Limits::NONE);
                self.open(declaration::blank(spacer));
                self.calls.push(Call::Close);
            }
            self.add_node(scene, child, is_item.then_some(flow))?;
        }
        Some(())
    }

    fn open(&mut self, element: c::Clay_ElementDeclaration) {
        self.calls.push(Call::Open(self.declarations.len() as u32));
        self.declarations.push(element);
    }

    fn add_text(&mut self, text: Text<'static>, user_data: *mut c_void) -> Option<()> {
        let words = text.as_str().split(' ');
        let is_word = |word: &str| !word.is_empty() && word.bytes().all(|it| it.is_ascii_graphic());
        require(words.clone().all(is_word))?;
        self.word_count += words.count();

        // SAFETY: it is plain data, and all zeros is Clay's default.
        let mut config: c::Clay_TextElementConfig = unsafe { mem::zeroed() };
        config.userData = user_data;
        let width = |limit| text.size(Constraints::new(limit, Constraint::MaxContent)).width;
        if width(Constraint::MinContent) == width(Constraint::MaxContent) {
            config.wrapMode = c::Clay_TextElementConfigWrapMode_CLAY_TEXT_WRAP_NONE;
        }
        // Clay then finds the text in its cache by address, without hashing the characters.
        let string = c::Clay_String { isStaticallyAllocated: true, ..text.as_str().into() };
        self.calls.push(Call::Text(self.texts.len() as u32));
        self.texts.push((string, config));
        Some(())
    }
}

fn is_absolute(style: &Style) -> bool {
    style.get_position() == Position::Absolute
}

/// Clay has no margins, relative offsets, content-box sizes or right-to-left flow.
fn has_plain_box(&SceneNode { ref style, direction, .. }: &SceneNode) -> bool {
    let initial = Style::new();
    direction == Direction::Ltr
        && style.get_display() == Display::Flex
        && style.get_box_sizing() == BoxSizing::BorderBox
        && style.get_margin(direction) == initial.get_margin(direction)
        && (is_absolute(style) || style.get_inset(direction) == initial.get_inset(direction))
}

/// Whether a text lands in the same place without an element around it, as a user would leave it.
fn is_needless(element: &c::Clay_ElementDeclaration, sizing: [Sizing; 2], around: &Flow) -> bool {
    let (along, across) = (sizing[around.main_axis], sizing[1 - around.main_axis]);
    let stretches_from_start =
        across == Sizing::Grow(Limits::NONE) && around.across == Place::Start;
    let c::Clay_Padding { left, right, top, bottom } = element.layout.padding;
    along == Sizing::Fit(Limits::NONE)
        && (across == along || stretches_from_start)
        && [left, right, top, bottom] == [0; 4]
        && !declaration::clips(element)
        && element.aspectRatio.aspectRatio == 0.0
}
