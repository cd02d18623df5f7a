//! Tells the host's counterpart of flash from RAM.

use std::ops::Range;
use std::sync::LazyLock;

/// The read-only mappings of files, where constants live. Empty on systems without `/proc`.
static READ_ONLY: LazyLock<Vec<Range<usize>>> = LazyLock::new(|| {
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap_or_default();
    maps.lines().filter_map(read_only_range).collect()
});

fn read_only_range(line: &str) -> Option<Range<usize>> {
    let (range, rest) = line.split_once(' ')?;
    let (start, end) = range.split_once('-')?;
    let address = |hex| usize::from_str_radix(hex, 16).ok();
    (rest.starts_with("r-") && rest.contains('/')).then_some(address(start)?..address(end)?)
}

pub(super) fn is_read_only<T>(slice: &[T]) -> bool {
    !slice.is_empty() && READ_ONLY.iter().any(|range| range.contains(&slice.as_ptr().addr()))
}
