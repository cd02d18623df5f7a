//! Holds all four drivers in a struct, `Displays`, and counts on all four glasses.
//!
//! `cargo run --example four_in_a_struct`

mod displays;

use displays::{Displays, Frames, Outcome};

#[cfg_attr(test, test)]
fn main() -> Outcome {
    let mut frames: Frames = (st7565r::Exact::new(), ra8816::Exact::new());
    let (mut displays, chips) = Displays::start(&mut frames)?;
    chips.take_traffic();
    for number in 38..=42 {
        displays.draw(number)?;
        displays.st7565r.flush()?;
        displays.ra8816.flush()?;
        displays.ra8860.flush()?;
        displays.aip16c23.flush()?;
        chips.assert_showing(number);
        println!("All four show {number}, for {:?} bytes.", chips.take_traffic());
    }
    Ok(())
}
