//! Drops flushes of an ST7565R on SPI with DMA.
#![no_std]
#![no_main]

use defmt::unwrap;
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::spi::{self, Phase, Polarity, Spi};
use embassy_rp::{bind_interrupts, dma, peripherals::DMA_CH0};
use embassy_time::Delay;
use embedded_graphics::geometry::Point;
use embedded_hal_bus::spi::ExclusiveDevice;
use firmware::cancel::Judge;
use firmware::glass::noise_bitmap;
use firmware::plan::SPI_CLOCKS_HZ;
use pico as _;
use st7565r::{Exact, asynch::St7565r, bus::Spi4Wire, modules};

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut p = embassy_rp::init(Default::default());
    let mut judge = Judge::new(p.PIN_26, p.PIN_27, p.PIN_28);
    let mut reset = Output::new(p.PIN_21, Level::Low);
    let mut cs = Output::new(p.PIN_17, Level::High);
    let mut a0 = Output::new(p.PIN_20, Level::Low);
    for hertz in SPI_CLOCKS_HZ {
        let mut config = spi::Config::default();
        config.polarity = Polarity::IdleHigh;
        config.phase = Phase::CaptureOnSecondTransition;
        config.frequency = hertz;
        let (sck, mosi, channel) = (p.PIN_18.reborrow(), p.PIN_19.reborrow(), p.DMA_CH0.reborrow());
        let spi = Spi::new_txonly(p.SPI0.reborrow(), sck, mosi, channel, Irqs, config);
        let Ok(device) = ExclusiveDevice::new(spi, &mut cs, Delay);
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(Spi4Wire::new(device, &mut a0), modules::GMG12864, &mut memory);
        let draw = |lcd: &mut St7565r<_, Exact>, trial| {
            lcd.draw_bitmap(&noise_bitmap(trial, &mut [0; 1024]), Point::zero());
        };
        judge
            .run(&mut lcd, async |lcd| unwrap!(lcd.init(&mut reset, &mut Delay).await), draw)
            .await;
    }
}
