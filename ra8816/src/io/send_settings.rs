//! Gets the recorded settings to the chip. Whatever fails stays recorded as unsent.

use lcd_common::Error;
use lcd_common::mono::{Memory, Rows};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::register::{ICON_ROW, Register, Registers, SET_UP, field, mode};
use crate::settings::SCROLL_AND_OFFSET;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Sends the settings that the chip may lack, and puts the cursor where it is to be seen.
    pub(super) async fn send_settings(&mut self) -> Sent<B> {
        self.send_registers().await?;
        if self.link.state.lacks(Register::Mode) {
            // Any mode will do, as only its interrupt bit is a setting.
            let mode = self.link.state.mode().unwrap_or(mode::GRAPHICS);
            self.set_mode(mode & !field::BUSY_INTERRUPT.mask).await?;
            self.link.state.setting_sent(Register::Mode);
        }
        self.park_cursor().await
    }

    /// Makes sure that the chip is awake, ready and set as recorded.
    pub(super) async fn begin_direct_access(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        Ok(self.send_registers().await?)
    }

    /// Sends the set-up, and then the two steps that must follow the picture.
    pub(super) async fn send_registers(&mut self) -> Sent<B> {
        self.send_set_up().await?;
        if self.link.state.lacks_auto_scroll() {
            if self.settings.is_on(field::SCROLL_IS_AUTOMATIC) {
                self.link.state.auto_scroll_began();
                self.link.write(Register::Scroll, self.settings.register(Register::Scroll)).await?;
            }
            self.link.state.auto_scroll_sent();
        }
        // The display's switch comes last, so that it shows a finished picture.
        if self.link.state.lacks(Register::Power) {
            self.send_setting(Register::Power).await?;
        }
        Ok(())
    }

    /// Sends what may go before the picture: the registers of [`SET_UP`], and the icons.
    pub(super) async fn send_set_up(&mut self) -> Sent<B> {
        self.wait_for_text().await?;
        if self.link.state.lacks_any(const { Registers::of(&SET_UP) }) {
            if self.link.state.doubts_voltage() {
                self.lower_voltage().await?;
            }
            for &register in &SET_UP {
                if self.link.state.lacks(register) {
                    self.send_setting(register).await?;
                }
            }
        }
        if let Some(cells) = self.link.state.unsent_icons() {
            self.point_at(mode::GRAPHICS, cells.start, Some(ICON_ROW)).await?;
            let icons = self.settings.icons.get(cells.start.into()..cells.end.into());
            self.link.write_memory(icons.unwrap_or_default()).await?;
            self.link.state.icons_sent();
        }
        Ok(())
    }

    /// After a failure the chip may hold an older ratio, or the external divider that a reset
    /// chooses. With the least contrast first, V0 never passes what the program has asked for.
    #[inline(always)]
    async fn lower_voltage(&mut self) -> Sent<B> {
        self.link.state.voltage_lowering_began();
        self.link.write(Register::Contrast, self.settings.get(field::BIAS)).await?;
        self.send_setting(Register::DriveB).await?;
        self.link.state.voltage_lowered();
        Ok(())
    }

    async fn send_setting(&mut self, register: Register) -> Sent<B> {
        let value = self.settings.value_to_send(register, self.link.state.should_sleep());
        self.link.write(register, value).await?;
        self.link.state.setting_sent(register);
        Ok(())
    }

    /// Leaves the automatic scroll until the settings next go out, so that RAM may be written.
    #[inline(always)]
    pub(super) async fn hold_scroll(&mut self) -> Sent<B> {
        if self.link.state.may_auto_scroll() {
            self.link.state.settings_changed(SCROLL_AND_OFFSET);
            self.send_setting(Register::Scroll).await?;
        }
        Ok(())
    }

    pub(super) async fn set_mode(&mut self, mode: u8) -> Sent<B> {
        let interrupt = self.settings.get(field::BUSY_INTERRUPT);
        if self.link.state.mode() != Some(mode | interrupt) {
            let was_unknown = self.link.state.mode_disturbed().is_none();
            if was_unknown && mode & mode::KIND == mode::FULL_WIDTH {
                // Only leaving the full-width mode makes the chip drop half a code.
                self.link.write(Register::Mode, mode::GRAPHICS | interrupt).await?;
            }
            self.link.write(Register::Mode, mode | interrupt).await?;
            self.link.state.mode_restored(Some(mode | interrupt));
        }
        Ok(())
    }

    /// Sets the mode and X, and `y` unless the chip is known to be on that row already.
    pub(super) async fn point_at(&mut self, mode: u8, x: u8, y: Option<u8>) -> Sent<B> {
        self.set_mode(mode).await?;
        self.link.write_pointer(x, y).await
    }
}
