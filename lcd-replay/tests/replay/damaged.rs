//! No file makes the program panic: it ends with 0, 1 or 2, and says something.

use fastrand::Rng;

use crate::exports::zip;
use crate::formats::wave;
use crate::run::replay;
use crate::wave::Wave;

const CHIPS: [&str; 6] = ["st7565r", "st7567s", "uc1701", "ra8816", "ra8860", "aip16c23"];
const INSERTS: [&str; 14] = [
    "\0",
    "\n",
    "\"",
    ",",
    ";",
    "-",
    "#",
    "$end",
    "$var wire",
    "1e308",
    "NaN",
    "99999999999999999999",
    "\u{FEFF}",
    "通",
];

/// `LCD_REPLAY_CASES` asks for a longer run.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("LCD_REPLAY_CASES").map_or(40, |cases| cases.parse().unwrap())
}

fn damage(file: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut file = file.to_vec();
    for _ in 0..rng.u8(1..4) {
        // Half of the damage goes to the header, where each byte counts for more.
        let reach = if rng.bool() { file.len().min(300) } else { file.len() };
        let at = rng.usize(..=reach);
        let end = file.len().min(at + rng.usize(1..40));
        match rng.u8(..5) {
            0 => file.truncate(at),
            1 => drop(file.drain(at..end)),
            2 => drop(file.splice(at..at, INSERTS[rng.usize(..INSERTS.len())].bytes())),
            3 => drop(file.splice(at..at, file[at..end].to_vec())),
            _ => file[at..end].iter_mut().take(2).for_each(|byte| *byte ^= 1 << rng.u8(..8)),
        }
    }
    file
}

#[track_caller]
fn assert_survives(file: &[u8], options: &str, seed: u64) {
    let run = replay(file, &format!("{options} --log --ram ram.pbm"));
    let is_sound =
        (0..=2).contains(&run.status) && !run.text.is_empty() && !run.text.contains("panicked");
    assert!(is_sound, "seed {seed} with {options} ended with {}:\n{}", run.status, run.text);
}

#[test]
fn damaged_files() {
    let wave = wave();
    let dated = wave.csv("Time [s]", ",", |time| format!("2024-03-31T12:00:00.{time:09}+02:00"));
    let simulated = format!(
        "$version lcd-sim $end $comment starts 5 ns after power-up $end {}",
        wave.sigrok_vcd(2)
    );
    let files = [
        wave.logic2().into(),
        dated.into(),
        wave.sigrok_csv(1).into(),
        wave.sigrok_vcd(2).into(),
        simulated.into(),
        wave.sr(2),
    ];
    for seed in seeds() {
        let mut rng = Rng::with_seed(seed);
        for file in &files {
            assert_survives(&damage(file, &mut rng), "--chip st7565r", seed);
        }
        let metadata = damage(wave.metadata(2, 1).as_bytes(), &mut rng);
        assert_survives(
            &zip(&[("metadata", &metadata), ("logic-1", &wave.raw(2, 1))]),
            "--chip st7565r",
            seed,
        );
    }
}

#[test]
fn random_edges_on_every_bus() {
    let serial = ["sck", "sda", "sck", "sck", "cs", "a0", "rst", "cs1", "sdo"];
    let parallel =
        ["wr", "e", "a0", "d0", "d1", "d2", "d3", "cs", "rd", "rw", "d4", "d5", "d6", "d7", "rst"];
    for seed in seeds() {
        let mut rng = Rng::with_seed(seed);
        let choices = if seed % 3 == 0 {
            &parallel[..rng.usize(7..=15)]
        } else {
            &serial[..rng.usize(2..=9)]
        };
        let mut names: Vec<&str> = choices.to_vec();
        names.sort_unstable();
        names.dedup();
        let mut wave = Wave::new(
            &names.iter().map(|&name| (name, seed % 4 != 0 && rng.bool())).collect::<Vec<_>>(),
        );
        for _ in 0..rng.usize(..1500) {
            let digits = if rng.u8(..100) == 0 { 12 } else { 4 };
            let longest = 10_i64.pow(rng.u32(..=digits));
            wave.wait(rng.i64(0..=longest));
            let reach = rng.usize(1..=choices.len());
            wave.set(choices[rng.usize(..reach)], rng.bool());
        }
        for chip in [CHIPS[seed as usize % 6], "ra8816"] {
            assert_survives(wave.logic2().as_bytes(), &format!("--chip {chip}"), seed);
        }
    }
}
