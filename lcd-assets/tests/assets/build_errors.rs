//! What stops the build, and in which words.

use std::fs;
use std::path::Path;

use crate::rustc;

/// Compiles all the calls at once. Each must fail on its own line, with the words beside it.
#[track_caller]
fn assert_refused(cases: &[(String, &str)]) {
    let lines: Vec<_> =
        cases.iter().map(|(call, _)| format!("const _: () = _ = lcd_assets::{call};")).collect();
    let errors = rustc::errors(&lines.join("\n")).expect("it compiles");
    for ((call, words), line) in cases.iter().zip(1..) {
        let error = errors.split("\n\n").find(|error| error.contains(&format!("<anon>:{line}:")));
        let message = error.and_then(|error| error.lines().next()).unwrap_or("no error");
        assert!(message.contains(words), "{call} gave `{message}`, and not `{words}`");
    }
}

/// Saves a file, and gives its path in quotes.
fn saved(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, bytes).unwrap();
    format!("{path:?}")
}

fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(name)).unwrap()
}

/// A fixture that is text, with one change.
fn changed(name: &str, old: &str, new: &str) -> String {
    let text = String::from_utf8_lossy(&fixture(name)).into_owned();
    assert!(text.contains(old), "{name} lacks {old}");
    text.replacen(old, new, 1)
}

#[test]
fn wrong_arguments() {
    let cases = [
        ("font!()", "expected the path of a BDF file in quotes, or the name of a built-in font"),
        ("font!(FONT_6X11)", "FONT_6X11: embedded-graphics has no such font. It has FONT_4X6, "),
        ("font!(koi8::FONT_6X10)", "no such character set. It has ascii, iso_8859_1, "),
        (
            "font!(FONT_6X10, characters = \"a\")",
            "there is no option `characters`: the options are `chars`, ",
        ),
        ("font!(FONT_6X10, \"abc\")", "expected an option: the options are `chars`, "),
        ("font!(FONT_6X10, chars = 'a', chars = 'b')", "`chars` is given twice"),
        ("font!(FONT_6X10, chars = 65)", "expected sample text, a character, or a range"),
        ("font!(FONT_6X10, chars = 'z'..='a')", "the range from 'z' is empty"),
        ("font!(FONT_6X10, chars = \"\")", "FONT_6X10: the font would have no glyphs"),
        ("bitmap!(logo)", "expected the path of an image file in quotes"),
        ("bitmap!(\"a.png\", threshold = 256)", "a threshold goes from 0 to 255, and this is 256"),
        ("bitmap!(\"a.png\", order = columns)", "the order is `pages` for the ST7565R, or `rows`"),
    ];
    assert_refused(&cases.map(|(call, words)| (call.into(), words)));
}

#[test]
fn missing_characters_and_files() {
    let unknown = saved("unknown.bdf", changed("slanted.bdf", "ISO8859", "Klingon"));
    assert_refused(&[
        (
            "font!(FONT_6X10, chars = \"a温\")".into(),
            "no glyph for '温' (U+6E29) in FONT_6X10. Add a font",
        ),
        (
            "font!(ascii::FONT_6X10, chars = '°')".into(),
            "no glyph for '°' (U+00B0) in ascii::FONT_6X10",
        ),
        ("font!(FONT_6X10, substitute = '☃')".into(), "no glyph for '☃' (U+2603)"),
        (
            "font!(\"tests/files/song16.bdf\", chars = '一'..='上', fallback = FONT_6X10)".into(),
            "'丈' (U+4E08), and 2 more in tests/files/song16.bdf or FONT_6X10",
        ),
        (
            "font!(\"tests/files/song16.bdf\")".into(),
            "song16.bdf: the font would have no glyphs. Name the",
        ),
        (format!("font!({unknown}, chars = 'É')"), "its character set Klingon-1 is not known"),
        ("font!(\"fonts/absent.bdf\")".into(), "absent.bdf: No such file"),
        ("font!(FONT_6X10, fallback = \"second.bdf\")".into(), "second.bdf: No such file"),
        ("bitmap!(\"absent.png\")".into(), "absent.png: No such file"),
    ]);
}

