//! A departure board on three RA8860s that share one I2C bus, run on their models.
//!
//! `cargo run --example cascade` prints the glass and writes `target/cascade.png`.

use std::error::Error;

use lcd_sim::Model;
use lcd_sim::ra8860::{CascadeModel, Module};
use lcd_sim::segment::Artwork;
use ra8860::bus::I2c;
use ra8860::glass::{GlassTarget, glass};
use ra8860::{Color16, Config, Ra8860, checked};

const SEGMENTS: [u8; 3] = [80, 25, 16];
const STRAPS: [u8; 3] = [0b100, 0b110, 0b111];

const BOARD: Config<Color16, 3> =
    checked!(Config::builder().segments(SEGMENTS).straps(STRAPS).v0_millivolts(5_000).build());

// The SEG numbers run on: 0 to 79 are the master's, 80 to 104 the first slave's, and 105 to 120 the
// second's. A field may lie across chips, and so may one character, as on SEG77 to SEG83.
glass! {
    const GLASS on BOARD.outputs();
    field DESTINATION = [
        cell[0: A B, 1: C D, 2: E F, 3: G1 G2, 4: H J, 5: K L, 6: M N],
        cell[7: A B, 8: C D, 9: E F, 10: G1 G2, 11: H J, 12: K L, 13: M N],
        cell[14: A B, 15: C D, 16: E F, 17: G1 G2, 18: H J, 19: K L, 20: M N],
        cell[21: A B, 22: C D, 23: E F, 24: G1 G2, 25: H J, 26: K L, 27: M N],
        cell[28: A B, 29: C D, 30: E F, 31: G1 G2, 32: H J, 33: K L, 34: M N],
        cell[35: A B, 36: C D, 37: E F, 38: G1 G2, 39: H J, 40: K L, 41: M N],
        cell[42: A B, 43: C D, 44: E F, 45: G1 G2, 46: H J, 47: K L, 48: M N],
        cell[49: A B, 50: C D, 51: E F, 52: G1 G2, 53: H J, 54: K L, 55: M N],
    ];
    field STATUS = [
        cell[56: A B, 57: C D, 58: E F, 59: G1 G2, 60: H J, 61: K L, 62: M N],
        cell[63: A B, 64: C D, 65: E F, 66: G1 G2, 67: H J, 68: K L, 69: M N],
        cell[70: A B, 71: C D, 72: E F, 73: G1 G2, 74: H J, 75: K L, 76: M N],
        cell[77: A B, 78: C D, 79: E F, 80: G1 G2, 81: H J, 82: K L, 83: M N],
        cell[84: A B, 85: C D, 86: E F, 87: G1 G2, 88: H J, 89: K L, 90: M N],
        cell[91: A B, 92: C D, 93: E F, 94: G1 G2, 95: H J, 96: K L, 97: M N],
        cell[98: A B, 99: C D, 100: E F, 101: G1 G2, 102: H J, 103: K L, 104: M N],
    ];
    field TIME = [
        cell[105: A B, 106: F G, 107: E C, 108: D],
        cell[109: A B, 110: F G, 111: E C, 112: D COL],
        cell[113: A B, 114: F G, 115: E C, 116: D],
        cell[117: A B, 118: F G, 119: E C, 120: D],
    ];
    icon WARNING = (120, 1);
}

fn main() -> Result<(), Box<dyn Error>> {
    // On a real board, these are the HAL's bus, reset pin and delay.
    let modules = [0, 1, 2].map(|chip| (Module::new(SEGMENTS[chip]), STRAPS[chip]));
    let (chips, mut pins) = CascadeModel::i2c(modules);

    let mut lcd = Ra8860::new(I2c::new(pins.i2c), BOARD);
    lcd.init(&mut pins.rst, &mut pins.delay)?;
    let report = |what: &str| println!("{what}: {} bytes", chips.board().take_traffic().bytes());
    report("init");

    lcd.pen(Color16::NavyBlue).text(DESTINATION, "HAMBURG")?;
    lcd.pen(Color16::Green).text(STATUS, "ON TIME")?;
    lcd.pen(Color16::Black).text(TIME, "14:05")?;
    lcd.flush()?;
    report("first picture");

    lcd.pen(Color16::Red).text(TIME, "14:09")?;
    lcd.flush()?;
    report("a new time, sent to the last chip alone");

    // The slaves fall asleep before the master and wake after it. Drawing works in between.
    lcd.sleep(&mut pins.delay)?;
    lcd.pen(Color16::Orange).text(STATUS, "DELAYED")?;
    lcd.pen(Color16::Red).icon(WARNING, true);
    lcd.blink(WARNING, true);
    lcd.wake(&mut pins.delay)?;
    report("sleep, and wake with a new status");

    let artwork = Artwork::new(&GLASS);
    println!("{}", artwork.terminal(&chips.dots(), 100));
    std::fs::create_dir_all("target")?;
    artwork.picture(&chips.dots()).save_png("target/cascade.png")?;
    chips.assert_no_reports();
    Ok(())
}
