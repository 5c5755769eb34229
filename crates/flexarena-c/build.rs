//! Tells the code which of the engine's parts are there, and names the shared library.

const PARTS: &[&str] = &[
    "block",
    "calc",
    "fixed",
    "grid",
    "image",
    "immediate",
    "order",
    "peak",
    "percent_border",
    "scrollbar",
    "yoga",
];
/// The parts that change how boxes are shown.
const EFFECTS: &[&str] =
    &["anchor", "layers", "navigation", "scroll_anchoring", "sticky", "transform"];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    let is_bare_metal = variable("CARGO_CFG_TARGET_OS") == "none";
    println!("cargo::rustc-check-cfg=cfg(has_effects)");
    for part in PARTS.iter().chain(EFFECTS) {
        println!("cargo::rustc-check-cfg=cfg(has_{part})");
        if !is_bare_metal || variable(&format!("CARGO_FEATURE_{}", part.to_uppercase())) == "1" {
            println!("cargo::rustc-cfg=has_{part}");
            if EFFECTS.contains(part) {
                println!("cargo::rustc-cfg=has_effects");
            }
        }
    }

    // Without a name of its own, a shared library is looked for at the path that it was linked by. The
    // name has no version, because the ABI never changes.
    let is_unix = variable("CARGO_CFG_TARGET_FAMILY") == "unix";
    if variable("CARGO_CFG_TARGET_VENDOR") == "apple" {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libflexarena_c.dylib");
    } else if is_unix {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libflexarena_c.so");
    }
}
