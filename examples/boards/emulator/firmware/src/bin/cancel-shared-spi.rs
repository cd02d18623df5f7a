//! Drops flushes of an ST7565R on embassy's shared SPI device, which raises chip select in mid-byte.
#![no_std]
#![no_main]

use embassy_embedded_hal::shared_bus::asynch::spi::SpiDevice;
use embassy_executor::Spawner;
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use firmware::spi::at_each_clock;
use pico as _;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    at_each_clock(async |display, spi, cs| {
        let bus = Mutex::<NoopRawMutex, _>::new(spi);
        display.run_trials(SpiDevice::new(&bus, cs)).await;
    })
    .await;
}
