//! A settings menu that the RA8816's own keypad drives, on a model of the chip.
//!
//! `cargo run --example ra8816_menu [-- KEYS]`
//!
//! KEYS is what a finger does, in order: `u` and `d` move up and down, and `+` and `-` change the
//! value. `0` holds the minus key for a second, which sets the least value.

use std::process::ExitCode;
use std::time::Duration;

use embedded_graphics::prelude::*;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin};
use ra8816::bus::{Serial, SerialPins};
use ra8816::{Bias, Config, Encoded, Exact, Font, Ra8816, Ratio, RomText, TextMemory, TextStyle};
use ra8816::{Interrupts, Key, KeyEvent, KeyScan, checked, gb2312, timing};

type Lcd<'a> = Ra8816<'a, Serial<Pin, Pin, Delay>, Exact<16, 48>, RomText<'a, Delay>>;
type Error = ra8816::Error<lcd_sim::Error>;

const GLASS: Config =
    checked!(Config::builder(128, 48).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build());

// Four keys on the strobe KST0.
const UP: Key = 0;
const DOWN: Key = 1;
const PLUS: Key = 2;
const MINUS: Key = 3;

struct Item {
    name: Encoded,
    value: u8,
    least: u8,
    most: u8,
}

/// The part that would be firmware.
struct Menu {
    /// The contrast, the backlight's seconds and a temperature.
    items: [Item; 3],
    selected: usize,
}

impl Menu {
    const START: Self = Self {
        items: [
            Item { name: gb2312!("对比度    "), value: 12, least: 0, most: 31 },
            Item { name: gb2312!("背光时间  "), value: 10, least: 1, most: 30 },
            Item { name: gb2312!("目标温度  "), value: 21, least: 16, most: 30 },
        ],
        selected: 0,
    };

    /// Call it when INT is low.
    fn take_keys(&mut self, lcd: &mut Lcd) -> Result<(), Error> {
        while let Some(event) = lcd.read_key_event()? {
            let item = &mut self.items[self.selected];
            match event {
                KeyEvent::Press(UP) => self.selected = self.selected.saturating_sub(1),
                KeyEvent::Press(DOWN) => self.selected = (self.selected + 1).min(2),
                KeyEvent::Press(PLUS) => item.value = (item.value + 1).min(item.most),
                KeyEvent::Press(MINUS) => item.value = item.value.saturating_sub(1).max(item.least),
                KeyEvent::LongPress(MINUS) => item.value = item.least,
                _ => continue,
            }
            let [contrast, backlight, _] = &self.items;
            lcd.set_contrast(contrast.value)?;
            // The timer counts in steps of two seconds.
            lcd.start_backlight(backlight.value.next_multiple_of(2))?;
        }
        self.show(lcd)
    }

    /// Writes every line. The flush sends only the characters that differ.
    fn show(&self, lcd: &mut Lcd) -> Result<(), Error> {
        let plain = TextStyle::new(Font::Large);
        for (index, item) in self.items.iter().enumerate() {
            let style = if index == self.selected { plain.inverse() } else { plain };
            lcd.draw_text(item.name, Point::new(0, 16 * index as i32), style)?;
            write!(lcd, "{:5} ", item.value)?;
        }
        lcd.flush()
    }
}

/// The key, and for how many milliseconds it is held.
fn stroke(letter: char) -> Result<(Key, u64), String> {
    match letter {
        'u' => Ok((UP, 100)),
        'd' => Ok((DOWN, 100)),
        '+' => Ok((PLUS, 100)),
        '-' => Ok((MINUS, 100)),
        '0' => Ok((MINUS, 1200)),
        _ => Err(format!("{letter:?} is no key: use u, d, +, - and 0")),
    }
}

fn run(letters: &str) -> Result<(), Box<dyn std::error::Error>> {
    let strokes = letters.chars().map(stroke).collect::<Result<Vec<_>, _>>()?;
    let (chip, mut pins) = Ra8816Model::four_wire_a(Module::new(128, 48, Rom::Gb));
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    let bus = Serial::four_wire_a(lines, pins.a0, pins.delay.clone(), timing::SERIAL);
    let (mut frame, mut text, mut menu) = (Exact::new(), TextMemory::new(), Menu::START);
    let mut lcd = Ra8816::new(bus, GLASS, &mut frame).with_text(&mut text, pins.delay.clone());
    lcd.init(&mut pins.rst, &mut pins.delay)?;
    lcd.set_key_scan(KeyScan::AUTOMATIC)?;
    lcd.set_interrupts(Interrupts::KEY)?;
    menu.show(&mut lcd)?;
    println!("{}", chip.screen());

    let mut run_for = |milliseconds: u64| -> Result<(), Error> {
        for _ in 0..milliseconds / 10 {
            chip.board().advance(Duration::from_millis(10));
            if chip.is_interrupting() {
                menu.take_keys(&mut lcd)?;
            }
        }
        Ok(())
    };
    for (letter, (key, milliseconds)) in letters.chars().zip(strokes) {
        chip.board().take_traffic();
        chip.press_key(key);
        run_for(milliseconds)?;
        chip.release_key(key);
        run_for(100)?;
        println!("after {letter:?}: {}\n{}", chip.board().traffic(), chip.screen());
    }
    chip.assert_no_reports();
    Ok(())
}

fn main() -> ExitCode {
    let letters: String =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    if let Err(error) = run(if letters.is_empty() { "+dd0" } else { &letters }) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
