//! A driver on a mock bus that expects exact transfers.

use aip16c23::bus::I2c;
use aip16c23::{Aip16c23, Config, Layout, Supply};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};

pub const ADDRESS: u8 = 0b011_1110;

pub type Lcd = Aip16c23<I2c<Mock>>;

pub fn config(layout: Layout) -> Config {
    Config::builder(layout, Supply::Internal).build().unwrap()
}

pub fn write(bytes: &[u8]) -> Transaction {
    Transaction::write(ADDRESS, bytes.to_vec())
}

pub fn ram(address: u8, bytes: &[u8]) -> Transaction {
    write(&[&[0x80, address], bytes].concat())
}

/// The settings of [`config`] at 1/4 duty.
pub fn settings() -> Vec<Transaction> {
    [[0x82, 0x00], [0x86, 0x00], [0x8A, 0x30], [0x88, 0x00]].map(|bytes| write(&bytes)).to_vec()
}

/// What `init` sends for [`config`] at 1/4 duty, with this RAM.
pub fn everything(bytes: &[u8; 28]) -> Vec<Transaction> {
    [settings(), vec![ram(0, bytes), write(&[0x84, 0x03])]].concat()
}

/// Runs `calls` on a new driver, which must make exactly the transfers in `expected`.
pub fn from_new(config: Config, expected: &[Transaction], calls: impl FnOnce(&mut Lcd)) {
    let mut lcd = Aip16c23::new(I2c::new(Mock::new(expected)), config);
    calls(&mut lcd);
    lcd.release().release().done();
}

/// The same, after `init` at 1/4 duty.
pub fn after_init(expected: &[Transaction], calls: impl FnOnce(&mut Lcd)) {
    let expected = [&everything(&[0; 28]), expected].concat();
    from_new(config(Layout::Lqfp64_55x4), &expected, |lcd| {
        lcd.init(&mut NoopDelay).unwrap();
        calls(lcd);
    });
}
