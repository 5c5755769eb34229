//! Sets `cfg(for_speed)` unless the build is for size or for debugging. It forces the inlining of
//! the layout steps and compiles them once for each axis, which nearly doubles the code.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(for_speed)");
    if matches!(std::env::var("OPT_LEVEL").as_deref(), Ok("1" | "2" | "3")) {
        println!("cargo::rustc-cfg=for_speed");
    }
}
