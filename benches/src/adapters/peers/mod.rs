//! The other engines, through their public APIs, each set up to be as fast as it can be.

/// Maps the listed variants of one enum to those of the same name in another.
macro_rules! same_name {
    ($value:expr, $from:ident => $to:ty: $($name:ident)|+ $(, $rest:pat => $other:ident)*) => {
        match $value {
            $(flexarena::$from::$name => <$to>::$name,)+
            $($rest => <$to>::$other,)*
        }
    };
}

/// Taffy and Cephal have styles of one shape in different types. This writes the conversion for
/// whichever is in scope as `peer`, with its style types as `css`.
macro_rules! css_conversion {
    () => {
        fn convert_styles(scene: &Scene) -> Vec<peer::Style> {
            let styles = scene.nodes.iter().map(convert_style);
            #[cfg(feature = "peer-modes")]
            let styles = styles.zip(super::modes::numbered(scene)).map(|(it, own)| with_modes(it, &own, scene));
            styles.collect()
        }

        fn convert_style(node: &SceneNode) -> peer::Style {
            use flexarena::{Align, Justify};
            let (style, direction) = (&node.style, node.direction);
            let overflow = |value| same_name!(value, Overflow => css::Overflow: Clip | Hidden | Scroll, _ => Visible);
            let safety = |value| same_name!(value, Safety => css::AlignmentSafety: Safe | Unsafe, _ => Default);
            let align = |value, safe| css::AlignItems {
                keyword: same_name!(value, Align => css::AlignItemsKeyword:
                    Start | End | FlexStart | FlexEnd | SelfStart | SelfEnd | Center | Baseline,
                    Align::LastBaseline => Baseline, _ => Stretch),
                safety: safety(safe),
            };
            let justify = |value, safe| css::AlignContent {
                keyword: same_name!(value, Justify => css::AlignContentKeyword:
                    Start | End | FlexStart | FlexEnd | Center | SpaceBetween | SpaceAround | SpaceEvenly,
                    Justify::Left => Start, Justify::Right => End, _ => Stretch),
                safety: safety(safe),
            };

            let mut converted = peer::Style {
                display: same_name!(style.get_display(), Display => css::Display: None, _ => Flex),
                direction: same_name!(direction, Direction => css::Direction: Rtl, _ => Ltr),
                box_sizing: same_name!(style.get_box_sizing(), BoxSizing => css::BoxSizing: ContentBox, _ => BorderBox),
                overflow: peer::Point { x: overflow(style.get_overflow_x()), y: overflow(style.get_overflow_y()) },
                size: pair(style.get_width(), style.get_height(), dimension),
                min_size: pair(style.get_min_width(), style.get_min_height(), number_or_auto),
                max_size: pair(style.get_max_width(), style.get_max_height(), number_or_auto),
                aspect_ratio: style.get_aspect_ratio(),
                inset: sides(style.get_inset(direction), number_or_auto),
                margin: sides(style.get_margin(direction), number_or_auto),
                border: sides(style.get_border(direction).map(flexarena::px), number),
                padding: sides(style.get_padding(direction), number),
                gap: pair(style.get_column_gap(), style.get_row_gap(), number),
                flex_direction: same_name!(style.get_flex_direction(), FlexDirection => css::FlexDirection:
                    RowReverse | Column | ColumnReverse, _ => Row),
                flex_wrap: same_name!(style.get_flex_wrap(), FlexWrap => css::FlexWrap: Wrap | WrapReverse, _ => NoWrap),
                flex_basis: dimension(style.get_flex_basis()),
                flex_grow: style.get_flex_grow(),
                flex_shrink: style.get_flex_shrink(),
                ..peer::Style::DEFAULT
            };
            // An initial value stays the peer's own, which its fast paths may look for.
            if node.position_matters {
                converted.position = same_name!(style.get_position(), Position => css::Position: Static | Absolute | Fixed, _ => Relative);
            }
            if !matches!(style.get_align_items(), Align::Auto | Align::Normal) {
                converted.align_items = align(style.get_align_items(), style.get_align_items_safety()).into();
            }
            if style.get_align_self() != Align::Auto {
                converted.align_self = Some(align(style.get_align_self(), style.get_align_self_safety()));
            }
            if style.get_align_content() != Justify::Normal {
                converted.align_content = justify(style.get_align_content(), style.get_align_content_safety()).into();
            }
            if style.get_justify_content() != Justify::Normal {
                converted.justify_content = justify(style.get_justify_content(), style.get_justify_content_safety()).into();
            }
            converted
        }

        fn pair<T>(width: Length, height: Length, convert: fn(Length) -> T) -> peer::Size<T> {
            peer::Size { width: convert(width), height: convert(height) }
        }

        fn sides<T>(edges: flexarena::Edges<Length>, convert: fn(Length) -> T) -> peer::Rect<T> {
            let flexarena::Edges { left, top, right, bottom } = edges.map(convert);
            peer::Rect { left, top, right, bottom }
        }

        fn number(length: Length) -> css::LengthPercentage {
            match length.kind() {
                LengthKind::Px(value) => css::LengthPercentage::length(value),
                LengthKind::Percent(value) => css::LengthPercentage::percent(value / 100.0),
                _ => css::LengthPercentage::ZERO,
            }
        }

        fn number_or_auto(length: Length) -> css::LengthPercentageAuto {
            match length.kind() {
                LengthKind::Px(_) | LengthKind::Percent(_) => number(length).into(),
                _ => css::LengthPercentageAuto::AUTO,
            }
        }

        fn available_space(space: flexarena::AvailableSpace) -> peer::Size<peer::AvailableSpace> {
            let axis = |bound: Option<f32>| {
                bound.map_or(peer::AvailableSpace::MaxContent, peer::AvailableSpace::Definite)
            };
            peer::Size { width: axis(space.width()), height: axis(space.height()) }
        }

        /// A text whose size is already known on both axes is not measured, nor counted.
        fn measure(
            scene: &Scene,
            text: TextId,
            known: peer::Size<Option<f32>>,
            space: peer::Size<peer::AvailableSpace>,
        ) -> peer::Size<f32> {
            use flexarena::{Constraint, Constraints};
            if let peer::Size { width: Some(width), height: Some(height) } = known {
                return peer::Size { width, height };
            }
            let width = match space.width {
                peer::AvailableSpace::Definite(limit) => Constraint::AtMost(limit),
                peer::AvailableSpace::MinContent => Constraint::MinContent,
                peer::AvailableSpace::MaxContent => Constraint::MaxContent,
            };
            let size = scene.measure(text, Constraints::new(width, Constraint::MaxContent));
            peer::Size { width: size.width, height: size.height }
        }
    };
}

#[cfg(feature = "peer-modes")]
#[macro_use]
mod modes;

mod cephal;
mod clay;
#[cfg(feature = "leaderboard-peers")]
mod stacks;
mod taffy;
mod yoga;

pub(crate) use self::cephal::Cephal;
pub(crate) use self::clay::Clay;
#[cfg(feature = "leaderboard-peers")]
pub(crate) use self::stacks::{Morphorm, Torin};
pub(crate) use self::taffy::Taffy;
pub(crate) use self::yoga::Yoga;
