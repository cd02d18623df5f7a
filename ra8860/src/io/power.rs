//! Starting, restoring and stopping the chips.

use lcd_common::power::{PowerState, ResetPin};

use super::common::{Lcd, SendCommand, pulse_reset, run_sequence};
use super::hal::delay::DelayNs;
use super::{Interface, Ra8860, Sent, io};
use crate::command::{self, Command, Power};
use crate::frame::{Frame, Lag};
use crate::{ChipError, Color, Divider, Error, Supply};

#[io(AFIT)]
impl<B: Interface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Resets the chips from any state, starts the supplies, sends the settings and all RAM, and
    /// turns the display on. It waits for about 190 ms in all.
    ///
    /// `reset` is the pin on every chip's /RST, or [`NoResetPin`](crate::NoResetPin). The frame and
    /// the settings are kept, so a second `init` brings the picture back. If it fails, call it again.
    pub async fn init<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>, R::Error>> {
        self.state = PowerState::Uninitialized;
        self.settings.is_display_on = true;
        self.doubt.covers_framing |= !R::IS_WIRED;
        pulse_reset(reset, command::RESET, delay).await.map_err(Error::Pin)?;
        self.start_from_reset(R::IS_WIRED, delay).await.map_err(Error::Bus)
    }

    /// Adopts chips that kept their power while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that or call [`read_frame`](Self::read_frame). If the chips
    /// were left asleep, call [`wake`](Self::wake) before any other call that uses the bus. It never
    /// fails on this chip; the `Result` makes the call the same on all drivers.
    pub fn resume(&mut self) -> Result<(), Error<ChipError<B::Error>>> {
        self.state = PowerState::Awake;
        self.doubt.covers_framing = true;
        self.forget_everything();
        Ok(())
    }

    /// Sends every setting, all RAM and every blink flag again without blanking: the cure for noise
    /// and static. Sleeping chips stay asleep.
    ///
    /// It waits for about 130 ms, since it cannot know whether the supplies had stopped. It starts
    /// them all at once; after a loss of power, `init` starts them in the datasheet's steps.
    pub async fn refresh(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_initialized()?;
        self.forget_everything();
        let result = match self.state {
            PowerState::Awake => self.restore_awake(delay).await,
            PowerState::Asleep => self.restore_asleep(delay).await,
            _ => self.start_from_sleep(delay).await,
        };
        result.map_err(Error::Bus)
    }

    /// Stops the supplies, the display and the oscillator, in 100 ms. The chips keep their RAM and
    /// settings, and drawing goes on working. VDD may be removed after it.
    pub async fn sleep(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_initialized()?;
        let was_running = self.is_known_to_run();
        let was_in_doubt = core::mem::replace(&mut self.doubt.covers_settings, true);
        self.state = PowerState::Asleep;
        if CHIPS > 1 && !was_running {
            // A slave needs the master's clock to fall asleep.
            self.go_idle(delay).await.map_err(Error::Bus)?;
        }
        self.stop(delay).await.map_err(Error::Bus)?;
        self.doubt.covers_settings = was_in_doubt;
        Ok(())
    }

    /// Starts the oscillator and the supplies, sends what was drawn in the meantime, and shows it,
    /// in about 180 ms. On chips that are known to be running it is only a flush.
    pub async fn wake(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_initialized()?;
        if self.is_known_to_run() {
            return self.flush().await;
        }
        self.start_from_sleep(delay).await.map_err(Error::Bus)
    }

    /// Sends the reset command, then starts the chips again with the settings and the frame. If it
    /// fails, `wake` or `refresh` completes it.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.state = PowerState::Waking;
        self.start_from_reset(false, delay).await.map_err(Error::Bus)
    }

    /// Chooses which supplies the master runs itself.
    ///
    /// The supplies must start in order, so the glass goes blank as for [`wake`](Self::wake) and
    /// comes back with the frame. If it fails, `wake` or `refresh` completes it.
    pub async fn set_supply(
        &mut self,
        supply: Supply,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.restart_with(self.settings.config.power.with_supply(supply), delay).await
    }

    /// Chooses the resistors that set the regulator's gain. The supplies start again, as for
    /// [`set_supply`](Self::set_supply).
    pub async fn set_divider(
        &mut self,
        divider: Divider,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.restart_with(self.settings.config.power.with_divider(divider), delay).await
    }

    async fn restart_with(
        &mut self,
        power: Power,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.power = power)?;
        self.doubt.covers_settings = true;
        self.start_from_sleep(delay).await.map_err(Error::Bus)
    }

    fn is_known_to_run(&self) -> bool {
        self.state == PowerState::Awake && !self.doubt.covers_settings
    }

    fn forget_everything(&mut self) {
        self.doubt.covers_settings = true;
        self.forget(Lag::RamAndBlinks);
    }

    async fn start_from_reset(&mut self, was_reset: bool, delay: &mut impl DelayNs) -> Sent<B> {
        self.forget_everything();
        let mut link = self.link();
        if !was_reset {
            // The master's reset stops the slaves' clock, so they stop driving the glass first.
            link.send(Command::display_on(false).to_slaves()).await?;
        }
        // Figure 9-5 resets a cascade by command even after the pin, and then starts its clock.
        if !was_reset || CHIPS > 1 {
            run_sequence(&mut link, &command::SOFTWARE_RESET, delay).await?;
        }
        if CHIPS > 1 {
            link.send(Command::power(Power::CLOCK_ONLY)).await?;
        }
        self.frames.iter_mut().for_each(Frame::note_reset);
        self.start_supplies(delay).await
    }

    async fn start_from_sleep(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        // A start that was dropped in a wait has left no doubt on the link.
        self.doubt.covers_settings |= self.state == PowerState::Waking;
        self.state = PowerState::Waking;
        if self.doubt.covers_settings {
            self.go_idle(delay).await?;
        } else {
            self.start_oscillators(delay).await?;
        }
        self.start_supplies(delay).await
    }

    /// From any state to a dark glass, no supplies and a running clock.
    async fn go_idle(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.shut_off(delay).await?;
        self.start_oscillators(delay).await
    }

    async fn start_oscillators(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let steps = [command::WAKE_MASTER, command::WAKE_SLAVES];
        run_sequence(&mut self.link(), steps.get(..CHIPS).unwrap_or(&steps), delay).await
    }

    async fn start_supplies(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        if self.doubt.covers_settings {
            self.send_timing_settings().await?;
            delay.delay_ms(command::OSCILLATOR_MS.into()).await;
        }
        let steps = command::power_on(self.settings.config.contrast, self.settings.config.power);
        run_sequence(&mut self.link(), &steps, delay).await?;
        self.show().await?;
        self.state = PowerState::Awake;
        Ok(())
    }

    async fn shut_off(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let steps = command::shut_off(self.settings.config.power);
        run_sequence(&mut self.link(), &steps, delay).await
    }

    async fn stop(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.shut_off(delay).await?;
        delay.delay_ms(command::BEFORE_SLEEP_MS).await;
        self.link().send_all(&command::SLEEP).await
    }

    async fn restore_awake(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let steps =
            command::keep_running(self.settings.config.contrast, self.settings.config.power);
        run_sequence(&mut self.link(), &steps, delay).await?;
        self.send_timing_settings().await?;
        self.show().await
    }

    /// The clock runs for a moment, since the slaves fall into step by it. The glass stays dark.
    async fn restore_asleep(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.go_idle(delay).await?;
        self.send_timing_settings().await?;
        let contrast = Command::contrast(self.settings.config.contrast);
        self.link().send(contrast).await?;
        self.send_panel_settings().await?;
        self.send_frames().await?;
        self.stop(delay).await?;
        self.doubt.covers_settings = false;
        Ok(())
    }
}

lcd_common::forward_lcd!(
    impl[B: Interface, C: Color, const CHIPS: usize] for Ra8860<B, C, CHIPS>,
    failing with ChipError<B::Error>
);
