//! Getting the frames and the settings to chips that are running.

use lcd_common::bus::Kind;
use lcd_common::state::Doubt;

use super::common::SendCommand;
use super::{Interface, Link, Ra8860, Sent, io};
use crate::command::{COLUMNS, Command, ROWS};
use crate::frame::Frame;
use crate::state::MemoryDoubt;
use crate::{ChipError, Color, Error};

#[io(AFIT)]
impl<B: Interface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Makes the glass match the frame, colours and blinking alike, in the fewest transfers. Only
    /// the chips whose dots changed are spoken to.
    ///
    /// After an error or a dropped future, the next one still does. It sends the settings and
    /// all RAM, to every chip.
    pub async fn flush(&mut self) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        let result = if self.state.doubts(Doubt::Settings) {
            self.restore_all().await
        } else {
            self.send_changes().await
        };
        result.map_err(Error::Bus)
    }

    async fn restore_all(&mut self) -> Sent<B> {
        self.send_supply_settings().await?;
        self.send_timing_settings().await?;
        self.send_panel_settings().await?;
        self.send_changes().await?;
        self.send_display_switch().await?;
        self.state.all_restored();
        Ok(())
    }

    /// Sends all settings if they are in doubt. RAM waits for the next flush.
    pub(super) async fn restore_settings(&mut self) -> Sent<B> {
        if self.state.doubts(Doubt::Settings) {
            self.send_supply_settings().await?;
            self.send_timing_settings().await?;
            self.send_panel_settings().await?;
            self.send_display_switch().await?;
            self.state.settings_restored();
        }
        Ok(())
    }

    /// The voltage goes first: a chip that has lost its power would start its supplies at 7.4 V.
    async fn send_supply_settings(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        link.restore_framing().await?;
        link.send(Command::contrast(settings.config.contrast)).await?;
        link.send(Command::power(settings.config.power)).await
    }

    /// What figure 9-1 sets before the supplies start.
    pub(super) async fn send_timing_settings(&mut self) -> Sent<B> {
        self.send_duty().await?;
        let (mut link, settings, _) = self.parts();
        link.send_all(&settings.drive_commands()).await
    }

    /// Figure 9-5 sets it on the master, on the slaves, and on the master again.
    pub(super) async fn send_duty(&mut self) -> Sent<B> {
        let duty = Command::duty(self.settings.config.duty);
        self.link().send(duty).await?;
        if CHIPS > 1 {
            self.link().send(duty.to_master()).await?;
        }
        Ok(())
    }

    /// What figure 9-1 sets after the supplies have started.
    pub(super) async fn send_panel_settings(&mut self) -> Sent<B> {
        self.send_columns().await?;
        let (mut link, settings, _) = self.parts();
        link.send_all(&settings.panel_commands()).await
    }

    pub(super) async fn send_columns(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        for chip in 0..CHIPS as u8 {
            link.send(Command::columns(settings.config.columns(chip)).to_chip(chip)).await?;
        }
        Ok(())
    }

    pub(super) async fn send_display_switch(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        link.send(Command::display_on(settings.is_display_on)).await
    }

    /// Sends what was drawn, and whatever else a chip's memories may lack.
    pub(super) async fn send_changes(&mut self) -> Sent<B> {
        let doubts = self.state.memory_doubts();
        let (mut link, settings, frames) = self.parts();
        for (chip, (frame, &doubt)) in frames.iter_mut().zip(&doubts).enumerate() {
            if frame.is_touched() || doubt != MemoryDoubt::None {
                let chip = chip as u8;
                link.send_frame(chip, frame, doubt, settings.config.columns(chip)).await?;
            }
        }
        self.state.picture_restored();
        Ok(())
    }
}

#[io(AFIT)]
impl<B: Interface, const CHIPS: usize> Link<'_, B, CHIPS> {
    async fn send_frame(
        &mut self,
        chip: u8,
        frame: &mut Frame,
        doubt: MemoryDoubt,
        columns: u8,
    ) -> Sent<B> {
        frame.mark_unsent(doubt);
        // The pointer turns round at the last column, so hidden RAM needs all of them for a while.
        let widens = doubt >= MemoryDoubt::Ram && columns < COLUMNS;
        if widens {
            self.send(Command::columns(COLUMNS).to_chip(chip)).await?;
        }
        for row in 0..ROWS {
            let mut start = 0;
            while let Some(run) = frame.first_run(row, start) {
                start = run.end;
                self.send(Command::address(row, run.start as u8).to_chip(chip)).await?;
                self.send(Command::WRITE_RAM.to_chip(chip)).await?;
                for column in run {
                    self.write(chip, Kind::Data, frame.take_byte(row, column as u8)).await?;
                }
            }
        }
        // Stops go first: were there only one blink register, it would end on a blinking dot.
        for on in [false, true] {
            while let Some(site) = frame.take_blink_change(on) {
                self.state.command_began(chip, Command::blink(on).code);
                self.send(Command::blink_address(site.row, site.segment).to_chip(chip)).await?;
                self.send(Command::blink(on).to_chip(chip)).await?;
            }
        }
        if widens {
            self.send(Command::columns(columns).to_chip(chip)).await?;
        }
        frame.mark_sent();
        self.state.memories_restored(chip);
        Ok(())
    }
}
