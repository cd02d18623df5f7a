//! What the round trips check.

use lcd_sim::{Board, Severity};

use crate::run::{Run, replay, vcd_of};
use crate::wave::Wave;

/// Replays the board's own trace, which must give its reports word for word and no others.
#[track_caller]
pub fn replay_exactly(board: &Board, options: &str) -> Run {
    let run = replay(vcd_of(board), options);
    let mut expected: Vec<String> = board.reports().iter().map(ToString::to_string).collect();
    let mut listed: Vec<&str> =
        run.text.lines().filter_map(|line| line.strip_prefix("  - ")).collect();
    expected.sort();
    listed.sort_unstable();
    assert_eq!(listed, expected, "\n{}", run.text);
    let has_errors = board.reports().iter().any(|report| report.severity() == Severity::Error);
    run.gives(has_errors.into(), &[]).lacks("cannot be trusted").lacks("differ");
    run
}

/// Replays faultless traffic as lcd-sim wrote it, as an analyser would, and without its reset line
/// and chip select. Each must choose `bus` and pass `check`.
#[track_caller]
pub fn replay_every_way(board: &Board, options: &str, bus: &str, check: impl Fn(&Run)) {
    board.assert_no_reports();
    check(replay_exactly(board, options).gives(0, &[bus]));
    let wave = Wave::of(board);
    let lone_select = Some("cs").filter(|_| !wave.names.contains(&"cs1".into()));
    let optional =
        ["rst"].into_iter().chain(lone_select).filter(|&name| wave.names.contains(&name.into()));
    let bare = optional.fold(wave.clone(), Wave::without);
    for wave in [wave, bare] {
        let run = replay(wave.sampled(500_000_000).logic2(), options);
        check(
            run.gives(0, &[bus, "No errors"])
                .lacks("Advice")
                .lacks("differ")
                .lacks("The screen is"),
        );
    }
}
