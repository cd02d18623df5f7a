//! Links like the `pico` package, whose memory map comes with the dependency on it.

fn main() {
    for argument in ["--nmagic", "-Tlink.x", "-Tlink-rp.x", "-Tdefmt.x"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}
