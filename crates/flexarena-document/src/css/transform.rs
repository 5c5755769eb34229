//! Working out the 2D transforms among the values that [`effects`](super::effects) has found valid.

use cssparser::Token;
use flexarena::{Definitions, LengthKind, Matrix, Transform, percent, px};

use super::syntax::{Part, between_commas};
use super::units::degrees_in;
use super::values::{Sign, Values};

/// Some pixels and a percentage.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Offset(f32, f32);

impl Offset {
    const ZERO: Self = Self(0.0, 0.0);
    pub(super) const CENTER: Self = Self(0.0, 50.0);
}

fn translation([x, y]: [Offset; 2]) -> Transform {
    Transform::IDENTITY.translate(px(x.0), px(y.0)).translate(percent(x.1), percent(y.1))
}

/// Some `steps` around an `origin`.
pub(super) fn around(steps: Transform, origin: [Offset; 2]) -> Transform {
    if origin == [Offset::CENTER; 2] {
        return steps;
    }
    let back = translation(origin.map(|it| Offset(-it.0, -it.1)));
    translation(origin).chain(steps).chain(back).origin(px(0.0), px(0.0))
}

/// The value of `transform`, `translate`, `rotate` or `scale`.
pub(super) fn read(name: &str, parts: &[Part<'_>]) -> Option<Transform> {
    match (name, parts) {
        ("transform", _) => {
            parts.iter().try_fold(Transform::IDENTITY, |steps, part| Some(steps.chain(call(part)?)))
        }
        ("rotate", [axis, angle] | [angle, axis]) if axis.is_word("z") => step(name, &[angle]),
        ("rotate", [x, y, z, angle] | [angle, x, y, z])
            if degrees(angle).is_some() && factor(x).is_some() && factor(z).is_some() =>
        {
            step("rotate3d", &[x, y, z, angle])
        }
        _ => step(name, &parts.iter().collect::<Vec<_>>()),
    }
}

fn call(part: &Part<'_>) -> Option<Transform> {
    let (Token::Function(name), arguments) = (&part.token, part.arguments()) else { return None };
    let arguments =
        between_commas(&arguments).into_iter().map(<[_]>::first).collect::<Option<Vec<_>>>()?;
    step(&name.to_ascii_lowercase(), &arguments)
}

/// Without perspective, a box looks the same at any depth.
fn step(name: &str, arguments: &[&Part<'_>]) -> Option<Transform> {
    let none = Transform::IDENTITY;
    Some(match (name, arguments) {
        ("translate" | "translatex", [x]) => translation([offset(x)?, Offset::ZERO]),
        ("translatey", [y]) => translation([Offset::ZERO, offset(y)?]),
        ("translate" | "translate3d", [x, y, ..]) => translation([offset(x)?, offset(y)?]),
        ("translatez" | "scalez", _) => none,
        ("scale", [both]) => none.scale(factor(both)?, factor(both)?),
        ("scalex", [x]) => none.scale(factor(x)?, 1.0),
        ("scaley", [y]) => none.scale(1.0, factor(y)?),
        ("scale" | "scale3d", [x, y, ..]) => none.scale(factor(x)?, factor(y)?),
        ("rotate" | "rotatez", [angle]) => none.rotate(degrees(angle)?),
        ("rotate3d", [x, y, z, angle])
            if [factor(x)?, factor(y)?] == [0.0; 2] && factor(z)? != 0.0 =>
        {
            none.rotate(degrees(angle)? * factor(z)?.signum())
        }
        ("skew" | "skewx", [x]) => none.skew(degrees(x)?, 0.0),
        ("skewy", [y]) => none.skew(0.0, degrees(y)?),
        ("skew", [x, y]) => none.skew(degrees(x)?, degrees(y)?),
        ("matrix", _) => none.matrix(Matrix(
            arguments.iter().map(|it| factor(it)).collect::<Option<Vec<_>>>()?.try_into().ok()?,
        )),
        _ => return None,
    })
}

/// The value of `transform-origin`.
pub(super) fn origin(parts: &[Part<'_>]) -> Option<[Offset; 2]> {
    let along = |part: &Part<'_>, [near, far]: [&str; 2]| {
        let keywords = [(near, 0.0), ("center", 50.0), (far, 100.0)];
        keywords
            .iter()
            .find(|(word, _)| part.is_word(word))
            .map(|&(_, share)| Offset(0.0, share))
            .or_else(|| offset(part))
    };
    let (across, down) =
        (|part| along(part, ["left", "right"]), |part| along(part, ["top", "bottom"]));
    match parts {
        [only] => across(only)
            .map(|x| [x, Offset::CENTER])
            .or_else(|| Some([Offset::CENTER, down(only)?])),
        [a, b] | [a, b, _] => {
            let may_swap = a.word().is_some() && b.word().is_some();
            across(a)
                .zip(down(b))
                .or_else(|| across(b).zip(down(a)).filter(|_| may_swap))
                .map(Into::into)
        }
        _ => None,
    }
}

fn offset(part: &Part<'_>) -> Option<Offset> {
    let mut definitions = Definitions::new();
    let length = Values::new(std::slice::from_ref(part), &mut definitions).length(Sign::Any)?;
    match length.kind() {
        LengthKind::Px(pixels) => Some(Offset(pixels, 0.0)),
        LengthKind::Percent(share) => Some(Offset(0.0, share)),
        _ => {
            let (calc, source) = (definitions.calc(length)?, part.source.to_ascii_lowercase());
            let is_sum = !["min(", "max(", "clamp("].iter().any(|it| source.contains(it));
            is_sum.then(|| Offset(calc.resolve(0.0), calc.resolve(100.0) - calc.resolve(0.0)))
        }
    }
}

pub(super) fn factor(part: &Part<'_>) -> Option<f32> {
    match part.token {
        Token::Number { value, .. } | Token::Percentage { unit_value: value, .. } => Some(value),
        _ => None,
    }
}

fn degrees(part: &Part<'_>) -> Option<f32> {
    match &part.token {
        Token::Number { value: 0.0, .. } => Some(0.0),
        Token::Dimension { value, unit, .. } => Some(value * degrees_in(unit)?),
        _ => None,
    }
}
