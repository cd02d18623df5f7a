//! Tests an application's screen by the bytes on its bus, with embedded-hal-mock.
//!
//! `cargo test --example test_with_mock`

use aip16c23::bus::I2cBus;
use aip16c23::glass::{GlassTarget, glass};
use aip16c23::{Aip16c23, Config, Error, Layout, Supply, checked};

const LAYOUT: Layout = Layout::Lqfp64_55x4;
pub const BOARD: Config = checked!(Config::builder(LAYOUT, Supply::VlcdPin).build());

glass! {
    const METER on LAYOUT.outputs();
    field TEMPERATURE = [
        cell[0: F G E D, 1: A B C _],
        cell[2: F G E D, 3: A B C DP],
        cell[4: F G E D, 5: A B C _],
    ];
}

/// The application: the temperature in tenths of a degree, or dashes where it does not fit.
pub fn show<B: I2cBus>(lcd: &mut Aip16c23<B>, tenths: i32) -> Result<(), Error<B::Error>> {
    lcd.number(TEMPERATURE, tenths, 1).or_else(|_| lcd.text(TEMPERATURE, "---"))?;
    lcd.flush()
}

#[cfg(test)]
mod tests {
    use aip16c23::bus::I2c;
    use embedded_hal::i2c::ErrorKind;
    use embedded_hal_mock::eh1::delay::NoopDelay;
    use embedded_hal_mock::eh1::i2c::{Mock, Transaction};

    use super::*;

    fn write(bytes: &[u8]) -> Transaction {
        Transaction::write(0x3E, bytes.to_vec())
    }

    /// A driver after `init`, on a bus that expects `transactions` next.
    fn started(transactions: &[Transaction]) -> Aip16c23<I2c<Mock>> {
        let settings = [[0x82, 0], [0x86, 0], [0x8A, 0], [0x88, 0]].map(|bytes| write(&bytes));
        let blank_ram = write(&[[0x80, 0].as_slice(), &[0; 28]].concat());
        let display_on = write(&[0x84, 0x03]);
        let all = [&settings, [blank_ram, display_on].as_slice(), transactions].concat();
        let mut lcd = Aip16c23::new(I2c::new(Mock::new(&all)), BOARD);
        lcd.init(&mut NoopDelay).unwrap();
        lcd
    }

    // 80h and an address begin a write to RAM. By the pin table, bits 0 to 7 are F G E D A B C DP.

    #[test]
    fn a_new_reading_sends_only_the_digit_that_changed() {
        let mut lcd = started(&[write(&[0x80, 0, 0x3E, 0xE0, 0x5B]), write(&[0x80, 2, 0x5F])]);
        show(&mut lcd, 215).unwrap();
        show(&mut lcd, 216).unwrap();
        lcd.release().release().done();
    }

    #[test]
    fn a_reading_that_does_not_fit_sends_dashes() {
        let mut lcd = started(&[write(&[0x80, 0, 0x02, 0x02, 0x02])]);
        show(&mut lcd, 1000).unwrap();
        lcd.release().release().done();
    }

    #[test]
    fn a_bus_error_reaches_the_caller() {
        let mut lcd = started(&[write(&[0x80, 0, 0x3E, 0xE0, 0x5B]).with_error(ErrorKind::Bus)]);
        assert_eq!(show(&mut lcd, 215), Err(Error::Bus(ErrorKind::Bus)));
        lcd.release().release().done();
    }
}
