//! Starting and stopping the chips.

use lcd_common::power::{PowerState, ResetPin};
use lcd_common::state::Doubt;

use super::common::{Lcd, SendCommand, pulse_reset, run_sequence, wait_ms};
use super::hal::delay::DelayNs;
use super::{Framing, Interface, Ra8860, Sent, io};
use crate::command::{self, Command, Power};
use crate::frame::Frame;
use crate::{ChipError, Color, Divider, Error, Supply};

#[io(AFIT)]
impl<B: Interface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Resets the chips from any state, starts the supplies, sends the settings and all RAM, and
    /// turns the display on. It waits for about 190 ms in all, and 100 ms more without a pin.
    ///
    /// `reset` is the pin on every chip's /RST, or [`NoResetPin`](crate::NoResetPin). The frame and
    /// the settings are kept, so a second `init` brings the picture back. If it fails, call it again.
    pub async fn init<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>, R::Error>> {
        self.state.abandoned();
        self.settings.is_display_on = true;
        B::Shape::set_idle_levels(&mut self.bus)
            .map_err(|error| Error::Bus(ChipError { chip: 0, error }))?;
        pulse_reset(reset, command::RESET, delay).await.map_err(Error::Pin)?;
        if R::IS_WIRED {
            self.state.was_reset();
        }
        self.finish_reset(R::IS_WIRED, delay).await.map_err(Error::Bus)?;
        self.start_up(delay).await.map_err(Error::Bus)
    }

    /// Adopts chips that kept their power while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends the settings
    /// and all RAM without blanking, so draw before that or call [`read_frame`](Self::read_frame).
    ///
    /// If the chips may have been left asleep, call [`wake`](Self::wake) in place of that flush: only
    /// it starts the supplies in the datasheet's steps. It wakes them whatever came before it.
    ///
    /// It never fails on this chip; the `Result` makes the call the same on all drivers.
    pub fn resume(&mut self) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.adopted();
        self.state.all_disturbed();
        Ok(())
    }

    /// Sends every setting, all RAM and every blink flag again without blanking: the cure for noise
    /// and static. Chips that this driver has put to sleep stay asleep.
    ///
    /// It waits for about 130 ms, since it cannot know whether the supplies had stopped. It starts
    /// them all at once; after a loss of power, `init` starts them in the datasheet's steps.
    pub async fn refresh(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_initialized()?;
        self.state.all_disturbed();
        let result = match self.state.power_state() {
            PowerState::Awake => self.refresh_awake(delay).await,
            PowerState::Asleep => self.refresh_asleep(delay).await,
            _ => self.refresh_waking(delay).await,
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
        let was_running = self.state.is_known_to_run();
        if !was_running && !self.state.is_known_to_sleep() {
            self.state.disturbed(Doubt::Settings);
        }
        self.state.sleep_began();
        let sequence = self.state.sequence_began();
        if CHIPS > 1 && !was_running {
            // A slave needs the master's clock to fall asleep.
            self.shut_off(delay).await.map_err(Error::Bus)?;
            self.start_oscillators(delay).await.map_err(Error::Bus)?;
        }
        self.shut_off(delay).await.map_err(Error::Bus)?;
        self.stop_oscillators(delay).await.map_err(Error::Bus)?;
        self.state.sequence_ended(sequence);
        Ok(())
    }

    /// Starts the oscillator and the supplies, sends what was drawn in the meantime, and shows it,
    /// in about 180 ms. On chips that this driver has itself started it is only a flush.
    pub async fn wake(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_initialized()?;
        if self.state.is_known_to_run() {
            return self.flush().await;
        }
        let was_sleeping = self.state.is_known_to_sleep();
        self.state.wake_began();
        if !was_sleeping {
            // Figure 9-2 starts from supplies that are off.
            self.state.disturbed(Doubt::Settings);
            self.shut_off(delay).await.map_err(Error::Bus)?;
        }
        self.start_oscillators(delay).await.map_err(Error::Bus)?;
        self.start_up(delay).await.map_err(Error::Bus)
    }

    /// Sends the reset command, then starts the chips again with the settings and the frame. If it
    /// fails, `wake` or `refresh` completes it.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.state.wake_began();
        self.finish_reset(false, delay).await.map_err(Error::Bus)?;
        self.start_up(delay).await.map_err(Error::Bus)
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
        self.reconfigure(|config| config.power = config.power.with_supply(supply))?;
        self.state.disturbed(Doubt::Settings);
        self.wake(delay).await
    }

    /// Chooses the resistors that set the regulator's gain. The supplies start again, as for
    /// [`set_supply`](Self::set_supply).
    pub async fn set_divider(
        &mut self,
        divider: Divider,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.power = config.power.with_divider(divider))?;
        self.state.disturbed(Doubt::Settings);
        self.wake(delay).await
    }

    /// Leaves every chip freshly reset, and the slaves with a clock.
    async fn finish_reset(&mut self, was_by_pin: bool, delay: &mut impl DelayNs) -> Sent<B> {
        self.state.all_disturbed();
        let mut link = self.link();
        link.restore_framing().await?;
        if !was_by_pin {
            // The master's reset stops the slaves' clock, so they stop driving the glass first.
            link.send(Command::display_on(false).to_slaves()).await?;
        }
        // Figure 9-5 resets a cascade by command even after the pin, and then starts its clock.
        if !was_by_pin || CHIPS > 1 {
            run_sequence(&mut link, &command::SOFTWARE_RESET, delay).await?;
        }
        if CHIPS > 1 {
            link.send(Command::power(Power::CLOCK_ONLY)).await?;
        }
        self.state.blinks_cleared();
        self.frames.iter_mut().for_each(Frame::blinks_cleared);
        Ok(())
    }

    /// Figure 9-1, on chips whose oscillators run and whose supplies are off. After an undisturbed
    /// sleep they still hold their settings.
    async fn start_up(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let lacks_settings = self.state.doubts(Doubt::Settings);
        if lacks_settings {
            self.send_timing_settings().await?;
            wait_ms(delay, command::OSCILLATOR_MS.into()).await;
        }
        let steps = command::power_on(self.settings.config.contrast, self.settings.config.power);
        run_sequence(&mut self.link(), &steps, delay).await?;
        if lacks_settings {
            self.send_panel_settings().await?;
        }
        self.send_changes().await?;
        self.send_display_switch().await?;
        self.state.all_restored();
        self.state.started();
        Ok(())
    }

    async fn refresh_awake(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let steps =
            command::keep_running(self.settings.config.contrast, self.settings.config.power);
        self.link().restore_framing().await?;
        run_sequence(&mut self.link(), &steps, delay).await?;
        self.send_timing_settings().await?;
        self.send_panel_settings().await?;
        self.send_changes().await?;
        self.send_display_switch().await?;
        self.state.all_restored();
        self.state.started();
        Ok(())
    }

    /// The start that was cut short begins again, in the datasheet's steps.
    async fn refresh_waking(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.shut_off(delay).await?;
        self.start_oscillators(delay).await?;
        self.start_up(delay).await
    }

    /// The clock runs for a moment, since the slaves fall into step by it. The glass stays dark.
    async fn refresh_asleep(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.shut_off(delay).await?;
        self.start_oscillators(delay).await?;
        self.send_timing_settings().await?;
        let contrast = Command::contrast(self.settings.config.contrast);
        self.link().send(contrast).await?;
        self.send_panel_settings().await?;
        self.send_changes().await?;
        self.shut_off(delay).await?;
        self.stop_oscillators(delay).await?;
        self.state.all_restored();
        Ok(())
    }

    /// From any state to a dark glass with no supplies: the first half of figure 9-3.
    async fn shut_off(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let power = self.settings.config.power;
        let mut link = self.link();
        if let Err(failure) = link.restore_framing().await {
            // The master has the supplies, and a dead slave must not keep them on.
            if failure.chip > 0 {
                link.send(Command::power(power.off())).await?;
            }
            return Err(failure);
        }
        run_sequence(&mut link, &command::shut_off(power), delay).await
    }

    /// The second half of figure 9-3.
    async fn stop_oscillators(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        wait_ms(delay, command::BEFORE_SLEEP_MS).await;
        self.link().send_all(&command::SLEEP).await
    }

    async fn start_oscillators(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        let steps = [command::WAKE_MASTER, command::WAKE_SLAVES];
        run_sequence(&mut self.link(), steps.get(..CHIPS).unwrap_or(&steps), delay).await
    }
}

lcd_common::forward_lcd!(
    impl[B: Interface, C: Color, const CHIPS: usize] for Ra8860<B, C, CHIPS>,
    failing with ChipError<B::Error>
);
