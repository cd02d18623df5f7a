//! Getting the frames and the settings to the chips.

use lcd_common::bus::Kind;

use super::common::SendCommand;
use super::{Interface, Link, Ra8860, Sent, io};
use crate::command::{COLUMNS, Command, ROWS};
use crate::frame::{Frame, Lag};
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
        if self.doubt.covers_settings {
            self.send_drive_settings().await.map_err(Error::Bus)?;
            self.show().await.map_err(Error::Bus)
        } else {
            self.send_frames().await.map_err(Error::Bus)
        }
    }

    /// Everything that follows the start of the supplies, with the display's own switch last.
    #[inline(always)]
    pub(super) async fn show(&mut self) -> Sent<B> {
        if self.doubt.covers_settings {
            self.send_panel_settings().await?;
        }
        self.send_frames().await?;
        self.send_display_switch().await
    }

    /// Sends all settings if they are in doubt, and none of the frame.
    pub(super) async fn settle_doubt(&mut self) -> Sent<B> {
        if self.doubt.covers_settings {
            self.send_drive_settings().await?;
            self.send_panel_settings().await?;
            self.send_display_switch().await?;
        }
        Ok(())
    }

    /// What is set before the supplies start.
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

    /// For supplies that are running already.
    async fn send_drive_settings(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        link.send(Command::power(settings.config.power)).await?;
        link.send(Command::contrast(settings.config.contrast)).await?;
        self.send_timing_settings().await
    }

    /// Whatever calls for these puts RAM in doubt too.
    pub(super) async fn send_panel_settings(&mut self) -> Sent<B> {
        self.forget(Lag::Ram);
        self.send_columns().await?;
        let (mut link, settings, _) = self.parts();
        link.send_all(&settings.panel_commands()).await
    }

    #[inline(always)]
    pub(super) async fn send_columns(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        for chip in 0..CHIPS as u8 {
            link.send(Command::columns(settings.config.columns(chip)).to_chip(chip)).await?;
        }
        Ok(())
    }

    /// The last of the settings.
    async fn send_display_switch(&mut self) -> Sent<B> {
        let (mut link, settings, _) = self.parts();
        link.send(Command::display_on(settings.is_display_on)).await?;
        self.doubt.covers_settings = false;
        Ok(())
    }

    pub(super) async fn send_frames(&mut self) -> Sent<B> {
        let (mut link, settings, frames) = self.parts();
        for (frame, chip) in frames.iter_mut().zip(0..u8::MAX) {
            if frame.lag() != Lag::None {
                link.send_frame(chip, frame, settings.config.columns(chip)).await?;
            }
        }
        Ok(())
    }

    /// Records that every chip may be at least `lag` behind.
    pub(super) fn forget(&mut self, lag: Lag) {
        self.frames.iter_mut().for_each(|frame| frame.lags_by(lag));
    }
}

#[io(AFIT)]
impl<B: Interface, const CHIPS: usize> Link<'_, B, CHIPS> {
    async fn send_frame(&mut self, chip: u8, frame: &mut Frame, columns: u8) -> Sent<B> {
        // The pointer turns round at the last column, so hidden RAM needs all of them for a while.
        let widens = frame.lag() >= Lag::Ram && columns < COLUMNS;
        frame.begin_sending();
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
                self.send(Command::blink_address(site.row, site.segment).to_chip(chip)).await?;
                self.send(Command::blink(on).to_chip(chip)).await?;
            }
        }
        if widens {
            self.send(Command::columns(columns).to_chip(chip)).await?;
        }
        frame.note_sent();
        Ok(())
    }
}
