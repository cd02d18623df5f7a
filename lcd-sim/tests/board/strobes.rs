//! A write strobe that CS cuts short, on a bus whose table wants CS to outlast it.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use lcd_sim::Model;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};

#[test]
fn it_writes_nothing_and_is_reported_unless_a_reset_follows() {
    for (resets, broken) in [(true, &[][..]), (false, &["ra8816.timing"])] {
        let (chip, mut pins) = Ra8816Model::i8080(Module::new(128, 64, Rom::Gb));
        pins.delay.delay_ms(150);
        for pin in [&mut pins.cs, &mut pins.wr] {
            pin.set_low().unwrap();
            pins.delay.delay_us(1);
        }
        pins.cs.set_high().unwrap();
        pins.wr.set_high().unwrap();
        assert_eq!(chip.board().traffic().bytes(), 0);

        pins.rst.set_state((!resets).into()).unwrap();
        pins.delay.delay_ms(30);
        pins.rst.set_high().unwrap();
        pins.delay.delay_ms(150);
        for pin in [&mut pins.cs, &mut pins.wr] {
            pin.set_low().unwrap();
            pins.delay.delay_us(1);
        }
        assert_eq!(chip.board().broken_rules(), broken);
    }
}
