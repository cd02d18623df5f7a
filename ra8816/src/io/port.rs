//! The eight I/O lines and the EL backlight. In a set of lines, bit n is IOn.

use embedded_hal::digital::PinState;
use lcd_common::gpio::Direction;
use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::{Interface, ReadInterface};
use super::io;
use super::pace::TextMode;
use crate::register::{Register, field};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Makes the lines whose bit is set outputs, and the others inputs, as all are at first.
    pub async fn set_io_outputs(&mut self, lines: u8) -> Result<(), Error<B::Error>> {
        self.set_field(Register::IoDirection.whole(), lines).await
    }

    /// Sets the levels of all lines. An input takes its level on once it becomes an output.
    pub async fn set_io_levels(&mut self, levels: u8) -> Result<(), Error<B::Error>> {
        self.set_field(Register::IoData.whole(), levels).await
    }

    /// The levels that were last set.
    pub fn io_levels(&self) -> u8 {
        self.settings.register(Register::IoData)
    }

    /// Makes one line, 0 to 7, an input or an output.
    pub async fn set_io_direction(
        &mut self,
        line: u8,
        direction: Direction,
    ) -> Result<(), Error<B::Error>> {
        self.set_line(Register::IoDirection, line, direction == Direction::Output).await
    }

    /// Sets the level of one line, 0 to 7.
    pub async fn set_io_level(&mut self, line: u8, level: PinState) -> Result<(), Error<B::Error>> {
        self.set_line(Register::IoData, line, level.into()).await
    }

    /// Lights the EL backlight for 1 second, or an even number up to 30, from now on.
    ///
    /// The datasheet gives these times for a clock of 45 kHz; a faster chip is done sooner.
    /// `refresh` does not start the time anew, and `sleep` and `init` end it.
    pub async fn start_backlight(&mut self, seconds: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(
            seconds == 1 || matches!(seconds, 2..=30) && seconds % 2 == 0,
            "the backlight's time must be 1 second, or an even number up to 30",
        )?;
        self.set_field(Register::Backlight.whole(), field::BACKLIGHT_ON.mask | (seconds / 2)).await
    }

    /// Turns the EL backlight off before its time is up.
    pub async fn stop_backlight(&mut self) -> Result<(), Error<B::Error>> {
        self.set_field(field::BACKLIGHT_ON, 0).await
    }

    async fn set_line(
        &mut self,
        register: Register,
        line: u8,
        on: bool,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let mask = 1u8.checked_shl(line.into());
        let mask = mask.ok_or(InvalidValue::new("an I/O line's number must be 0 to 7"))?;
        let bit = register.field(mask);
        self.set_field(bit, bit.all_if(on)).await
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Reads the levels of all lines.
    pub async fn read_io_levels(&mut self) -> Result<u8, Error<B::Error>> {
        self.read_raw_register(Register::IoData as u8).await
    }
}
