//! Mistakes in a configuration, a glass or a wiring stop the build, with these words.

use crate::rustc;

/// `kind` is the colour set and the number of chips, and `calls` go to the builder.
fn errors(kind: &str, calls: &str, elements: &str) -> Option<String> {
    rustc::errors(&format!(
        "use ra8860::*;
         pub const PANEL: Config<{kind}> = checked!(Config::builder(){calls}.build());
         glass::glass! {{ const OVEN on PANEL.outputs(); {elements} }}"
    ))
}

#[track_caller]
fn assert_says(errors: Option<String>, message: &str) {
    let errors = errors.expect("it compiled");
    assert!(errors.contains(message), "{errors}");
}

#[test]
fn the_limits_themselves_compile() {
    assert_eq!(errors("Color16, 8", ".contrast(63)", "icon BELL = [(0, 0), (639, 1)];"), None);
    assert_eq!(errors("Color8", ".normally_black().straps([7]).segments([1])", ""), None);
}

#[test]
fn a_bad_configuration() {
    for (kind, calls, message) in [
        ("Color16", ".normally_black()", "expected `Config<Color16>`"),
        ("Color8, 9", "", "a cascade has 1 to 8 chips"),
        ("Color8, 0", "", "a cascade has 1 to 8 chips"),
        ("Color8", ".contrast(64)", "contrast must be 0 to 63"),
        ("Color8", ".v0_millivolts(10_600)", "V0 must be 4200 to 10500 millivolts"),
        ("Color8", ".v0_millivolts(7_000).vout_millivolts(6_600)", "V0 must stay below VOUT"),
        ("Color8, 2", ".segments([80, 81])", "a chip must drive 1 to 80 segments"),
        ("Color8", ".straps([8])", "each chip needs SA straps of its own, 0 to 7"),
        ("Color8, 3", ".straps([4, 6, 4])", "each chip needs SA straps of its own, 0 to 7"),
        ("Color8, 2", ".clock_output(false)", "the slaves need the master's clock output"),
        ("Color8", ".duty(Duty::Static).common_order(Order::Reversed)", "static duty has one"),
    ] {
        assert_says(errors(kind, calls, ""), message);
    }
}

#[test]
fn a_dot_that_the_panel_lacks_or_that_is_used_twice() {
    assert_says(
        errors("Color8, 2", ".segments([80, 24])", "icon BELL = (104, 0);"),
        "BELL uses (SEG104, COM0), but this RA8860 configuration has SEG0 to SEG103",
    );
    assert_says(errors("Color8", ".duty(Duty::Static)", "icon X = (0, 1);"), "X uses (SEG0, COM1)");
    assert_says(
        errors("Color8, 2", "", "field X = [cell[79: A B, 80: C D]]; icon BELL = (80, 1);"),
        "(SEG80, COM1) is used twice, by X and by BELL",
    );
}

#[test]
fn a_read_on_a_bus_that_cannot_read() {
    let read_on = |bound: &str| {
        let call = "{ let _ = lcd.read_frame(); }";
        rustc::errors(&format!(
            "pub fn f<B: ra8860::bus::{bound}>(lcd: &mut ra8860::Ra8860<B>) {call}"
        ))
    };
    assert_eq!(read_on("BitFrameRead"), None);
    assert_eq!(read_on("ReadInterface"), None);
    assert_says(read_on("BitFrameBus"), "trait bounds were not satisfied");
}
