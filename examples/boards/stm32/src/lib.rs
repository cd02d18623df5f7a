//! An RA8860 on the SPI hardware of an STM32, with embassy-stm32's words of 10 and 9 bits.
//!
//! Set the SPI to mode 3, the highest bit first, and at most 5 MHz. The F1, F2, F4, L0 and L1 have
//! no such words; use `Serial` there.
#![no_std]

use embassy_stm32::dma::word::{U9, U10};
use embassy_stm32::gpio::Output;
use embassy_stm32::mode::{Async, Blocking};
use embassy_stm32::spi::{Spi, mode::Master};
use embedded_hal_bus::spi::ExclusiveDevice;
use ra8860::bus::{Interface, ReadInterface, SpiFrames};
use ra8860::{Color16, Ra8860, asynch, modules};

/// 3-wire, with MOSI on SDA.
pub fn three_wire(
    spi: Spi<'static, Blocking, Master>,
    cs: Output<'static>,
) -> Ra8860<impl Interface, Color16> {
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, cs);
    let bus = SpiFrames::three_wire([device]).with_word_type(U10, |word| word.0);
    Ra8860::new(bus, modules::DATASHEET_DEMO)
}

/// 4-wire type A with DMA. A0 has a line of its own, so a word has 9 bits.
pub fn four_wire_a(
    spi: Spi<'static, Async, Master>,
    cs: Output<'static>,
    a0: Output<'static>,
) -> asynch::Ra8860<impl asynch::Interface, Color16> {
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, cs);
    let bus = SpiFrames::four_wire_a([device], a0).with_word_type(U9, |word| word.0);
    asynch::Ra8860::new(bus, modules::DATASHEET_DEMO)
}

/// 4-wire type B, which can read.
pub fn four_wire_b(
    spi: Spi<'static, Blocking, Master>,
    cs: Output<'static>,
) -> Ra8860<impl ReadInterface, Color16> {
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, cs);
    let bus = SpiFrames::four_wire_b([device]).with_word_type(U10, |word| word.0);
    Ra8860::new(bus, modules::DATASHEET_DEMO)
}
