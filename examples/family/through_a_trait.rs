//! Drives all four chips with one function, through the `Lcd` trait.
//!
//! `cargo run --example four_through_a_trait`

mod displays;

use displays::{Displays, Frames, Outcome};
use lcd_sim::Model;
// Every chip crate has this same trait and error type.
use st7565r::{Error, Lcd};

/// A day in the life of any display. `chip` is its model, to look at the glass.
fn live_a_day<L: Lcd>(
    name: &str,
    lcd: &mut L,
    chip: &impl Model,
) -> Result<(), Error<L::BusError>> {
    let delay = &mut chip.board().delay();
    let expect = |step: &str, shows: bool| {
        assert_eq!(chip.is_showing(), shows, "{name} after {step}");
        let bytes = chip.board().take_traffic().bytes();
        println!("{name:8} {step:7} {bytes:4} bytes, glass {}", if shows { "on" } else { "off" });
    };
    lcd.flush()?;
    expect("flush", true);
    lcd.sleep(delay)?;
    expect("sleep", false);
    lcd.wake(delay)?;
    expect("wake", true);
    // A static discharge, and its cure.
    chip.scramble(1);
    lcd.refresh(delay)?;
    expect("refresh", true);
    Ok(())
}

#[cfg_attr(test, test)]
fn main() -> Outcome {
    let mut frames: Frames = (st7565r::Exact::new(), ra8816::Exact::new());
    let (mut displays, chips) = Displays::start(&mut frames)?;
    chips.take_traffic();
    displays.draw(42)?;
    live_a_day("ST7565R", &mut displays.st7565r, &chips.st7565r)?;
    live_a_day("RA8816", &mut displays.ra8816, &chips.ra8816)?;
    live_a_day("RA8860", &mut displays.ra8860, &chips.ra8860)?;
    live_a_day("AiP16C23", &mut displays.aip16c23, &chips.aip16c23)?;
    chips.assert_showing(42);
    Ok(())
}
