//! Expectations for embedded-hal-mock, as a list of transfers.

use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction as Transfer};
use st7565r::bus::Spi4Wire;
use st7565r::{Config, Exact, St7565r, modules};

pub type Bus = Spi4Wire<Spi<u8>, Pin>;

/// The settings of an upright LCM12864-14.
pub const SETTINGS: [u8; 11] = [0xA2, 0xA0, 0xC8, 0xF8, 0x00, 0x24, 0x81, 0x28, 0x2F, 0x40, 0xA6];
/// Leaving power save, with the display on.
pub const SHOW: [u8; 4] = [0xA4, 0xAD, 0x00, 0xAF];

/// Transfers, each with the level of A0.
#[derive(Clone, Default)]
pub struct Expect(Vec<(State, Vec<u8>)>);

impl Expect {
    pub fn nothing() -> Self {
        Self::default()
    }

    pub fn command(mut self, bytes: &[u8]) -> Self {
        self.0.push((State::Low, bytes.into()));
        self
    }

    pub fn data(mut self, bytes: &[u8]) -> Self {
        self.0.push((State::High, bytes.into()));
        self
    }

    /// All RAM under a blank 128x64 frame on columns 0 to 127: first the hidden parts.
    pub fn blank_ram(self) -> Self {
        let pages = 0xB0..=0xB7;
        let hidden =
            pages.clone().fold(self, |all, page| all.command(&[page, 0x18, 0x00]).data(&[0; 4]));
        let icons = hidden.command(&[0xB8, 0x10, 0x00]).data(&[0; 132]);
        pages.fold(icons, |all, page| all.command(&[page, 0x10, 0x00]).data(&[0; 128]))
    }

    pub fn then(mut self, others: Self) -> Self {
        self.0.extend(others.0);
        self
    }

    /// Hands `run` a bus, and checks that it carried these transfers and no others.
    pub fn during(self, run: impl FnOnce(Bus)) {
        let levels: Vec<_> = self.0.iter().map(|(level, _)| Level::set(*level)).collect();
        let transaction = |(_, bytes)| {
            [Transfer::transaction_start(), Transfer::write_vec(bytes), Transfer::transaction_end()]
        };
        let transfers: Vec<_> = self.0.into_iter().flat_map(transaction).collect();
        let (mut spi, mut a0) = (Spi::new(&transfers), Pin::new(&levels));
        run(Spi4Wire::new(spi.clone(), a0.clone()));
        spi.done();
        a0.done();
    }

    /// The same for what follows `init` on an LCM12864-14.
    pub fn after_init(self, run: impl FnOnce(&mut St7565r<Bus>)) {
        self.after_init_with(modules::LCM12864_14, &SETTINGS, run);
    }

    pub fn after_init_with(
        self,
        config: Config,
        settings: &[u8],
        run: impl FnOnce(&mut St7565r<Bus>),
    ) {
        Self::nothing().command(settings).blank_ram().command(&SHOW).then(self).during(|bus| {
            let mut memory = Exact::new();
            let mut lcd = St7565r::new(bus, config, &mut memory);
            with_reset(&[State::Low, State::High], &[1, 1], |reset, delay| {
                lcd.init(reset, delay).unwrap();
            });
            run(&mut lcd);
        });
    }
}

/// Hands `run` a reset pin and a delay, and checks their use. Each wait must be one tick of a
/// 32,768 Hz timer longer than the datasheet's.
pub fn with_reset(
    levels: &[State],
    waits_ms: &[u32],
    run: impl FnOnce(&mut Pin, &mut CheckedDelay),
) {
    let mut reset = Pin::new(&levels.iter().map(|level| Level::set(*level)).collect::<Vec<_>>());
    let mut delay = CheckedDelay::new(
        &waits_ms.iter().map(|ms| Wait::delay_us(ms * 1_000 + 31)).collect::<Vec<_>>(),
    );
    run(&mut reset, &mut delay);
    reset.done();
    delay.done();
}
