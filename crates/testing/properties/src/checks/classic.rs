//! The fast engine and the classic one share no layout code, so each checks the other.

use flexarena::{AvailableSpace, Error, NodeId, Rect, Rules, Size, Tree};
use flexarena_classic::Layouts;
use flexarena_document::style_to_css_with;

use super::after_each_layout;
use crate::call::Script;
use crate::content::{Content, Ruler};
use crate::runner::Failure;
use crate::subtree;

/// Both engines give every node the same unrounded box, but for float error, unless the work budget ran out.
pub fn fast_equals_classic(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        let Some(layouts) = classic_layouts(tree, root, space)? else { return Ok(()) };
        let nodes = subtree(tree, root);
        let boxes = nodes.iter().map(|&id| {
            let classic = layouts.get(id).ok_or(Error::StaleNode(id))?.unrounded_rect();
            Ok((tree.unrounded_layout(id)?.rect(), classic))
        });
        let boxes = boxes.collect::<Result<Vec<_>, Error>>()?;
        // The classic engine has `f64`, and the error of `f32` grows with the largest number. That may
        // be a basis or a track that no box shows, but an explanation does.
        let of_boxes = boxes.iter().flat_map(|&(_, classic)| sides(classic));
        let steps: String = nodes
            .iter()
            .filter_map(|&id| Some(layouts.get(id)?.explanation().to_string() + " "))
            .collect();
        let of_steps =
            steps.split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse().ok());
        let tolerance = 0.02 + 1e-5 * of_boxes.chain(of_steps).map(f32::abs).fold(0.0, f32::max);
        for (id, (fast, classic)) in nodes.into_iter().zip(boxes) {
            ensure!(
                sides(fast)
                    .into_iter()
                    .zip(sides(classic))
                    .all(|(a, b)| (a - b).abs() <= tolerance),
                "{id:?} is at {:?}, but at {:?} in the classic engine\n{}",
                sides(fast),
                sides(classic),
                document(tree, root, space)?
            );
        }
        Ok(())
    })
}

/// What the classic engine makes of a tree, if the last layout was one that it must agree with.
pub(super) fn classic_layouts(
    tree: &mut Tree<Content>,
    root: NodeId,
    space: AvailableSpace,
) -> Result<Option<Layouts>, Failure> {
    if tree.rules() != Rules::Css || !tree.is_exact(root)? {
        return Ok(None);
    }
    Ok(Some(flexarena_classic::layout(tree, root, space, &mut Ruler::default())?))
}

pub(super) fn sides(rect: Rect) -> [f32; 4] {
    [rect.x, rect.y, rect.width, rect.height]
}

/// The tree as a JSON document, so that a browser can say which engine is right.
fn document(tree: &Tree<Content>, root: NodeId, space: AvailableSpace) -> Result<String, Error> {
    let bounds = [("width", space.width()), ("height", space.height())];
    let bounds = bounds.into_iter().filter_map(|(key, size)| Some(format!("{key:?}:{},", size?)));
    Ok(format!("{{{}\"root\":{}}}", bounds.collect::<String>(), node(tree, root)?))
}

fn node(tree: &Tree<Content>, id: NodeId) -> Result<String, Error> {
    let style = tree.style(id)?;
    let content = match (style.get_natural_size().size(), tree.context(id)?) {
        (Some(Size { width, height }), _) => format!("\"image\":[{width},{height}]"),
        (_, Some(Content::Text(text))) if tree.is_measured(id)? => format!("\"text\":{text:?}"),
        _ => {
            let children = tree.children(id)?.map(|child| node(tree, child));
            format!("\"children\":[{}]", children.collect::<Result<Vec<_>, _>>()?.join(","))
        }
    };
    let (css, scrollbar) =
        (style_to_css_with(style, tree.definitions()), style.get_scrollbar_width());
    Ok(format!("{{\"style\":{css:?},\"scrollbar\":{scrollbar},{content}}}"))
}
