//! Scrolling, blinking and inversion. The chip has one window for all three.

use embedded_graphics_core::primitives::Rectangle;
use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::pace::TextMode;
use crate::effects::{Area, AutoScroll, Scroll};
use crate::register::{Field, Register, field};
use crate::settings::Settings;
use crate::window::Window;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Places the chip's one window, which scrolls, and is the [`Area::Window`] that blinks or is
    /// inverted. It starts as the whole panel. Placing it stops any scroll.
    ///
    /// It is as wide as the glass, or else its x and width are multiples of 8; after a quarter turn,
    /// its y and height. Where the glass starts within a cell, it moves right as
    /// [text does](Self::set_text_position).
    pub async fn set_window(&mut self, window: Rectangle) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.window = Window::new(&window, self.settings.view, self.settings.panel)?;
        self.stop_scroll().await
    }

    /// Shows the window moved by `offset` pixels. RAM is kept, and drawing goes on as before.
    ///
    /// The offset must be less than the window's length, with the 16 pixels of the scroll buffer if
    /// that takes part. Across the panel's rows it is 63 at most. That the chip takes an offset
    /// beyond the window's own length is an assumption.
    pub async fn set_scroll(&mut self, scroll: Scroll, offset: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        scroll.check(offset, self.settings.window, self.settings.view)?;
        self.record(|settings| settings.start_scroll(scroll.register(settings.view), offset));
        self.send_scroll().await
    }

    /// Has the chip scroll the window by itself. A flush that has anything to send, and `refresh`,
    /// take it back to its start.
    pub async fn start_auto_scroll(&mut self, auto: AutoScroll) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        auto.scroll.check(auto.offset, self.settings.window, self.settings.view)?;
        self.record(|settings| {
            settings.set(Register::ScrollSpeed.whole(), auto.speed_register)
                | settings.start_scroll(auto.register(settings.view), auto.offset)
        });
        self.send_scroll().await
    }

    /// Holds the automatic scroll where it is, or lets it go on from there.
    pub async fn set_auto_scroll_paused(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let is_automatic = self.settings.is_on(field::SCROLL_IS_AUTOMATIC);
        InvalidValue::unless(is_automatic, "no automatic scroll was started")?;
        // Only the automatic part goes out, as a write of the manual part would zero the offset.
        _ = self.settings.switch(field::SCROLL_RUNS, !on);
        self.link.state.auto_scroll_changed();
        Ok(self.send_settings().await?)
    }

    /// Ends a scroll of either kind and shows the window unmoved. What an automatic scroll carried
    /// in from its buffer stays until the next flush. What a marquee left in the buffer is blanked.
    pub async fn stop_scroll(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.record(Settings::stop_scroll);
        if let Some(text) = self.layers.text.memory() {
            text.piece.marquee_ended();
            text.has_changed = true;
        }
        self.send_scroll().await
    }

    /// Sends the settings, once the scroll buffer holds no text that was cleared.
    #[inline(always)]
    async fn send_scroll(&mut self) -> Result<(), Error<B::Error>> {
        if self.layers.text.memory().is_some_and(|text| text.piece.needs_blanking()) {
            self.send_set_up().await?;
            self.send_marquee_piece().await?;
        }
        Ok(self.send_settings().await?)
    }

    /// Shows the [inverse area](Self::set_inverse_area) as a negative, or normally. RAM is kept.
    pub async fn set_inverse(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_effect(field::INVERSE_ON, on).await
    }

    /// Chooses what [`set_inverse`](Self::set_inverse) acts on. It starts as the whole screen.
    pub async fn set_inverse_area(&mut self, area: Area) -> Result<(), Error<B::Error>> {
        self.set_effect(field::INVERSE_WINDOW_ONLY, area == Area::Window).await
    }

    /// Has the [blink area](Self::set_blink_area) blink, or show steadily.
    pub async fn set_blink(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_effect(field::BLINK_ON, on).await
    }

    /// Chooses what [`set_blink`](Self::set_blink) acts on. It starts as the whole screen.
    pub async fn set_blink_area(&mut self, area: Area) -> Result<(), Error<B::Error>> {
        self.set_effect(field::BLINK_WINDOW_ONLY, area == Area::Window).await
    }

    /// Sets the pace of all blinking, the cursor's too: 8 to 128 frames of the LCD's scan, in steps
    /// of 8. It starts at 8.
    pub async fn set_blink_frames(&mut self, frames: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(
            matches!(frames, 8..=128) && frames % 8 == 0,
            "a blink must take 8 to 128 frames, in steps of 8",
        )?;
        self.set_field(field::BLINK_TIME, (frames / 8).wrapping_sub(1)).await
    }

    async fn set_effect(&mut self, switch: Field, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.record_field(switch, switch.all_if(on));
        self.record(Settings::place_window);
        Ok(self.send_settings().await?)
    }
}
