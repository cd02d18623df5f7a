//! Compiles a few lines against the crate under test, for the wording of its build errors.
//!
//! Each case goes straight to `rustc`, against the libraries that the test was linked with. That
//! takes a fraction of a second, where a cargo project of its own would build them all again.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs};

static CRATE: LazyLock<String> = LazyLock::new(|| env!("CARGO_PKG_NAME").replace('-', "_"));

/// The compiler's messages, if `source` does not compile.
pub fn errors(source: &str) -> Option<String> {
    compile(&LIBRARY, source)
}

fn compile(library: &Path, source: &str) -> Option<String> {
    static CASES: AtomicUsize = AtomicUsize::new(0);
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["-", "--edition=2024", "--crate-type=lib", "--emit=metadata", "--color=never"])
        .arg(concat!("--out-dir=", env!("CARGO_TARGET_TMPDIR")))
        .arg(format!("--crate-name={}_case_{}", *CRATE, CASES.fetch_add(1, Ordering::Relaxed)))
        .arg(format!("--extern={}={}", *CRATE, library.display()))
        .arg(format!("-Ldependency={}", library.parent().unwrap().display()))
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    rustc.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = rustc.wait_with_output().unwrap();
    (!output.status.success()).then(|| String::from_utf8(output.stderr).unwrap())
}

/// The newest build of the crate that this compiler can use.
static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let directory = fs::read_dir(env::current_exe().unwrap().parent().unwrap()).unwrap();
    let mut builds: Vec<_> = directory.map(|entry| entry.unwrap().path()).collect();
    builds.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with(&format!("lib{}-", *CRATE)) && name.ends_with(".rlib")
    });
    builds.sort_by_key(|path| path.metadata().unwrap().modified().unwrap());
    let usable = |path: &PathBuf| compile(path, &format!("pub use {}::*;", *CRATE)).is_none();
    builds.into_iter().rfind(usable).expect("no build of the crate lies beside this test")
});
