//! Drops flushes of an ST7565R on an SPI device that leaves chip select low.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embedded_hal_bus::spi::ExclusiveDevice;
use firmware::spi::at_each_clock;
use pico as _;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    at_each_clock(async |display, spi, cs| {
        let Ok(device) = ExclusiveDevice::new(spi, cs, embassy_time::Delay);
        display.run_trials(device).await;
    })
    .await;
}
