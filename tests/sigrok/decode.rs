//! Runs sigrok-cli's decoders on a board's trace.

use std::path::Path;
use std::process::Command;

use lcd_sim::Board;

/// A byte or a nibble, by the level of A0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    Low(u8),
    High(u8),
}

impl Word {
    fn new((value, a0): (u8, u8)) -> Self {
        if a0 & 1 == 0 { Self::Low(value) } else { Self::High(value) }
    }
}

/// The texts of the decoder's annotations of these `classes`.
fn annotations(board: &Board, decoder: &str, classes: &str) -> Vec<String> {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test + ".vcd");
    board.save_vcd(&path).unwrap();
    let output = Command::new("sigrok-cli")
        .args(["-I", "vcd:compress=10000", "-P", decoder, "-A", classes, "-i"])
        .arg(&path)
        .current_dir(env!("CARGO_TARGET_TMPDIR"))
        .output()
        .expect("sigrok-cli must be installed");
    // Its status tells nothing: version 0.7.2 aborts on leaving the parallel decoder.
    assert!(!output.stdout.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    text.lines().map(|line| line.split_once(": ").unwrap().1.to_owned()).collect()
}

fn bytes(board: &Board, decoder: &str, classes: &str) -> Vec<u8> {
    let texts = annotations(board, decoder, classes);
    texts.iter().map(|text| u8::from_str_radix(text, 16).unwrap()).collect()
}

/// The bytes of 4-wire SPI, with A0 as it is on each eighth edge.
pub fn spi(board: &Board) -> Vec<Word> {
    let decoder = "spi:clk=sck:cs=cs:mosi=sda:miso=a0";
    let [data, a0] = ["spi=mosi-data", "spi=miso-data"].map(|row| bytes(board, decoder, row));
    data.into_iter().zip(a0).map(Word::new).collect()
}

/// For each low phase of /CS, the level of `wire` at each rising edge of a clock that idles high.
fn frames(board: &Board, wire: &str) -> Vec<String> {
    let decoder = format!("spi:clk=sck:cs=cs:mosi={wire}:cpol=1:cpha=1:wordsize=1");
    let frames = annotations(board, &decoder, "spi=mosi-transfer");
    frames.iter().map(|frame| frame.split(' ').map(|bit| &bit[1..]).collect()).collect()
}

/// Compares the frames on the data line with bits that may have spaces between them.
#[track_caller]
pub fn assert_frames(board: &Board, expected: &[&str]) {
    let expected: Vec<_> = expected.iter().map(|frame| frame.replace(' ', "")).collect();
    assert_eq!(frames(board, "sda"), expected);
}

/// The level of A0 throughout each frame.
pub fn a0_of_frames(board: &Board) -> Vec<u8> {
    let level = |bits: &String| {
        assert!(!bits.contains("01") && !bits.contains("10"), "A0 changed within a frame");
        bits.starts_with('1').into()
    };
    frames(board, "a0").iter().map(level).collect()
}

/// A line for each I2C transfer, as in `W3E 80 00 R3E 12`. A byte with no acknowledge ends in `-`.
pub fn i2c(board: &Board) -> Vec<String> {
    let classes = "i2c=address-read:address-write:data-read:data-write:nack:stop";
    let mut lines = String::new();
    for text in annotations(board, "i2c:scl=scl:sda=sda", classes) {
        lines += &match text.split_once(": ").unwrap_or((&text, "")) {
            ("Address write", address) => format!(" W{address}"),
            ("Address read", address) => format!(" R{address}"),
            ("Data write" | "Data read", byte) => format!(" {byte}"),
            ("NACK", _) => "-".into(),
            ("Stop", _) => "\n".into(),
            _ => String::new(),
        };
    }
    lines.lines().map(|line| line.trim().to_owned()).collect()
}

/// The edge at which a parallel bus's chip takes a write.
#[derive(Clone, Copy)]
pub enum Strobe {
    RisingWr,
    FallingE,
}

/// The words on a parallel bus of so many data `lines`. sigrok prints a word only when the next one
/// comes, so the last is missing.
pub fn parallel(board: &Board, strobe: Strobe, lines: u8) -> Vec<Word> {
    let decoder = match strobe {
        Strobe::RisingWr => "parallel:clk=wr:clock_edge=rising",
        Strobe::FallingE => "parallel:clk=e:clock_edge=falling",
    };
    let data_wires: String = (0..lines).map(|line| format!(":d{line}=d{line}")).collect();
    let [data, a0] = [&data_wires, ":d0=a0"]
        .map(|wires| bytes(board, &format!("{decoder}{wires}"), "parallel=items"));
    data.into_iter().zip(a0).map(Word::new).collect()
}
