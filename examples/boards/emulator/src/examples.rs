//! What each of the four programs must show, and when.

use std::fs;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Text};
use embedded_hal::i2c::I2c;
use lcd_common::glass::{Outputs, glass};
use lcd_common::mono::TestPicture;
use lcd_sim::Screen;
use lcd_sim::segment::Artwork;

use crate::pico::Pico;
use crate::program::Program;
use crate::wirings::{self, SENSOR_ADDRESS};

pub const AIP16C23_DOTS: Outputs = Outputs::new("the AiP16C23", 0..=54, 4);
pub const RA8860_DOTS: Outputs = Outputs::new("the RA8860", 0..=79, 2);

// The thermometer's glass.
glass! {
    const METER on AIP16C23_DOTS;
    field TEMPERATURE = [
        cell[0: F G E D, 1: A B C _],
        cell[2: F G E D, 3: A B C _],
        cell[4: F G E D, 5: A B C DP],
        cell[6: F G E D, 7: A B C _],
    ];
    icon CELSIUS = (7, 3);
}

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// Fails unless the screen is what embedded-graphics makes of `scene` with no driver in between.
fn expect_screen(shown: &Screen, scene: &impl Drawable<Color = BinaryColor>) -> Result<()> {
    let mut expected = Screen::new(shown.width(), shown.height());
    let Ok(_) = scene.draw(&mut expected);
    shown.compare(&expected).map_err(|mismatch| anyhow!("a wrong picture: {mismatch}"))
}

fn show(screen: &Screen, pictures: &Path, name: &str) -> Result<()> {
    println!("{screen}");
    fs::create_dir_all(pictures)?;
    Ok(screen.picture().save_png(pictures.join(name))?)
}

pub fn st7565r_async(program: &Program, pictures: &Path) -> Result<()> {
    let (chip, wiring) = wirings::st7565r_spi();
    let mut pico = Pico::start(program, wiring)?;
    pico.run_until(ms(1_000))?;
    show(&chip.screen(), pictures, "st7565r-test-picture.png")?;
    pico.check_log_and_rules()?;
    expect_screen(&chip.screen(), &TestPicture)?;

    // The clock starts after three seconds. Its first `refresh` falls into the 60th.
    let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
    for seconds in 0..=61 {
        pico.run_until(ms(3_500 + 1_000 * seconds))?;
        let time = format!("00:{:02}:{:02}", seconds / 60, seconds % 60);
        let text = Text::with_alignment(&time, Point::new(63, 37), style, Alignment::Center);
        expect_screen(&chip.screen(), &text).with_context(|| format!("the clock at {time}"))?;
    }
    show(&chip.screen(), pictures, "st7565r-clock.png")?;
    pico.check_log_and_rules()
}

pub fn aip16c23_shared_i2c(program: &Program, pictures: &Path) -> Result<()> {
    let (chip, wiring) = wirings::aip16c23_with_sensor();
    let mut pico = Pico::start(program, wiring)?;
    pico.run_until(ms(1_000))?;
    pico.check_log_and_rules()?;
    let dots = chip.dots();
    ensure!(AIP16C23_DOTS.dots().all(|dot| dots.is_lit(dot)), "not every segment is lit");

    let artwork = Artwork::new(&METER);
    // An LM75 counts in 256ths of a degree.
    for (time, register, expected) in
        [(2_500, [0x17, 0x80], "23.5"), (3_500, [0xF6, 0x00], "-10.0")]
    {
        // A second master sets the temperature while the program waits.
        pico.board().i2c().write(SENSOR_ADDRESS, &[0, register[0], register[1]])?;
        pico.run_until(ms(time))?;
        println!("{}", artwork.terminal(&chip.dots(), 60));
        let shown = chip.text(TEMPERATURE);
        ensure!(shown == expected, "the glass shows {shown:?}, not {expected:?}");
        ensure!(chip.dots().shows(CELSIUS), "the unit is not lit");
    }
    fs::create_dir_all(pictures)?;
    artwork.picture(&chip.dots()).save_png(pictures.join("aip16c23-temperature.png"))?;
    pico.check_log_and_rules()
}

pub fn ra8860_three_wire(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::ra8860_three_wire();
    let mut pico = Pico::start(program, wiring)?;
    let mut seen = Vec::new();
    for second in 0..16 {
        pico.run_until(ms(900 + 1_000 * second))?;
        pico.check_log_and_rules()?;
        // The program logs a colour only when it has read it back.
        let read_back = pico.log.pop().context("the program read no colour back")?.text;
        for dot in RA8860_DOTS.dots() {
            let shown = chip.color(dot).map_or("nothing".to_owned(), |color| format!("{color:?}"));
            ensure!(shown == read_back, "{dot} shows {shown}, but {read_back} was read back");
        }
        ensure!(!seen.contains(&read_back), "{read_back} came twice");
        seen.push(read_back);
    }
    println!("All 160 dots showed each colour, as read back: {}", seen.join(", "));
    Ok(())
}

pub fn ra8816_keypad(program: &Program, pictures: &Path) -> Result<()> {
    let (chip, wiring) = wirings::ra8816_8080();
    let mut pico = Pico::start(program, wiring)?;
    pico.run_until(ms(1_000))?;
    show(&chip.screen(), pictures, "ra8816-test-picture.png")?;
    pico.check_log_and_rules()?;
    expect_screen(&chip.screen(), &TestPicture)?;

    pico.run_until(ms(3_500))?;
    pico.log.clear();
    let mut expect_event = |time, event: String| {
        pico.run_for(time)?;
        pico.check_log_and_rules()?;
        let logged: Vec<_> = pico.log.drain(..).map(|line| line.text).collect();
        ensure!(logged == [&*event], "a missed key: expected {event}, but got {logged:?}");
        let text = chip.text();
        let lines: Vec<_> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        ensure!(lines == ["Press a key", &event], "after {event} the screen shows {lines:?}");
        Ok(())
    };
    for key in 0..20 {
        chip.press_key(key);
        expect_event(ms(60), format!("Press({key})"))?;
        if key == 19 {
            expect_event(ms(1_200), format!("LongPress({key})"))?;
        }
        chip.release_key(key);
        expect_event(ms(60), format!("Release({key})"))?;
    }
    show(&chip.screen(), pictures, "ra8816-keypad.png")
}
