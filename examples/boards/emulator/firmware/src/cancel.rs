//! Drops a flush at one time after another, and flushes again at once.

use defmt::unwrap;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{I2C0, PIN_26, PIN_27, PIN_28};
use embassy_rp::{Peri, bind_interrupts, i2c};
use embassy_time::{Duration, Instant, with_timeout};
// Every chip crate has this same trait.
use st7565r::asynch::Lcd;

use crate::plan::TRIALS;

bind_interrupts!(pub struct I2cIrqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

pub fn i2c_config(hertz: u32) -> i2c::Config {
    let mut config = i2c::Config::default();
    config.frequency = hertz;
    config
}

/// The lines to the host.
pub struct Judge {
    mark: Output<'static>,
    dropped: Output<'static>,
    start_over: Input<'static>,
}

impl Judge {
    pub fn new(
        mark: Peri<'static, PIN_26>,
        dropped: Peri<'static, PIN_27>,
        start_over: Peri<'static, PIN_28>,
    ) -> Self {
        Self {
            mark: Output::new(mark, Level::Low),
            dropped: Output::new(dropped, Level::Low),
            start_over: Input::new(start_over, Pull::None),
        }
    }

    /// Runs all trials of one clock rate. `draw` draws a trial's noise.
    ///
    /// The first mark follows an undisturbed flush, and each further one a trial.
    pub async fn run<L: Lcd<BusError: defmt::Format>>(
        &mut self,
        lcd: &mut L,
        mut init: impl AsyncFnMut(&mut L),
        mut draw: impl FnMut(&mut L, u32),
    ) {
        init(lcd).await;
        draw(lcd, TRIALS);
        let start = Instant::now();
        unwrap!(lcd.flush().await);
        let whole_flush = start.elapsed();
        self.pulse_mark();

        for trial in 0..TRIALS {
            draw(lcd, trial);
            let was_dropped = flush_for(lcd, whole_flush * trial / (TRIALS - 5)).await;
            if trial % 2 == 1 {
                // The repair starts with commands, which a plain flush has few of. Drop that too.
                flush_for(lcd, whole_flush * trial / TRIALS / 4).await;
            }
            unwrap!(lcd.flush().await);

            self.dropped.set_level(was_dropped.into());
            self.pulse_mark();
            if self.start_over.is_high() {
                init(lcd).await;
            }
        }
    }

    fn pulse_mark(&mut self) {
        self.mark.set_high();
        self.mark.set_low();
    }
}

/// Says whether the flush was dropped.
async fn flush_for(lcd: &mut impl Lcd<BusError: defmt::Format>, time: Duration) -> bool {
    with_timeout(time, lcd.flush()).await.map(|flushed| unwrap!(flushed)).is_err()
}
