//! A project of its own, built by cargo as a user's is.

use std::fs;
use std::path::Path;
use std::process::Command;

const LIBRARY: &str = r#"
#![no_std]
#![no_implicit_prelude]
#![deny(warnings)]
pub static LOGO: ::pictures::Bitmap = ::pictures::bitmap!("logo.pbm");
pub static FONT: ::pictures::BitmapFont = ::pictures::font!(FONT_4X6, chars = "温", fallback = "a.bdf");
"#;

const PROGRAM: &str = r#"
fn main() {
    println!("{:?} {:?}", outsider::LOGO, outsider::FONT);
}
"#;

/// The project is `no_std`, knows lcd-assets by another name, and does not depend on lcd-common.
#[test]
fn a_changed_file_rebuilds_its_constant() {
    let (ours, scratch) =
        (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let project = scratch.join("outsider");
    fs::create_dir_all(project.join("src")).unwrap();
    let save = |name: &str, text: &str| fs::write(project.join(name), text).unwrap();
    let read = |name: &str| fs::read_to_string(ours.join(name)).unwrap();
    let manifest = format!(
        "workspace = {{}}
        package = {{ name = 'outsider', edition = '2021' }}
        dependencies.pictures = {{ package = 'lcd-assets', path = {ours:?} }}
        profile.dev.debug = 'line-tables-only'"
    );
    save("Cargo.toml", &manifest);
    save("Cargo.lock", &read("../Cargo.lock"));
    save("src/lib.rs", LIBRARY);
    save("src/main.rs", PROGRAM);
    let run = || {
        // In the workspace's own target directory, most of the dependencies are built already.
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["run", "--quiet", "--offline", "--target-dir"]).arg(scratch.parent().unwrap());
        let output = cargo.current_dir(&project).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };

    save("logo.pbm", "P1 2 1 1 0\n");
    save("a.bdf", &read("tests/files/song16.bdf"));
    let first = run();
    assert!(first.contains("bytes: [1, 0]") && first.contains("height: 16"), "{first}");

    save("logo.pbm", "P1 2 1 0 1\n");
    assert!(run().contains("bytes: [0, 1]"));

    save("a.bdf", &read("tests/files/song16.bdf").replace("FONT_DESCENT 2", "FONT_DESCENT 3"));
    assert!(run().contains("height: 17"));
}