#[test]
fn damaged_fonts() {
    let cases = [
        ("STARTFONT", "", "0.bdf: this is no BDF font"),
        ("ENDFONT", "", "1.bdf: the file is cut short"),
        (
            "FF80\r\n",
            "",
            "2.bdf: line 60: the bitmap has 1 rows, and `BBX` says 2, in the glyph for 'm' (U+006D)",
        ),
        ("FF80", "FF80\nFF80", "line 62: the bitmap has 3 rows"),
        ("FF80", "FF", "line 59: `FF` is no row of 9 dots in hexadecimal"),
        ("FF80", "FG80", "line 59: `FG80` is no row"),
        ("8880\r\nENDCHAR", "8880", "line 53: `BITMAP` or `ENDCHAR` is missing"),
        ("BBX 9 2 0 0", "BBX 9 2 0", "line 57: `BBX` needs four whole numbers, and has `9 2 0`"),
        ("BBX 9 2 0 0", "BBX 9 2000000000 0 0", "a size of 9x2000000000 dots is absurd"),
        ("BBX 9 2 0 0", "BBX -9 2 0 0", "a size of -9x2 dots is absurd"),
        (
            "BBX 9 2 0 0",
            "BBX 9 2 -999 0",
            "the glyph for 'm' (U+006D) has a left offset of -999 dots",
        ),
        ("DWIDTH 10 0", "DWIDTH 300 0", "has an advance of 300 dots"),
        ("DWIDTH 10 0", "", "line 53: `DWIDTH` is missing"),
        ("ENCODING 109", "ENCODING m", "line 54: `ENCODING` needs a whole number"),
        ("FONT_ASCENT 4", "FONT_ASCENT 4000", "a line of 4001 rows"),
        ("SIZE 6 75 75", "SIZE 6 75 75 4", "line 4: the font has 4 bits for each dot"),
    ];
    let call = |(number, (old, new, words))| {
        (
            format!("font!({})", saved(&format!("{number}.bdf"), changed("slanted.bdf", old, new))),
            words,
        )
    };
    assert_refused(&cases.into_iter().enumerate().map(call).collect::<Vec<_>>());
}

#[test]
fn damaged_pictures() {
    let cut = |name: &str| {
        let bytes = fixture(&format!("flag/{name}"));
        bytes[..bytes.len() * 2 / 3].to_vec()
    };
    let xbm = |old, new| changed("flag/x11.xbm", old, new).into_bytes();
    let cases = [
        ("empty.png", Vec::new(), "empty.png: this is no picture in a known format"),
        (
            "photo.png",
            b"\xFF\xD8\xFF\xE0".to_vec(),
            "photo.png: this is a JPG file: save it as PNG",
        ),
        ("cut.png", cut("rgb16.png"), "cut.png: the file is damaged"),
        ("cut.bmp", cut("rgb.bmp"), "cut.bmp: the file is damaged"),
        ("cut.pbm", cut("raw.pbm"), "cut.pbm: the file is damaged"),
        ("cut.xbm", cut("x11.xbm"), "cut.xbm: the XBM file is cut short"),
        (
            "huge.pbm",
            b"P4 40000 30000\n".to_vec(),
            "huge.pbm: a picture of 40000x30000 pixels is absurd",
        ),
        ("huge.xbm", xbm("width 11", "width 4000000000"), "4000000000x10 pixels is absurd"),
        ("flat.xbm", xbm("height 10", "height 0"), "a picture of 11x0 pixels is empty"),
        ("short.xbm", xbm("0x04,", ""), "the array has 19 numbers, and 11x10 pixels need 20"),
        ("wide.xbm", xbm("0x04", "0x104"), "`0x104` in the array is no number of 8 bits"),
        ("sizeless.xbm", xbm("_height", "_tall"), "lacks a line `#define NAME_height NUMBER`"),
    ];
    assert_refused(
        &cases.map(|(name, bytes, words)| (format!("bitmap!({})", saved(name, bytes)), words)),
    );
}

#[test]
fn fonts_as_other_tools_save_them_build() {
    let plain = changed("slanted.bdf", "slanted", "slanted");
    let in_name = "FONT -Misc-Slanted-Medium-I-Normal--6-60-75-75-P-30-ISO8859-15";
    let utf_16 = format!("\u{FEFF}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [Vec<u8>; 7] = [
        format!("\u{FEFF}{plain}").into(),
        utf_16,
        plain.replace("\r\n", "\r").into(),
        plain.replace("\r\n", " \n\n\t").replace("BBX ", "BBX\t").into(),
        plain.replace("FF80", "COMMENT STARTCHAR\nff800000").into(),
        plain.replace("CHARSET_", "X_").replace("FONT slanted", in_name).into(),
        plain.replace("FONT_ASCENT", "X").replace("20 30 -5 -9", "9 5 0 -1").into(),
    ];
    // Each must have the two characters, and the line of the original.
    let checks = files.iter().enumerate().map(|(number, bytes)| {
        let font = format!(
            "lcd_assets::font!({}, chars = \"mÉ\")",
            saved(&format!("saved{number}.bdf"), bytes)
        );
        format!("const _: () = assert!({font}.height() == 5 && {font}.ascent() == 4);\n")
    });
    assert_eq!(rustc::errors(&checks.collect::<String>()), None);
}
