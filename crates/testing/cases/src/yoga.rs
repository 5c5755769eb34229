//! Laying cases out with Yoga 3.2.1.

use anyhow::Result;

use crate::case::Case;

/// Sets the `expect` of every node.
#[cfg(feature = "yoga")]
pub(crate) fn record(cases: &mut [Case]) -> Result<()> {
    cases.iter_mut().try_for_each(|case| {
        let document = flexarena_document::Document::from_json(&serde_json::to_string(case)?)?;
        let boxes = flexarena_benches::unrounded_yoga_boxes(document)?.into_iter();
        case.root.expect(&mut boxes.map(|it| [it.x, it.y, it.width, it.height].map(to_thousandths)))
    })
}

#[cfg(not(feature = "yoga"))]
pub(crate) fn record(_: &mut [Case]) -> Result<()> {
    anyhow::bail!("recording Yoga's rules needs `--features yoga`")
}

/// Yoga divides by zero in some layouts. JSON has no such numbers, so they become one that no box has.
#[cfg(feature = "yoga")]
fn to_thousandths(pixels: f32) -> serde_json::Number {
    let rounded = (f64::from(pixels) * 1000.0).round() / 1000.0;
    match serde_json::Number::from_f64(rounded) {
        Some(number) if rounded.fract() != 0.0 => number,
        Some(_) => (rounded as i64).into(),
        None => i64::MAX.into(),
    }
}
