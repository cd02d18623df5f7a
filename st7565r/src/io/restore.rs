//! Sending the chip what it may lack, from one setting to everything.

use lcd_common::bus::Kind;
use lcd_common::mono::{Memory, Pages};
use lcd_common::state::Doubt;

use super::common::{CommandDataBus, SendCommand};
use super::{St7565r, io};
use crate::command::{self, Commands};
use crate::settings::Settings;
use crate::{Error, sequence};

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Sends whatever the chip may lack. A strip holds no picture, so that is left to `render`.
    pub(super) async fn update(&mut self) -> Result<(), B::Error> {
        if self.link.state.doubts(Doubt::Picture) {
            self.restore_all(self.settings.placement.pages).await
        } else if M::IS_WHOLE_FRAME && self.memory.may_have_changed() {
            self.send_changes().await
        } else {
            Ok(())
        }
    }

    /// Sends the commands of a setting that is already recorded, or all settings after a failure.
    pub(super) async fn send_setting(
        &mut self,
        commands: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        if self.link.state.doubts(Doubt::Settings) {
            self.restore_settings().await.map_err(Error::Bus)
        } else {
            self.link.send_commands(commands).await.map_err(Error::Bus)
        }
    }

    /// Makes sure that the chip is awake and takes the next byte as a command.
    pub(super) async fn begin_direct_access(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.send_setting(&mut []).await
    }

    pub(super) async fn restore_framing(&mut self) -> Result<(), B::Error> {
        self.link.send_commands(&mut { sequence::RESTORE_FRAMING }).await
    }

    pub(super) async fn restore_settings(&mut self) -> Result<(), B::Error> {
        self.send_set_up().await?;
        if self.link.state.should_sleep() {
            self.enter_power_save().await?;
        } else {
            self.leave_power_save().await?;
        }
        self.link.state.settings_restored();
        Ok(())
    }

    /// Restores a chip that is to be awake. The display's own switch comes last, so that no noise
    /// ever shows.
    #[inline(never)]
    pub(super) async fn restore_all(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        self.send_set_up_and_ram(frame_pages).await?;
        self.leave_power_save().await?;
        self.link.state.all_restored();
        Ok(())
    }

    /// Restores a chip that is to sleep. It stands apart so that `init` and `flush` link no power save.
    pub(super) async fn restore_all_asleep(&mut self) -> Result<(), B::Error> {
        self.send_set_up_and_ram(self.settings.placement.pages).await?;
        self.enter_power_save().await?;
        self.link.state.all_restored();
        Ok(())
    }

    /// All RAM outside the first `frame_pages` of the frame is blanked.
    #[inline(always)]
    async fn send_set_up_and_ram(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        self.send_set_up().await?;
        self.send_surround(frame_pages).await?;
        if M::IS_WHOLE_FRAME {
            self.memory.forget();
            self.send_changes().await?;
        }
        Ok(())
    }

    async fn send_set_up(&mut self) -> Result<(), B::Error> {
        let was_just_reset = self.link.state.was_just_reset();
        self.send_sequence(|commands, settings| {
            if !was_just_reset {
                commands.add_pair(sequence::RESTORE_FRAMING);
            }
            sequence::set_up(commands, settings);
        })
        .await
    }

    pub(super) async fn enter_power_save(&mut self) -> Result<(), B::Error> {
        self.send_sequence(sequence::enter_power_save).await
    }

    pub(super) async fn leave_power_save(&mut self) -> Result<(), B::Error> {
        self.send_sequence(sequence::leave_power_save).await?;
        if self.settings.lights_all_points() {
            self.link.send(command::all_points(true)).await?;
        }
        Ok(())
    }

    /// Sends one of the lists in [`sequence`] as one transfer.
    pub(super) async fn send_sequence(
        &mut self,
        sequence: impl FnOnce(&mut Commands, &Settings),
    ) -> Result<(), B::Error> {
        let mut commands = Commands::default();
        sequence(&mut commands, &self.settings);
        self.link.write(Kind::Command, commands.bytes()).await
    }
}
