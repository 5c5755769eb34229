//! Tells the code what it is being optimised for, and names what several features need.
//!
//! `cfg(for_speed)` forces the inlining of the layout steps and compiles them once for each axis,
//! which nearly doubles the code. `cfg(for_size)` leaves out the shortcuts. Debug builds
//! have neither. The boxes are the same in all three, bit for bit.

/// Each `cfg` here is on with any of its features.
const SHARED: &[(&str, &[&str])] = &[
    ("has_definitions", &["CALC", "GRID"]),
    ("has_effects", &["ANCHOR", "LAYERS", "NAVIGATION", "SCROLL_ANCHORING", "STICKY", "TRANSFORM"]),
    ("has_justify_self", &["BLOCK", "GRID"]),
    ("has_rare_keywords", &["BLOCK", "GRID", "IMAGE", "LAYERS", "YOGA"]),
    ("has_rare_properties", &["BLOCK", "GRID", "IMAGE", "LAYERS", "ORDER", "SCROLLBAR", "YOGA"]),
];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(for_speed, for_size, short_runs, flexarena_only_yoga)");
    println!("cargo::rustc-check-cfg=cfg(without, values(any()))");
    println!("cargo::rerun-if-env-changed=FLEXARENA_WITHOUT_SHORTCUT");
    if let Ok(shortcut) = std::env::var("FLEXARENA_WITHOUT_SHORTCUT") {
        println!("cargo::rustc-cfg=without={shortcut:?}");
    }
    // For the property tests, so that small trees take the shortcuts of long lists.
    println!("cargo::rerun-if-env-changed=FLEXARENA_SHORT_RUNS");
    if std::env::var_os("FLEXARENA_SHORT_RUNS").is_some() {
        println!("cargo::rustc-cfg=short_runs");
    }
    match std::env::var("OPT_LEVEL").as_deref() {
        Ok("1" | "2" | "3") => println!("cargo::rustc-cfg=for_speed"),
        Ok("s" | "z") => println!("cargo::rustc-cfg=for_size"),
        _ => {}
    }
    for (name, features) in SHARED {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if features.iter().any(|it| std::env::var_os(format!("CARGO_FEATURE_{it}")).is_some()) {
            println!("cargo::rustc-cfg={name}");
        }
    }
}
