//! The words of figures 7-3, 7-5 and 7-7 on SPI hardware, and the async driver's transfers.

use embedded_hal_mock::eh1::digital::State;
use embedded_hal_mock::eh1::{digital, spi};
use ra8860::bus::{Interface, SpiFrames};
use ra8860::glass::Dot;
use ra8860::{Color8, Ra8860};

use crate::script::{builder, repair};

fn under_chip_select(words: impl IntoIterator<Item = spi::Transaction<u16>>) -> spi::Mock<u16> {
    let framed =
        |word| [spi::Transaction::transaction_start(), word, spi::Transaction::transaction_end()];
    spi::Mock::new(&words.into_iter().flat_map(framed).collect::<Vec<_>>())
}

fn write(word: u16) -> spi::Transaction<u16> {
    spi::Transaction::write_vec(vec![word])
}

/// What the first call after `resume` starts with, as A0 and a byte.
fn settings() -> Vec<(bool, u16)> {
    let words = format!("00 00 {}", repair(""));
    let bytes = words.split_whitespace().flat_map(|word| word.split(':').enumerate());
    bytes.map(|(index, byte)| (index > 0, u16::from_str_radix(byte, 16).unwrap())).collect()
}

/// A0, then RW, then the byte.
fn ten_bit_settings() -> impl Iterator<Item = spi::Transaction<u16>> {
    settings().into_iter().map(|(is_data, byte)| write(u16::from(is_data) << 9 | byte))
}

fn resumed<B: Interface>(bus: B) -> Ra8860<B> {
    let mut lcd = Ra8860::new(bus, builder().build().unwrap());
    lcd.resume().unwrap();
    lcd
}

#[test]
fn three_wire_words_have_ten_bits() {
    let words = [0b00_1010_0100, 0b10_1111_1010].map(write);
    let mut lcd =
        resumed(SpiFrames::three_wire([under_chip_select(ten_bit_settings().chain(words))]));
    lcd.send_raw_command(0, 0xA4, &[0xFA]).unwrap();
    lcd.release().release()[0].done();
}

#[test]
fn type_a_words_have_nine_bits_and_a0_has_a_line() {
    let frames = [settings(), vec![(false, 0xA4), (true, 0xFA)]].concat();
    let level = |is_data| digital::Transaction::set(if is_data { State::High } else { State::Low });
    let a0 = digital::Mock::new(&frames.iter().map(|frame| level(frame.0)).collect::<Vec<_>>());
    let device = under_chip_select(frames.iter().map(|frame| write(frame.1)));
    let mut lcd = resumed(SpiFrames::four_wire_a([device], a0));
    lcd.send_raw_command(0, 0xA4, &[0xFA]).unwrap();
    let ([mut device], mut a0) = lcd.release().release();
    device.done();
    a0.done();
}

#[test]
fn type_b_reads_in_the_last_eight_clocks() {
    let read = |word| spi::Transaction::transfer_in_place(vec![0b11_0000_0000], vec![word]);
    let words = [write(0x02F), write(0x248), write(0x02E), read(0x3FF), read(0x306)];
    let mut lcd =
        resumed(SpiFrames::four_wire_b([under_chip_select(ten_bit_settings().chain(words))]));
    assert_eq!(lcd.read_dot(Dot::new(16, 1)), Ok(Color8::Blue));
    lcd.release().release()[0].done();
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_sends_the_same_bytes() {
    use embassy_futures::block_on;
    use embedded_hal_mock::eh1::{delay::NoopDelay, i2c};
    use ra8860::{NoResetPin, asynch, bus::I2c, glass::GlassTarget};

    use crate::script::{BLANK_RAM, start_up, transactions};

    let script = format!("00 01 {} 2F:48 2C:07 D2:10 29 10", start_up(BLANK_RAM));
    let words: Vec<_> = script.split(' ').filter(|word| !word.ends_with("ms")).collect();
    let bus = I2c::new(i2c::Mock::new(&transactions(&words.join(" "))));
    let mut lcd = asynch::Ra8860::new(bus, builder().build().unwrap());
    block_on(lcd.init(&mut NoResetPin, &mut NoopDelay)).unwrap();
    lcd.set_dot(Dot::new(16, 1), true);
    block_on(asynch::Lcd::flush(&mut lcd)).unwrap();
    block_on(asynch::Lcd::sleep(&mut lcd, &mut NoopDelay)).unwrap();
    lcd.release().release().done();
}
