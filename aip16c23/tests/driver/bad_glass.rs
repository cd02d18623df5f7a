//! Mistakes in a glass stop the build, with these words.

use crate::rustc;

fn errors(layout: &str, elements: &str) -> Option<String> {
    let head = format!("const METER on aip16c23::Layout::{layout}.outputs();");
    rustc::errors(&format!("aip16c23::glass::glass! {{ {head} {elements} }}"))
}

#[track_caller]
fn assert_fails(layout: &str, elements: &str, message: &str) {
    let errors = errors(layout, elements).expect("the glass compiled");
    assert!(errors.contains(message), "{errors}");
}

#[test]
fn dots_at_the_ends_of_a_layout_compile() {
    assert_eq!(errors("Lqfp48_35x8", "icon BELL = [(4, 0), (38, 7)];"), None);
    assert_eq!(errors("Ht16c23_56x4", "icon BELL = [(0, 0), (55, 3)];"), None);
}

#[test]
fn a_dot_used_twice() {
    assert_fails(
        "Lqfp64_55x4",
        "icon LOGO = [(11, 0), (12, 3)]; field TIME = [cell[10: F G E D, 11: _ B C DP]];
         icon BELL = (11, 3);",
        "glass METER: (SEG11, COM3) is used twice, by TIME and by BELL",
    );
    assert_fails(
        "Lqfp64_55x4",
        "bar BATTERY = [(1, 0), (1, 1)] outline(1, 0);",
        "glass METER: (SEG1, COM0) is used twice, by BATTERY and by BATTERY",
    );
}

#[test]
fn a_group_shares_dots_only_between_members_that_differ() {
    for (elements, message) in [
        ("group G = [A[(1, 0), (1, 1)], B(1, 0)]; icon I = (1, 1);", "used twice, by G and by I"),
        ("group G = [A[(1, 0), (1, 1), (1, 0)]];", "(SEG1, COM0) is used twice, by A and by A"),
        ("group G = [A(1, 0), B(1, 0)];", "used twice, by G and by G: A and B have the same dots"),
        ("group G = [A[(1, 0), (2, 0)], B(1, 0), C[(2, 0), (1, 0)]];", "A and C have the same"),
        ("group G = [A[(1, 0), (55, 0)]];", "G uses (SEG55, COM0), but"),
    ] {
        assert_fails("Lqfp64_55x4", elements, message);
    }
}

#[test]
fn a_dot_that_the_chip_lacks() {
    assert_fails(
        "Lqfp64_55x4",
        "icon BELL = (55, 0);",
        "glass METER: BELL uses (SEG55, COM0), but the 64-pin AiP16C23 at 1/4 duty has SEG0 to \
         SEG54 and COM0 to COM3",
    );
}

#[test]
fn a_dot_that_the_package_lacks() {
    assert_fails(
        "Lqfp48_35x8",
        "group UNIT = [VOLT(38, 0), OHM(39, 7)];",
        "glass METER: UNIT uses (SEG39, COM7), but the 48-pin AiP16C23 has SEG4 to SEG38",
    );
}

#[test]
fn a_dot_that_the_duty_lacks() {
    assert_fails("Lqfp64_55x4", "field X = [cell[9: A B C D E]];", "X uses (SEG9, COM4), but");
    assert_fails("Lqfp64_51x8", "ring X = [(4, 0), (3, 0)];", "X uses (SEG3, COM0), but");
}

#[test]
fn a_segment_used_twice() {
    for (cells, message) in [
        ("cell[0: F G E D, 1: A B E]", "X repeats segment E at (SEG1, COM2)"),
        ("cell[0: G G1]", "X repeats segment G1 at (SEG0, COM1)"),
        ("cell[0: D, 1: A+D+E+G]", "X repeats segment D at (SEG1, COM0)"),
        ("cell[0: A DP], point(1, 0)", "X repeats segment DP at (SEG1, COM0)"),
        ("minus(1, 0), cell[0: A MINUS]", "X repeats segment MINUS at (SEG0, COM1)"),
    ] {
        assert_fails("Lqfp64_55x4", &format!("field X = [{cells}];"), message);
    }
}

#[test]
fn a_field_of_no_or_too_many_characters() {
    let field = |count| {
        let cells: String = (0..count).map(|seg| format!("cell[{seg}: B C],")).collect();
        format!("field X = [minus(54, 0), {cells}];")
    };
    assert_eq!(errors("Lqfp64_55x4", &field(24)), None);
    assert_fails("Lqfp64_55x4", &field(25), "X must have 1 to 24 characters");
    assert_fails("Lqfp64_55x4", &field(0), "X must have 1 to 24 characters");
}

#[test]
fn a_word_that_the_macro_does_not_know() {
    assert_fails("Lqfp64_55x4", "lamp X = (0, 0);", "cannot read `lamp X`: expected a field");
    assert_fails("Lqfp64_55x4", "field X = [digit[0: A]];", "expected `cell[SEG: names, ..]`");
    assert_fails("Lqfp64_55x4", "field X = [cell[0: A Q]];", "named `Q` found for struct");
}
