//! The ST7565R's trials, for any `SpiDevice` over embassy-rp's SPI with DMA.

use defmt::unwrap;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, SPI0};
use embassy_rp::spi::{Async, Config, Phase, Polarity, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::Delay;
use embedded_graphics::geometry::Point;
use embedded_hal_async::spi::SpiDevice;
use st7565r::{Exact, asynch::St7565r, bus::Spi4Wire, modules};

use crate::cancel::Judge;
use crate::glass::noise_bitmap;
use crate::plan::SPI_CLOCKS_HZ;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

/// All of the display's wiring but the SPI and its chip select.
pub struct Display {
    judge: Judge,
    a0: Output<'static>,
    reset: Output<'static>,
}

impl Display {
    pub async fn run_trials(&mut self, device: impl SpiDevice<Error: defmt::Format>) {
        let Self { judge, a0, reset } = self;
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(Spi4Wire::new(device, a0), modules::GMG12864, &mut memory);
        let draw = |lcd: &mut St7565r<_, Exact>, trial| {
            lcd.draw_bitmap(&noise_bitmap(trial, &mut [0; 1024]), Point::zero());
        };
        judge.run(&mut lcd, async |lcd| unwrap!(lcd.init(reset, &mut Delay).await), draw).await;
    }
}

/// Hands `run` the display, the SPI and its chip select, once for each clock rate.
pub async fn at_each_clock(
    mut run: impl AsyncFnMut(&mut Display, Spi<'_, SPI0, Async>, &mut Output<'static>),
) {
    let mut p = embassy_rp::init(Default::default());
    let mut cs = Output::new(p.PIN_17, Level::High);
    let mut display = Display {
        judge: Judge::new(p.PIN_26, p.PIN_27, p.PIN_28),
        a0: Output::new(p.PIN_20, Level::Low),
        reset: Output::new(p.PIN_21, Level::Low),
    };
    for hertz in SPI_CLOCKS_HZ {
        let mut config = Config::default();
        (config.polarity, config.phase) = (Polarity::IdleHigh, Phase::CaptureOnSecondTransition);
        config.frequency = hertz;
        let (sck, mosi, channel) = (p.PIN_18.reborrow(), p.PIN_19.reborrow(), p.DMA_CH0.reborrow());
        let spi = Spi::new_txonly(p.SPI0.reborrow(), sck, mosi, channel, Irqs, config);
        run(&mut display, spi, &mut cs).await;
    }
}
