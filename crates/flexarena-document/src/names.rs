//! Finding a word among known names, and advice for when it is not there.

/// Whether `word` is in a list that is separated by spaces.
pub(crate) fn is_among(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|name| name.eq_ignore_ascii_case(word))
}

/// The one of `known` that `word` most likely is a misspelling of.
pub(crate) fn likely_spelling<'a>(
    word: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    const LONGEST_NAME: usize = 64;
    if word.len() > LONGEST_NAME {
        return None;
    }
    let word = word.to_ascii_lowercase();
    let distances = known.into_iter().map(|name| (strsim::osa_distance(&word, name), name));
    let (distance, name) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= word.len().div_ceil(3).min(3)).then_some(name)
}

/// The end of a message about a `word` that is not among `known`.
pub(crate) fn advice(word: &str, known: &[&str]) -> String {
    match likely_spelling(word, known.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("expected {}", alternatives(known)),
    }
}

/// `a, b or c`.
pub(crate) fn alternatives(names: &[&str]) -> String {
    match names {
        [] => String::new(),
        [only] => (*only).to_owned(),
        [others @ .., last] => format!("{} or {last}", others.join(", ")),
    }
}
