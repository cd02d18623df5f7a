//! A clock whose time is set with two buttons, on a model of the AiP16C23.
//!
//! `cargo run --example clock` plays a few presses, and writes `target/clock.png`.

use std::error::Error;

use aip16c23::bus::I2c;
use aip16c23::glass::{Field, GlassError, GlassTarget, glass};
use aip16c23::{Aip16c23, Config, Layout, Supply, checked};
use embedded_hal::delay::DelayNs;
use lcd_sim::Model;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::segment::Artwork;

const LAYOUT: Layout = Layout::Lqfp64_55x4;
const BOARD: Config = checked!(Config::builder(LAYOUT, Supply::VlcdPin).build());

glass! {
    const FACE on LAYOUT.outputs();
    // The tens of the hours are only ever 1 or 2, so four of their segments share a dot.
    field TIME = [
        cell[0: A+D+E+G B C],
        cell[1: F G E D, 2: A B C COL],
        cell[3: F G E D, 4: A B C],
        cell[5: F G E D, 6: A B C],
    ];
    icon SET = (0, 3);
}

// Unlike `part`, `digits` leaves the colon after the hours alone.
const HOURS: Field = TIME.digits(0, 2).unwrap();
const MINUTES: Field = TIME.digits(2, 2).unwrap().zero_pad(2);

/// The clock ticks twice a second.
const TICK_MS: u32 = 500;
const TICKS_A_MINUTE: u8 = 120;

#[derive(Clone, Copy, Debug)]
enum Button {
    /// Goes from the running clock to the hours, to the minutes, and back.
    Mode,
    /// Counts up the digits that blink.
    Up,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Running,
    SettingHours,
    SettingMinutes,
}

struct Clock {
    hours: u8,
    minutes: u8,
    ticks: u8,
    mode: Mode,
}

impl Clock {
    fn tick(&mut self) {
        self.ticks = (self.ticks + 1) % TICKS_A_MINUTE;
        if self.ticks == 0 && self.mode == Mode::Running {
            self.minutes = (self.minutes + 1) % 60;
            self.hours = (self.hours + u8::from(self.minutes == 0)) % 24;
        }
    }

    fn press(&mut self, button: Button) {
        match (button, self.mode) {
            (Button::Mode, Mode::Running) => self.mode = Mode::SettingHours,
            (Button::Mode, Mode::SettingHours) => self.mode = Mode::SettingMinutes,
            (Button::Mode, Mode::SettingMinutes) => self.mode = Mode::Running,
            (Button::Up, Mode::SettingHours) => self.hours = (self.hours + 1) % 24,
            (Button::Up, Mode::SettingMinutes) => self.minutes = (self.minutes + 1) % 60,
            (Button::Up, Mode::Running) => return,
        }
        // The blinking starts again with the digits lit, so that the new value shows at once.
        self.ticks = 0;
    }

    /// The colon blinks while the clock runs. While it is set, the colon stays and digits blink.
    fn draw(&self, lcd: &mut impl GlassTarget) -> Result<(), GlassError> {
        let is_lit_phase = self.ticks % 2 == 0;
        lcd.number(HOURS, self.hours.into(), 0)?;
        lcd.number(MINUTES, self.minutes.into(), 0)?;
        lcd.colon(TIME, is_lit_phase || self.mode != Mode::Running);
        lcd.icon(SET, self.mode != Mode::Running);
        match self.mode {
            Mode::SettingHours if !is_lit_phase => lcd.erase(HOURS),
            Mode::SettingMinutes if !is_lit_phase => lcd.erase(MINUTES),
            _ => {}
        }
        Ok(())
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    // On a real board, these are the HAL's bus and delay, and the presses come from two pins.
    let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let (mode, up) = (Some(Button::Mode), Some(Button::Up));
    let presses = [None, None, mode, None, up, None, mode, None, up, up, None, mode, None, None];

    let mut lcd = Aip16c23::new(I2c::new(pins.i2c), BOARD);
    lcd.init(&mut pins.delay)?;
    let mut clock = Clock { hours: 9, minutes: 58, ticks: 1, mode: Mode::Running };
    for press in presses {
        clock.tick();
        if let Some(button) = press {
            clock.press(button);
        }
        clock.draw(&mut lcd)?;
        lcd.flush()?;

        let name = press.map_or(String::new(), |button| format!("{button:?}"));
        println!("{name:4} [{}]", chip.dots().cells(TIME));
        pins.delay.delay_ms(TICK_MS);
    }

    let artwork = Artwork::new(&FACE);
    println!("{}", artwork.terminal(&chip.dots(), 60));
    std::fs::create_dir_all("target")?;
    artwork.picture(&chip.dots()).save_png("target/clock.png")?;
    chip.assert_no_reports();
    Ok(())
}
