//! The progress bar, which shows only on a terminal and only for long work.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Less than this many bytes or rows is over before a bar could be read.
const LONG: u64 = 1_000_000;

/// Work without a name gets no bar, because it prints as it goes.
pub fn bar(task: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} [{wide_bar}] {percent:>3}%");
    match style {
        Ok(style) if length >= LONG && !task.is_empty() => ProgressBar::new(length)
            .with_style(style.progress_chars("=> "))
            .with_message(task)
            .with_finish(ProgressFinish::AndClear),
        _ => ProgressBar::hidden(),
    }
}
