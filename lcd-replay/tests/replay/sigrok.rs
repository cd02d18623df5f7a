//! Files as sigrok-cli really writes them.

use std::process::Command;

use crate::firmware::{Spi, picture};
use crate::run::replay;

#[test]
#[ignore = "needs sigrok-cli"]
fn each_output_format() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.sr", "out"].map(|name| folder.path().join(name));
    std::fs::write(&input, Spi::new().program().finish().sr(24)).unwrap();
    for format in [
        "srzip",
        "vcd",
        "csv",
        "csv:label=channel",
        "csv:time=true",
        "csv:time=true:dedup=true",
        "csv:time=true:dedup=true:label=channel:value=;",
    ] {
        let mut sigrok = Command::new("sigrok-cli");
        assert!(
            sigrok
                .arg("-i")
                .arg(&input)
                .args(["-O", format, "-o"])
                .arg(&output)
                .status()
                .unwrap()
                .success()
        );
        replay(std::fs::read(&output).unwrap(), "--chip st7565r --log")
            .gives(0, &["at 24 MS/s", "No errors", "1.0470", "A2     bias"])
            .shows(&picture())
            .lacks("Advice");
        std::fs::remove_file(&output).unwrap();
    }
}
