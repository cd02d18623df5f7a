//! What the Linux programs share: named choices and error messages.

use std::fmt::Display;
use std::fs::File;
use std::io::ErrorKind;
use std::os::unix::fs::FileTypeExt;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Error, Result, anyhow};
use clap::builder::{PossibleValuesParser, TypedValueParser};

/// Parses an argument that names one of `choices`, and lists them in the help.
pub fn named<T>(choices: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync,
{
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(|wanted| {
        let choice = choices.iter().find(|&&(name, _)| name == wanted);
        choice.map(|&(_, value)| value).ok_or("no such choice")
    })
}

/// Says that `path` could not be opened as a device of this `kind`, and what may cure that.
pub fn explain(kind: &str, path: &Path, why: impl Display) -> Error {
    // Each device crate wraps the system's error in its own way, so ask the system again.
    let is_device = path.metadata().map(|metadata| metadata.file_type().is_char_device());
    let hint = match is_device {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            "Check the path, and that the interface is switched on (raspi-config on a Raspberry Pi)."
        }
        Ok(false) => "That is not a device. Devices are under /dev.",
        _ if File::options().read(true).write(true).open(path).is_err() => {
            "Join the group that owns it, which `ls -l` shows, and log in again."
        }
        _ => "That may be another kind of device. Check the order of the arguments.",
    };
    anyhow!("cannot open {} as {kind}: {why}\n{hint}", path.display())
}

/// Prints an error with its causes, and gives the program's exit code.
pub fn report(outcome: Result<()>) -> ExitCode {
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}
