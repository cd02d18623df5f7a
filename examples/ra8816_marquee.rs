//! Runs a line of text across a model of the RA8816, first by a timer and then by the chip.
//!
//! `cargo run --example ra8816_marquee [-- TEXT]`

use std::error::Error;
use std::io::{IsTerminal, Write};
use std::process::ExitCode;
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal_async::delay::DelayNs;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin};
use ra8816::asynch::Ra8816;
use ra8816::bus::{Serial, SerialPins};
use ra8816::{AutoScroll, Interrupts, Marquee, Scroll, ScrollDirection};
use ra8816::{Bias, Config, Exact, Font, Ratio, RomText, TextMemory, TextStyle, checked, timing};

type Lcd<'a> = Ra8816<'a, Serial<Pin, Pin, Delay>, Exact<16, 32>, RomText<'a, Delay>>;
type Outcome = Result<(), Box<dyn Error>>;

const GLASS: Config =
    checked!(Config::builder(128, 32).bias(Bias::OneSixth).ratio(Ratio::X4_0).contrast(12).build());
const STYLE: TextStyle = TextStyle::new(Font::Large);

/// The MCU sets the pace. This needs no read and no INT, and the rest of the screen may change.
async fn by_timer(
    lcd: &mut Lcd<'_>,
    text: &str,
    timer: &mut Delay,
    viewer: &mut Viewer,
) -> Outcome {
    let mut marquee = Marquee::new(text, STYLE);
    let mut moved = 0;
    while marquee.laps() == 0 {
        moved += 2;
        lcd.draw_text("定时器推动", Point::zero(), STYLE.inverse())?;
        write!(lcd, "{moved:6}")?;
        lcd.step_marquee(&mut marquee, 2).await?;
        viewer.look()?;
        timer.delay_ms(16).await;
    }
    Ok(lcd.stop_scroll().await?)
}

/// The chip sets the pace, and the MCU may sleep for 16 pixels at a time.
async fn by_chip(lcd: &mut Lcd<'_>, text: &str, int: &mut Pin, viewer: &mut Viewer) -> Outcome {
    let mut marquee = Marquee::new(text, STYLE);
    lcd.clear_text();
    lcd.draw_text("芯片自动滚动    ", Point::zero(), STYLE.inverse())?;
    lcd.flush().await?;
    lcd.set_interrupts(Interrupts::SCROLL).await?;
    let scroll = Scroll::new(ScrollDirection::Left).through_buffer();
    lcd.start_auto_scroll(AutoScroll::new(scroll, 2, 1)?).await?;
    while marquee.laps() == 0 {
        lcd.feed_marquee(&mut marquee).await?;
        viewer.watch_until_interrupt()?;
        lcd.wait_for_interrupt(int).await?;
    }
    Ok(lcd.stop_scroll().await?)
}

/// Plays the glass as a film on a terminal, and prints a few stills anywhere else.
struct Viewer {
    chip: Ra8816Model,
    frames: u32,
}

impl Viewer {
    const FRAME: Duration = Duration::from_millis(16);

    fn look(&mut self) -> std::io::Result<()> {
        let mut out = std::io::stdout().lock();
        self.frames += 1;
        if out.is_terminal() {
            let screen = self.chip.screen().to_string();
            if self.frames > 1 {
                write!(out, "\x1B[{}A", screen.lines().count())?;
            }
            writeln!(out, "{screen}")?;
            std::thread::sleep(Self::FRAME);
        } else if self.frames % 64 == 0 {
            writeln!(out, "{}", self.chip.screen())?;
        }
        Ok(())
    }

    fn watch_until_interrupt(&mut self) -> std::io::Result<()> {
        while !self.chip.is_interrupting() {
            self.chip.board().advance(Self::FRAME);
            self.look()?;
        }
        Ok(())
    }
}

async fn run(text: &str) -> Outcome {
    let (chip, mut pins) = Ra8816Model::three_wire(Module::new(128, 32, Rom::Gb));
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    let bus = Serial::three_wire(lines, pins.delay.clone(), timing::SERIAL);
    let (mut frame, mut memory) = (Exact::new(), TextMemory::new());
    let mut lcd = Ra8816::new(bus, GLASS, &mut frame).with_text(&mut memory, pins.delay.clone());
    lcd.init(&mut pins.rst, &mut pins.delay).await?;
    lcd.set_window(Rectangle::new(Point::new(0, 16), Size::new(128, 16))).await?;

    let mut viewer = Viewer { chip: chip.clone(), frames: 0 };
    by_timer(&mut lcd, text, &mut pins.delay, &mut viewer).await?;
    by_chip(&mut lcd, text, &mut chip.int_pin(), &mut viewer).await?;
    chip.assert_no_reports();
    Ok(())
}

fn main() -> ExitCode {
    let words: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let text = if words.is_empty() {
        "今天晴，最高气温25℃，东南风三级。".into()
    } else {
        words.join(" ")
    };
    match embassy_futures::block_on(run(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
