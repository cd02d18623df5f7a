//! Scrolling, blinking and inversion. The chip has one window for all three.

use embedded_graphics_core::primitives::Rectangle;
use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Rows};

use super::{Interface, Ra8816, TextMode, io};
use crate::effects::Window;
use crate::register::{self as reg, blink, scroll};
use crate::settings::{START_SCROLL, all_if, bit};
use crate::{Area, AutoScroll, Error, Scroll};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Places the chip's one window, which scrolls, and is the [`Area::Window`] that blinks or is
    /// inverted. It starts as the whole panel. Placing it stops any scroll.
    ///
    /// Its x and width must be multiples of 8; after a quarter turn, its y and height.
    pub async fn set_window(&mut self, window: Rectangle) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.settings.window = Window::new(&window, self.settings.view)?;
        self.stop_scroll().await
    }

    /// Shows the window moved by `offset` pixels. RAM is kept, and drawing goes on as before.
    ///
    /// The offset must be less than the window's length, with the 16 pixels of the scroll buffer if
    /// that takes part. Across the panel's rows it is 63 at most.
    pub async fn set_scroll(&mut self, scroll: Scroll, offset: u8) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        scroll.check(offset, self.settings.window, self.settings.view)?;
        self.settings.set_scroll(Some((scroll.register(self.settings.view), offset)));
        Ok(self.send_settings().await?)
    }

    /// Has the chip scroll the window by itself. A flush that has anything to send, and `refresh`,
    /// take it back to its start.
    pub async fn start_auto_scroll(&mut self, auto: AutoScroll) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        auto.scroll.check(auto.offset, self.settings.window, self.settings.view)?;
        self.settings.change(reg::SCROLL_SPEED, 0xFF, auto.speed_register);
        self.settings.set_scroll(Some((auto.register(self.settings.view), auto.offset)));
        Ok(self.send_settings().await?)
    }

    /// Holds the automatic scroll where it is, or lets it go on from there.
    pub async fn set_auto_scroll_paused(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        let is_automatic = self.settings.has(reg::SCROLL, scroll::AUTOMATIC);
        InvalidValue::unless(is_automatic, "no automatic scroll was started")?;
        self.settings.record(reg::SCROLL, scroll::RUNS, all_if(!on));
        self.settings.forget(bit(START_SCROLL));
        Ok(self.send_settings().await?)
    }

    /// Ends a scroll of either kind and shows the window unmoved. What an automatic scroll carried
    /// in from its buffer stays until the next flush.
    pub async fn stop_scroll(&mut self) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.settings.set_scroll(None);
        Ok(self.send_settings().await?)
    }

    /// Shows the [inverse area](Self::set_inverse_area) as a negative, or normally. RAM is kept.
    pub async fn set_inverse(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_effect(reg::BLINK, blink::INVERSE, on).await
    }

    /// Chooses what [`set_inverse`](Self::set_inverse) acts on. It starts as the whole screen.
    pub async fn set_inverse_area(&mut self, area: Area) -> Result<(), Error<B::Error>> {
        self.set_effect(reg::WINDOW_HEIGHT, reg::INVERSE_WINDOW_ONLY, area == Area::Window).await
    }

    /// Has the [blink area](Self::set_blink_area) blink, or show steadily.
    pub async fn set_blink(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_effect(reg::BLINK, blink::ON, on).await
    }

    /// Chooses what [`set_blink`](Self::set_blink) acts on. It starts as the whole screen.
    pub async fn set_blink_area(&mut self, area: Area) -> Result<(), Error<B::Error>> {
        self.set_effect(reg::BLINK, blink::WINDOW_ONLY, area == Area::Window).await
    }

    /// Sets the pace of all blinking, the cursor's too: 8 to 128 frames of the LCD's scan, in steps
    /// of 8. It starts at 8.
    pub async fn set_blink_frames(&mut self, frames: u8) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        InvalidValue::unless(
            matches!(frames, 8..=128) && frames % 8 == 0,
            "a blink must take 8 to 128 frames, in steps of 8",
        )?;
        self.set_field(reg::BLINK, blink::TIME, (frames / 8).wrapping_sub(1)).await
    }

    async fn set_effect(
        &mut self,
        register: u8,
        mask: u8,
        on: bool,
    ) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.settings.set(register, mask, all_if(on));
        self.settings.place_window();
        Ok(self.send_settings().await?)
    }
}
