//! Runs `lcd-replay`, and reads what it prints and writes.

use std::collections::BTreeSet;
use std::process::Command;

use lcd_common::glass::Dot;
use lcd_sim::segment::Dots;
use lcd_sim::{Board, Screen};
use tempfile::TempDir;

pub struct Run {
    pub status: i32,
    /// Standard output, and then standard error.
    pub text: String,
    folder: TempDir,
}

/// Replays a file with these options, in a folder of its own. `_` in an option stands for a space.
pub fn replay(file: impl AsRef<[u8]>, options: &str) -> Run {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("capture"), file).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_lcd-replay"))
        .current_dir(&folder)
        .arg("capture")
        .args(options.split_whitespace().map(|option| option.replace('_', " ")))
        .output()
        .unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    Run { status: output.status.code().unwrap_or(-1), text, folder }
}

pub fn vcd_of(board: &Board) -> Vec<u8> {
    let mut vcd = Vec::new();
    board.write_vcd(&mut vcd).unwrap();
    vcd
}

impl Run {
    /// Checks the exit status, and that the text has these parts in this order.
    #[track_caller]
    pub fn gives(&self, status: i32, parts: &[&str]) -> &Self {
        assert_eq!(self.status, status, "\n{}", self.text);
        parts.iter().fold(&self.text[..], |rest, part| match rest.split_once(part) {
            Some((_, rest)) => rest,
            None => panic!("`{part}` is missing or out of order in:\n{}", self.text),
        });
        self
    }

    #[track_caller]
    pub fn lacks(&self, part: &str) -> &Self {
        assert!(!self.text.contains(part), "`{part}` stands in:\n{}", self.text);
        self
    }

    #[track_caller]
    pub fn shows(&self, screen: &Screen) -> &Self {
        assert!(self.text.contains(&screen.to_string()), "expected\n{screen}\nin\n{}", self.text);
        self
    }

    #[track_caller]
    pub fn lights(&self, dots: &Dots) {
        let marked: Vec<_> = self.marks().iter().map(|mark| Dot::new(mark.0, mark.1)).collect();
        assert_eq!(marked, dots.lit(), "\n{}", self.text);
    }

    /// The SEG, the COM and the letter of each marked dot in the table.
    pub fn marks(&self) -> BTreeSet<(u16, u8, char)> {
        let (mut segs, mut marks) = (Vec::new(), BTreeSet::new());
        for line in self.text.lines() {
            let mut words = line.split_whitespace();
            match words.next().unwrap_or_default() {
                "SEG" => segs = words.map(|seg| seg.parse().unwrap()).collect(),
                label => {
                    let Some(com) = label.strip_prefix("COM") else { continue };
                    let cells =
                        segs.iter().zip(words.flat_map(str::chars)).filter(|cell| cell.1 != '.');
                    marks.extend(cells.map(|(&seg, letter)| (seg, com.parse().unwrap(), letter)));
                }
            }
        }
        marks
    }

    pub fn file(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.folder.path().join(name)).unwrap()
    }

    /// Reads a plain PBM.
    pub fn pbm(&self, name: &str) -> Screen {
        let text = String::from_utf8(self.file(name)).unwrap();
        assert!(text.lines().all(|line| line.len() <= 70));
        let words: Vec<&str> = text.split_whitespace().collect();
        let (width, height): (u32, u32) = (words[1].parse().unwrap(), words[2].parse().unwrap());
        assert_eq!((words[0], words.len() as u32), ("P1", 3 + width * height));
        Screen::from_fn(width, height, |x, y| words[(3 + y * width + x) as usize] == "1")
    }
}
