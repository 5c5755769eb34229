//! Making a failing script as small as it will go.

use crate::call::{Call, Script};
use crate::name::Name;

/// The simplest script found on the way down from `script` that still `fails`.
pub(crate) fn shrink(mut script: Script, fails: impl Fn(&Script) -> bool) -> Script {
    loop {
        let mut has_shrunk = false;
        // From the end, since a later call may need an earlier one and never the reverse.
        for index in (0..script.calls.len()).rev() {
            while let Some(simpler) = simpler_at(&script, index).into_iter().find(&fails) {
                (script, has_shrunk) = (simpler, true);
            }
        }
        if !has_shrunk {
            return script;
        }
    }
}

/// The scripts that have the call at `index` left out or made simpler.
fn simpler_at(script: &Script, index: usize) -> Vec<Script> {
    let Some(call) = script.calls.get(index) else { return Vec::new() };
    let replaced = |replacement: Option<Call>| {
        let mut script = script.clone();
        script.calls.splice(index..=index, replacement);
        script
    };
    let mut scripts = vec![replaced(None)];
    if let [parent, children @ ..] = &call.names()[..] {
        for &child in children.iter().filter(|&child| child != parent) {
            scripts.push(merged(replaced(None), *parent, child));
            scripts.push(merged(replaced(None), child, *parent));
        }
    }
    scripts.extend(simpler_calls(call).into_iter().map(Some).map(replaced));
    scripts
}

/// `script` with the node `kept` in every role that `dropped` had, which takes out a level.
fn merged(mut script: Script, kept: Name, dropped: Name) -> Script {
    script.calls.retain(|call| call.inserted() != Some(dropped));
    script.calls.sort_by_key(|call| call.inserted() != Some(kept));
    for name in script.calls.iter_mut().flat_map(Call::names_mut).filter(|name| **name == dropped) {
        *name = kept;
    }
    script
}

fn simpler_calls(call: &Call) -> Vec<Call> {
    let mut calls = match call.clone() {
        Call::InsertMeasured(name, style, _) => vec![Call::Insert(name, style)],
        Call::InsertChild(parent, _, child) => vec![Call::Append(parent, child)],
        Call::InsertWithChildren(name, style, children) if children.is_empty() => {
            vec![Call::Insert(name, style)]
        }
        Call::InsertWithChildren(name, style, children) => without_one(&children)
            .map(|children| Call::InsertWithChildren(name, style.clone(), children))
            .collect(),
        Call::SetChildren(name, children) => {
            without_one(&children).map(|children| Call::SetChildren(name, children)).collect()
        }
        _ => Vec::new(),
    };
    for fewer in call.clone().properties_mut().into_iter().flat_map(|list| without_one(list)) {
        let mut call = call.clone();
        if let Some(properties) = call.properties_mut() {
            *properties = fewer;
        }
        calls.push(call);
    }
    calls
}

fn without_one<T: Clone>(list: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..list.len()).map(|index| [&list[..index], &list[index + 1..]].concat())
}
