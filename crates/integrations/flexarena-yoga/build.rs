//! Names the shared library.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    // Without a name of its own, a shared library is looked for at the path that it was linked by. The
    // name has no version, because the ABI never changes.
    let is_unix = variable("CARGO_CFG_TARGET_FAMILY") == "unix";
    if variable("CARGO_CFG_TARGET_VENDOR") == "apple" {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libflexarena_yoga.dylib");
    } else if is_unix {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libflexarena_yoga.so");
    }
}
